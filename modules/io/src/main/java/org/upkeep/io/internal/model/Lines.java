package org.upkeep.io.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.text.FileBytes;
import org.upkeep.io.internal.text.Packing;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/**
 * A file, plain or packed, one line at a time. The current line is {@code bytes[start..end)}, and
 * is overwritten by the next. A line ends with LF, CRLF or CR.
 */
public final class Lines implements AutoCloseable {
  static final long LARGEST_FILE = 32L << 30;

  private static final int BLOCK = 1 << 16;
  private static final byte DOS_END_OF_FILE = 0x1A;

  public byte[] bytes = new byte[BLOCK];
  public int start;
  public int end;

  private final Path file;
  private final InputStream in;
  private long unpackedSize;
  private int next;
  private int filled;
  private long number;
  private boolean terminated = true;
  private boolean afterReturn;

  private Lines(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  public static Lines open(Path file) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) > LARGEST_FILE) {
        throw tooLarge(file);
      }
      return new Lines(file, FileBytes.open(file));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": " + cause(e));
    }
  }

  /** Moves to the next line, if there is one. */
  public boolean next() {
    if (afterReturn && (next < filled || fill()) && bytes[next] == '\n') {
      next++;
    }
    afterReturn = false;
    int length = 0;
    do {
      byte[] text = bytes;
      for (int at = next + length, stop = filled; at < stop; at++) {
        byte b = text[at];
        if ((b & 0xE0) == 0 && endsLine(b)) {
          afterReturn = b == '\r';
          return advance(at, true);
        }
      }
      length = filled - next;
    } while (fill());
    return length > 0 && advance(filled, false);
  }

  /** Returns whether a line break follows the current line. */
  boolean terminated() {
    return terminated;
  }

  public long number() {
    return Math.max(1, number);
  }

  /** Returns the first position from {@code at} that is not a blank, or the line's end. */
  public int skipBlanks(int at) {
    while (at < end && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Returns the first blank from {@code at}, or the line's end. */
  public int skipWord(int at) {
    while (at < end && !isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean isBlank(byte b) {
    return (b & 0xFF) <= ' ';
  }

  public String text(int from, int to) {
    return NameTable.decode(bytes, from, to);
  }

  public String place(long line) {
    return file + ":" + line + ": ";
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place(number()) + cause);
  }

  private boolean endsLine(byte control) {
    if (control == '\n' || control == '\r') {
      return true;
    }
    if (control == '\t' || control == '\f' || control == DOS_END_OF_FILE) {
      return false;
    }
    number++;
    throw error("byte " + control + " is not text; the file is damaged or binary");
  }

  private boolean advance(int lineEnd, boolean hasBreak) {
    start = next;
    end = lineEnd;
    next = hasBreak ? lineEnd + 1 : lineEnd;
    terminated = hasBreak;
    if (++number == 1 && end - start >= 3 && text(start, start + 3).equals("\uFEFF")) {
      start += 3;
    }
    return true;
  }

  /** Reads more, keeping what is not yet consumed. Returns false at the end of the file. */
  private boolean fill() {
    if (next > 0) {
      System.arraycopy(bytes, next, bytes, 0, filled - next);
      filled -= next;
      next = 0;
    }
    if (filled > FileBytes.LONGEST_LINE) {
      throw new TooLargeException(
          place(number + 1) + "the line is longer than the limit of 64 MB; break it up");
    }
    if (filled == bytes.length) {
      Heap.require(
          place(number + 1) + "a line of over " + Numbers.count(filled, "byte"), 6.0 * filled);
      bytes = Arrays.copyOf(bytes, Math.min(2 * filled, FileBytes.LONGEST_LINE + 1));
    }
    try {
      int count = in.read(bytes, filled, bytes.length - filled);
      if (count > 0) {
        filled += count;
        requireWithinLimits(count);
      }
      return count >= 0;
    } catch (IOException e) {
      throw new UnreadableException(place(number + 1) + cause(e));
    }
  }

  private void requireWithinLimits(int more) {
    unpackedSize += more;
    if (unpackedSize > LARGEST_FILE) {
      throw tooLarge(file);
    }
  }

  private static TooLargeException tooLarge(Path file) {
    return new TooLargeException(file + ": the file is larger than the limit of 32 GB, unpacked");
  }

  private static String cause(IOException e) {
    if (e instanceof Packing.DamageException) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof CharacterCodingException) {
      return "the file starts as UTF-16 or UTF-32, but is not; it is damaged or binary";
    }
    return "cannot read the file: " + TextFile.reason(e);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UnreadableException(file + ": " + cause(e));
    }
  }

  /** A fault below the text, which reading it another way cannot mend. */
  static final class UnreadableException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    UnreadableException(String message) {
      super(message);
    }
  }
}
