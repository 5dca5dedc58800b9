package org.upkeep.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.function.Supplier;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.support.Words;
import org.upkeep.view.Block;

/** Where a command speaks: results on standard output, and all else on standard error. */
public final class Console {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int BAR = 24;
  private static final int WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private long lastDrawn = System.nanoTime();
  private int drawnWidth;
  private final Queue<String> waiting = new ArrayDeque<>();

  /** Progress is drawn only if {@code terminal} says that a person is watching {@code err}. */
  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /**
   * Readies this process for a command, and returns its console. Standard output is then for
   * results alone.
   */
  public static Console system() {
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.setOut(System.err);
    Locale.setDefault(Locale.ROOT);
    // Charts are drawn in memory, so a display that is set but gone must not matter.
    System.setProperty("java.awt.headless", "true");
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    return new Console(out, err, Boolean.getBoolean("upkeep.terminal"));
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Prints text that ends with its own line break. */
  synchronized void print(String text) {
    makeWay();
    out.print(text);
    out.flush();
  }

  void print(List<? extends Block> blocks) {
    print(TextLayout.of(blocks));
  }

  void printJson(Object value) {
    print(Encoder.line(value) + "\n");
  }

  synchronized void note(String text) {
    makeWay();
    err.print(Words.printable(text) + "\n");
    err.flush();
  }

  void warn(List<String> warnings) {
    warnings.forEach(text -> note("warning: " + text));
  }

  /** Says what was read from an input's tables, and gives its warnings. */
  void remark(Input input) {
    remark(input.notes(), input.warnings());
  }

  /** The notes wait for the next output, so that a refusal that comes first is still one line. */
  synchronized void remark(List<String> notes, List<String> warnings) {
    waiting.addAll(notes);
    warn(warnings);
  }

  /** Reports a failure in one line, and returns its exit status. */
  synchronized int fail(Throwable failure) {
    waiting.clear();
    note(message(failure));
    if (Boolean.getBoolean("upkeep.trace")) {
      failure.printStackTrace(err);
    }
    return failure instanceof InvalidInputException ? Exit.BAD_INPUT : Exit.NO_ANSWER;
  }

  static String message(Throwable failure) {
    if (failure instanceof InvalidInputException invalid) {
      return invalid.getMessage();
    }
    return failure instanceof OutOfMemoryError
        ? "out of memory; raise the limit with UPKEEP_OPTS=-Xmx<size>"
        : "internal error: " + failure + "; UPKEEP_OPTS=-Dupkeep.trace=true shows where";
  }

  /** Returns the exit status, which is not success if the results could not be written. */
  synchronized int finish(int status) {
    makeWay();
    return out.checkError() ? Math.max(status, Exit.BAD_INPUT) : status;
  }

  /** Shows a line that the next output replaces. A quick command never shows one. */
  synchronized void progress(Supplier<String> line) {
    if (terminal && System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
      status(line.get());
    }
  }

  /** Shows such a line at once, before work that will give no sign of life. */
  synchronized void status(String line) {
    if (terminal) {
      makeWay();
      drawnWidth = Math.min(WIDTH, line.length());
      lastDrawn = System.nanoTime();
      err.print(Words.printable(line.substring(0, drawnWidth)));
      err.flush();
    }
  }

  void progress(long done, long total) {
    int filled = (int) (BAR * done / Math.max(1, total));
    progress(
        () -> "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + " of " + total);
  }

  /** Shows another line in place of the one that is showing, if any is. */
  synchronized void replaceProgress(String line) {
    if (drawnWidth > 0) {
      status(line);
    }
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Clears any progress line, and prints the notes that wait. */
  private void makeWay() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
    while (!waiting.isEmpty()) {
      err.print(waiting.remove() + "\n");
      err.flush();
    }
  }
}
