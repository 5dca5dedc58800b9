package org.upkeep.installed.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.upkeep.support.Words;

/** Follows the file that a program prints to, in bounded memory however much it prints. */
final class OutputReader implements Closeable {
  private static final int LONGEST_LINE = 4_096;

  /** The verdict and the figures come last, so the earliest lines are the ones to forget. */
  private static final int MOST_CHARACTERS = 1 << 27;

  private static final int CHUNK = 1 << 20;

  private final InputStream in;
  private final Consumer<String> listener;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Deque<String> lines = new ArrayDeque<>();
  private long held;

  /** Unlike a channel, this kind of stream survives an interrupt of the thread that reads it. */
  OutputReader(Path file, Consumer<String> listener) throws IOException {
    this.in = new FileInputStream(file.toFile());
    this.listener = listener;
  }

  /** Passes on some of the lines that are new, and returns whether there was anything to read. */
  boolean poll() throws IOException {
    byte[] bytes = in.readNBytes(Math.min(in.available(), CHUNK));
    for (byte each : bytes) {
      if (each == '\n') {
        endLine();
      } else if (each != '\r' && line.size() < LONGEST_LINE) {
        line.write(each == '\t' ? ' ' : each);
      }
    }
    return bytes.length > 0;
  }

  /** Returns the output of a program that has ended. */
  Transcript finish() throws IOException {
    boolean more = true;
    while (more) {
      more = poll();
    }
    if (line.size() > 0) {
      endLine();
    }
    return new Transcript(List.copyOf(lines));
  }

  private void endLine() {
    String text = Words.printable(line.toString(ISO_8859_1));
    line.reset();
    lines.add(text);
    held += footprint(text);
    while (held > MOST_CHARACTERS) {
      held -= footprint(lines.remove());
    }
    listener.accept(text);
  }

  private static int footprint(String text) {
    return text.length() + 48;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
