package org.upkeep.ortools.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads the log of an engine that can only print it. While it runs, the {@link NativeOutput} goes
 * to a temporary file. This needs glibc, and serves one run at a time.
 */
final class NativeLog {
  private static final Lock TURN = new ReentrantLock();

  private static final int WRITE_ONLY = 1;
  private static final long PERIOD_MILLIS = 100;

  private final NativeOutput output;
  private final RandomAccessFile file;
  private final LogLines lines;

  private NativeLog(NativeOutput output, RandomAccessFile file, Consumer<String> log) {
    this.output = output;
    this.file = file;
    this.lines = new LogLines(log);
  }

  /** Runs {@code printing} with its output sent to the log, or else {@code quiet}, and says so. */
  static <T> T during(Consumer<String> log, Supplier<T> printing, Supplier<T> quiet) {
    Optional<NativeOutput> output = NativeOutput.readable();
    if (output.isEmpty() || !TURN.tryLock()) {
      log.accept("upkeep: this solver's log can be read only on Linux, for one run at a time");
      return quiet.get();
    }
    try {
      Path path = Files.createTempFile("upkeep-", ".log");
      try (var file = new RandomAccessFile(path.toFile(), "r")) {
        int descriptor = NativeOutput.call("open", path.toString(), WRITE_ONLY);
        Files.delete(path);
        return new NativeLog(output.get(), file, log).follow(descriptor, printing);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      TURN.unlock();
    }
  }

  private <T> T follow(int descriptor, Supplier<T> work) {
    Future<?> reads = Stopper.every(PERIOD_MILLIS, this::readOn);
    try {
      return output.into(descriptor, work);
    } finally {
      reads.cancel(false);
      readOn();
      NativeOutput.call("close", descriptor);
    }
  }

  private synchronized void readOn() {
    output.flush();
    byte[] buffer = new byte[1 << 13];
    try {
      for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
        lines.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
      }
    } catch (IOException closed) {
      // A last timed read may come after the run has read everything itself.
    }
  }
}
