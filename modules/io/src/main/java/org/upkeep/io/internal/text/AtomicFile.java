package org.upkeep.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import org.upkeep.InvalidInputException;

/** Writes a file whole or not at all: beside its place first, and then by a rename. */
public final class AtomicFile {
  /** Writes a file's bytes. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes the file, through a symbolic link if it is one. */
  public static void write(Path file, Content content) {
    requireWritable(file, List.of());
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A rename would replace a device or a pipe, and not write to it.
        fill(file, content, StandardOpenOption.WRITE);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot write the file: " + TextFile.reason(e));
    }
  }

  /** Refuses, before any work is done, an output that is an input or has nowhere to go. */
  public static void requireWritable(Path file, Collection<Path> inputs) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InvalidInputException(file + ": this is a folder; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(file + ": the folder " + folder + " does not exist");
    }
    for (Path input : inputs) {
      if (isSame(file, input)) {
        throw new InvalidInputException(
            file
                + ": writing this would replace "
                + input
                + ", which is in use; choose another name");
      }
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException eitherIsMissing) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    String unique = Long.toHexString(new SplittableRandom().nextLong());
    Path draft = file.resolveSibling(".upkeep-" + unique + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      fill(draft, content, StandardOpenOption.CREATE_NEW);
      try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content content, StandardOpenOption how) throws IOException {
    try (var out = new BufferedOutputStream(Files.newOutputStream(file, how), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
