package org.upkeep.ortools.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Keeps an unpacked copy of the libraries in a jar.
 *
 * <p>Every start compares each file with the jar's own checksum, since a torn library crashes the
 * process that loads it. A file is mended under a lock, and arrives by rename, so a process that
 * has the old one open, or is starting at the same moment, never sees half of it.
 */
final class NativeCache {
  private NativeCache() {}

  /** Returns a folder within {@code root} that holds a true copy of the jar's folder. */
  static Path unpack(ZipFile jar, String folder, Path root) throws IOException {
    List<? extends ZipEntry> entries =
        jar.stream().filter(e -> !e.isDirectory() && e.getName().startsWith(folder + "/")).toList();
    long fingerprint = entries.stream().mapToLong(ZipEntry::getCrc).reduce(0, (a, b) -> 31 * a + b);
    Path copy = root.resolve(folder + "-" + Long.toHexString(fingerprint));
    createPrivate(copy);
    for (ZipEntry entry : entries) {
      Path file = copy.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
      if (!matches(file, entry)) {
        mend(jar, entry, file);
      }
    }
    return copy;
  }

  /** Synchronised because a file lock keeps out other processes, but not other threads. */
  private static synchronized void mend(ZipFile jar, ZipEntry entry, Path file) throws IOException {
    Path lock = file.resolveSibling("lock");
    try (var channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (matches(file, entry)) {
        return;
      }
      Path partial = file.resolveSibling("partial");
      try (InputStream in = jar.getInputStream(entry)) {
        Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static boolean matches(Path file, ZipEntry entry) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
      return false;
    }
    var checksum = new CRC32();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    }
    return checksum.getValue() == entry.getCrc();
  }

  private static void createPrivate(Path folder) throws IOException {
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
  }
}
