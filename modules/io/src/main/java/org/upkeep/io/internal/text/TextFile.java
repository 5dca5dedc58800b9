package org.upkeep.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.upkeep.InvalidInputException;

/** Reads a text file in whichever encoding it was saved. */
public final class TextFile {
  private static final long MOST_BYTES = 1L << 30;

  /** The bytes, the decoder's buffer and the string are all held for a moment. */
  private static final int COPIES = 5;

  private TextFile() {}

  /**
   * Returns the text, without its byte-order mark and with {@code \n} ending every line. Bytes that
   * are neither UTF-8 nor marked are taken as Windows-1252, with a warning.
   */
  public static String read(Path file, Origin origin) {
    String text = decode(bytes(file, origin), origin);
    if (text.indexOf('\0') >= 0) {
      throw notText(origin);
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns why a file could not be read or written, in a few words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }

  public static InvalidInputException notText(Origin origin) {
    return origin.error(
        0, "this is not a text file; save it as UTF-8 text (a table also as an .xlsx workbook)");
  }

  /** Returns all of a file, within a limit that the heap sets. */
  public static byte[] bytes(Path file, Origin origin) {
    if (Files.isDirectory(file)) {
      throw origin.error(0, "this is a folder; name the files in it");
    }
    long most = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / COPIES);
    try (InputStream in = FileBytes.unpacked(file)) {
      // A packed file grows, so the count is checked after reading as well.
      byte[] bytes = Files.size(Pipes.readable(file)) > most ? null : in.readNBytes((int) most + 1);
      if (bytes == null || bytes.length > most) {
        throw origin.tooLarge(
            "the file is larger than "
                + (most >> 20)
                + " MB, the most that can be read"
                + (most < MOST_BYTES ? " in this heap; raise it with UPKEEP_OPTS=-Xmx<size>" : ""));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw origin.error(0, "no such file; check the name and the folder");
    } catch (IOException e) {
      throw origin.error(0, "cannot read the file: " + reason(e));
    }
  }

  private static String decode(byte[] bytes, Origin origin) {
    Charset charset = wideEncoding(bytes).orElse(UTF_8);
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int start = markLength(bytes);
      return new String(bytes, start, bytes.length - start, fallback(charset, origin));
    }
  }

  /** Returns the encoding to use for a file that is not valid in the one that it seemed to have. */
  public static Charset fallback(Charset tried, Origin origin) {
    if (!tried.equals(UTF_8)) {
      throw origin.error(0, "the file is not valid " + tried + "; save it as UTF-8 text");
    }
    origin.warn(0, "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
    return Charset.forName("windows-1252");
  }

  /** Returns the length of UTF-8's byte-order mark if the bytes start with it, and else 0. */
  public static int markLength(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
  }

  /** Recognises UTF-16 and UTF-32 by their marks, or by the zeros around an ASCII first letter. */
  public static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Returns whether a file's name ends so, in either letter case. */
  public static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
