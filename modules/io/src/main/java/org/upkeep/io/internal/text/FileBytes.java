package org.upkeep.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Opens a file as text in which ASCII takes one byte, going by its first bytes and not its name.
 */
public final class FileBytes {
  public static final int LONGEST_LINE = 64 << 20;

  private static final int BLOCK = 1 << 16;

  private FileBytes() {}

  public static InputStream open(Path file) throws IOException {
    var in = new PushbackInputStream(unpacked(file), 4);
    Optional<Charset> wide = TextFile.wideEncoding(peek(in, 4));
    return wide.isEmpty() ? in : new Narrowed(new InputStreamReader(in, wide.get().newDecoder()));
  }

  /** Opens a file or a pipe, and unpacks it if it is packed. */
  public static InputStream unpacked(Path file) throws IOException {
    var in =
        new PushbackInputStream(Files.newInputStream(Pipes.readable(file)), Packing.LONGEST_MARK);
    return Packing.of(peek(in, Packing.LONGEST_MARK))
        .map(packing -> packing.unpack(in, file))
        .orElse(in);
  }

  /** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public static void write(Path file, AtomicFile.Content content) {
    AtomicFile.write(
        file,
        stream -> {
          try (OutputStream out =
              TextFile.hasEnding(file, ".gz") ? new QuickGzip(stream) : stream) {
            content.writeTo(out);
          }
        });
  }

  /** At the default level, packing would take many times as long as writing. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BLOCK);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** Returns the first bytes and leaves them to be read, or else closes the stream. */
  private static byte[] peek(PushbackInputStream in, int count) throws IOException {
    try {
      byte[] head = in.readNBytes(count);
      in.unread(head);
      return head;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** UTF-16 or UTF-32 text, as UTF-8. */
  private static final class Narrowed extends InputStream {
    private final Reader text;
    private final char[] chars = new char[BLOCK + 1];
    private ByteBuffer ready = ByteBuffer.allocate(0);

    Narrowed(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      if (!hasMore()) {
        return -1;
      }
      int count = Math.min(most, ready.remaining());
      ready.get(into, from, count);
      return count;
    }

    private boolean hasMore() throws IOException {
      if (!ready.hasRemaining()) {
        int count = Math.max(0, text.read(chars, 0, BLOCK));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
          chars[count++] = (char) text.read();
        }
        ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      return ready.hasRemaining();
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
