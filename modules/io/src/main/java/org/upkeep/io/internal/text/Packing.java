package org.upkeep.io.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;
import org.upkeep.TooLargeException;
import org.upkeep.support.Words;

/** The ways in which a file may be compressed, each known by its first bytes. */
public enum Packing {
  GZIP("1f8b"),
  BZIP2("425a68"),
  XZ("fd377a585a00");

  static final int LONGEST_MARK = 6;

  /** Models pack some 5 to 50 times over. Only a long run of the same bytes goes past this. */
  private static final int HIGHEST_RATIO = 250;

  /** Any ratio is let through this far, so that a line that is too long is called just that. */
  private static final long UNWATCHED = FileBytes.LONGEST_LINE + (1 << 20);

  /** An xz file names the memory that it wants. The strongest preset asks for 65 MB. */
  private static final int XZ_KILOBYTES = 256 << 10;

  private static final int BLOCK = 1 << 16;

  private final String mark;

  Packing(String mark) {
    this.mark = mark;
  }

  static Optional<Packing> of(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return Arrays.stream(values()).filter(each -> hex.startsWith(each.mark)).findFirst();
  }

  /** Returns the unpacked bytes, which are refused as soon as they swell past the limit. */
  InputStream unpack(InputStream packed, Path file) {
    return new Unpacked(new Counted(packed), file);
  }

  /** A fault in packed data, with a message for the user. */
  public static final class DamageException extends IOException {
    private static final long serialVersionUID = 1;

    DamageException(String message, IOException cause) {
      super(message, cause);
    }
  }

  private final class Unpacked extends InputStream {
    private final Counted packed;
    private final Path file;
    private @Nullable InputStream decoder;
    private long unpacked;

    Unpacked(Counted packed, Path file) {
      this.packed = packed;
      this.file = file;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      int count;
      try {
        decoder = decoder == null ? Decoders.open(Packing.this, packed) : decoder;
        count = decoder.read(into, from, most);
      } catch (IOException e) {
        String fault =
            e instanceof EOFException
                ? "cut short; fetch the file again"
                : "damaged: " + TextFile.reason(e);
        throw new DamageException("the " + Words.of(Packing.this) + " data is " + fault, e);
      }
      unpacked += Math.max(0, count);
      if (unpacked > UNWATCHED && unpacked > HIGHEST_RATIO * packed.count) {
        throw new TooLargeException(
            file
                + ": the file unpacks to over "
                + HIGHEST_RATIO
                + " times its size, which is past the limit; if it is sound, unpack it first");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      (decoder == null ? packed : decoder).close();
    }
  }

  /** A class of its own, so that plain files never load the libraries. */
  private static final class Decoders {
    static InputStream open(Packing packing, InputStream packed) throws IOException {
      return switch (packing) {
        case GZIP -> new GZIPInputStream(packed, BLOCK);
        case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(packed, BLOCK), true);
        case XZ -> new XZInputStream(new BufferedInputStream(packed, BLOCK), XZ_KILOBYTES);
      };
    }
  }

  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      int read = super.read(into, from, most);
      count += Math.max(0, read);
      return read;
    }
  }
}
