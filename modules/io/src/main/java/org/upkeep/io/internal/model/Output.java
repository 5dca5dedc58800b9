package org.upkeep.io.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import tools.jackson.core.io.NumberOutput;

/** A buffer for ASCII text, names and numbers. */
final class Output {
  private static final int LONGEST_NUMBER = 64;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  /** Where the current line starts in the buffer; negative once that part is written. */
  private int lineStart;

  Output(OutputStream out) {
    this.out = out;
  }

  Output text(String ascii) throws IOException {
    reserve(ascii.length());
    for (int k = 0; k < ascii.length(); k++) {
      buffer[size++] = (byte) ascii.charAt(k);
    }
    return this;
  }

  Output space() throws IOException {
    reserve(1);
    buffer[size++] = ' ';
    return this;
  }

  void bytes(byte[] text, int from, int to) throws IOException {
    reserve(to - from);
    System.arraycopy(text, from, buffer, size, to - from);
    size += to - from;
  }

  /** Writes a finite number, in the fewest digits that read back as the same. */
  Output number(double value) throws IOException {
    reserve(LONGEST_NUMBER);
    size =
        value == (int) value
            ? NumberOutput.outputInt((int) value, buffer, size)
            : NumberOutput.outputDouble(value, buffer, size);
    return this;
  }

  void line(String ascii) throws IOException {
    text(ascii).endLine();
  }

  void endLine() throws IOException {
    reserve(1);
    buffer[size++] = '\n';
    lineStart = size;
  }

  int lineLength() {
    return size - lineStart;
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    lineStart -= size;
    size = 0;
  }

  private void reserve(int length) throws IOException {
    if (size + length > buffer.length) {
      flush();
    }
  }
}
