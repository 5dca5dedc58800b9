package org.upkeep.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;

/**
 * A text file that is read as a stream, any number of times. One pass finds its encoding, counts
 * its lines and notes which ASCII characters it holds.
 */
final class TextStream {
  private static final long MOST_BYTES = 4L << 30;

  private final Path file;

  /** The content of a pipe, which can be read only once. */
  private final byte @Nullable [] held;

  private final long[] seen = new long[128];
  private Charset charset = UTF_8;
  private int skipped;

  TextStream(Path file, Origin origin) {
    this.file = file;
    held = Files.isRegularFile(file) ? null : TextFile.bytes(file, origin);
    try {
      if (held == null && Files.size(file) > MOST_BYTES) {
        throw origin.tooLarge("the file is larger than 4 GB, the most that a table may be");
      }
      byte[] head;
      try (InputStream in = bytes()) {
        head = in.readNBytes(4);
      }
      charset = TextFile.wideEncoding(head).orElse(UTF_8);
      try {
        survey(origin);
      } catch (CharacterCodingException e) {
        charset = TextFile.fallback(charset, origin);
        skipped = TextFile.markLength(head);
        survey(origin);
      }
    } catch (IOException e) {
      throw origin.error(0, "cannot read the file: " + TextFile.reason(e));
    }
  }

  /** Returns the text from its start, without byte-order marks. */
  Reader open() throws IOException {
    InputStream in = bytes();
    in.skipNBytes(skipped);
    // Only a decoder reports bad bytes, and Windows-1252, the last resort, must take them all.
    var reader =
        new PushbackReader(
            charset.name().startsWith("UTF")
                ? new InputStreamReader(in, charset.newDecoder())
                : new InputStreamReader(in, charset));
    try {
      int first = reader.read();
      while (first == '\uFEFF') {
        first = reader.read();
      }
      if (first >= 0) {
        reader.unread(first);
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  boolean holds(char ascii) {
    return seen[ascii] > 0;
  }

  /** Returns a number of lines that the file does not exceed. */
  long lines() {
    return seen['\n'] + seen['\r'] + 1;
  }

  private InputStream bytes() throws IOException {
    return held == null ? Files.newInputStream(file) : new ByteArrayInputStream(held);
  }

  private void survey(Origin origin) throws IOException {
    Arrays.fill(seen, 0);
    char[] buffer = new char[1 << 13];
    char last = ' ';
    try (Reader reader = open()) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c < seen.length && !(c == '\n' && last == '\r')) {
            seen[c]++;
          }
          last = c;
        }
        if (holds('\0')) {
          throw TextFile.notText(origin);
        }
      }
    }
  }
}
