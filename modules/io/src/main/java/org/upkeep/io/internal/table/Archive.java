package org.upkeep.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.upkeep.io.internal.text.Origin;

/** The zip file that holds a workbook. These checks need no library, so CSV never loads one. */
final class Archive {
  private static final long MOST_UNPACKED = 512L << 20;

  /** Sheets are streamed, but shared text and styles are held, at several times their size. */
  private static final int HEAP_SHARE = 10;

  private Archive() {}

  /** Returns whether a file is a zip file, whatever its name, and refuses the older format. */
  static boolean isArchive(Path file, Origin origin) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = HexFormat.of().formatHex(in.readNBytes(4));
    } catch (IOException reportedWhenReadAsText) {
      return false;
    }
    if (head.equals("d0cf11e0")) {
      throw origin.error(
          0, "this is an old .xls workbook, or has a password; save it as a plain .xlsx or as CSV");
    }
    return head.equals("504b0304");
  }

  /** Returns whether a workbook has number formats, which a minimal one leaves out. */
  static boolean hasStyles(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
    }
  }

  /** Refuses an archive that says it is too large, and then one that is larger than it says. */
  static void requireModest(Path file, Origin origin) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      long unpacked = 0;
      long held = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long size = Math.min(Math.max(0, entry.getSize()), MOST_UNPACKED + 1);
        unpacked += size;
        boolean streamed =
            entry.getName().contains("worksheets/") || entry.getName().contains("media/");
        held += streamed ? 0 : size;
      }
      if (unpacked > MOST_UNPACKED) {
        throw origin.tooLarge(
            "the workbook unpacks to more than %d MB, the most that is read; save the sheet as CSV"
                .formatted(MOST_UNPACKED >> 20));
      }
      long mostHeld = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
      if (held > mostHeld) {
        throw origin.tooLarge(
            "the workbook's text unpacks to more than %d MB, the most for this heap; save the sheet as CSV"
                .formatted(mostHeld >> 20));
      }
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          long left = entry.getSize();
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
              throw origin.tooLarge("the workbook unpacks to more than it declares; save it again");
            }
          }
        }
      }
    }
  }
}
