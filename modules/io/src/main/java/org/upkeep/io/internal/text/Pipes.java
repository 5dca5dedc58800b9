package org.upkeep.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.upkeep.TooLargeException;

/**
 * Lets standard input, which is named {@code -}, and other pipes be read as often as files are. The
 * first reading copies them to a temporary file, which lasts as long as the process.
 */
public final class Pipes {
  private static final long MOST_BYTES = 2L << 30;
  private static final int BLOCK = 1 << 16;
  private static final Map<Object, Path> COPIES = new ConcurrentHashMap<>();

  private Pipes() {}

  /** Returns a file that has the bytes of this one: itself, unless it is a pipe. */
  public static synchronized Path readable(Path file) throws IOException {
    Optional<Path> known = copyOf(file);
    if (known.isPresent()) {
      return known.get();
    }
    Path copy;
    if (isStandardInput(file)) {
      copy = copy(System.in, file);
    } else if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        copy = copy(in, file);
      }
    } else {
      return file;
    }
    adopt(file, copy);
    return copy;
  }

  /** Returns the copy that stands for a pipe, if it has been read. */
  public static Optional<Path> copyOf(Path file) {
    return Optional.ofNullable(COPIES.get(key(file)));
  }

  /** Takes over the copy of a pipe that another process has read. */
  public static void adopt(Path file, Path copy) {
    COPIES.put(key(file), copy);
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  private static Object key(Path file) {
    return isStandardInput(file) ? System.in : file;
  }

  private static Path copy(InputStream in, Path file) throws IOException {
    Path copy = Files.createTempFile("upkeep-", ".in");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] zeros = new byte[BLOCK];
      long size = 0;
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        size += block.length;
        if (size > MOST_BYTES) {
          throw new TooLargeException(
              file + ": the input is past the limit of 2 GB for a pipe; save it as a file");
        }
        out.write(block);
        if (size == BLOCK && Arrays.equals(block, zeros)) {
          break; // No reader takes this, and more of it would only fill the disk.
        }
      }
    }
    return copy;
  }
}
