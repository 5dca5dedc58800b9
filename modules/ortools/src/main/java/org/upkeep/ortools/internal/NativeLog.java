package org.upkeep.ortools.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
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
 * Reads the log of an engine that can only print it. While it runs, the C library's standard
 * output, which C++ shares, writes to a temporary file. Descriptor 1 is left alone, so Java's own
 * output goes on. This needs glibc, and serves one run at a time.
 */
final class NativeLog {
  private static final Lock TURN = new ReentrantLock();

  /** Where glibc's {@code FILE} keeps its descriptor. */
  private static final int DESCRIPTOR_OFFSET = 112;

  private static final int STANDARD_OUTPUT = 1;
  private static final int WRITE_ONLY = 1;
  private static final long PERIOD_MILLIS = 100;

  private final Pointer stream;
  private final RandomAccessFile file;
  private final LogLines lines;

  private NativeLog(Pointer stream, RandomAccessFile file, Consumer<String> log) {
    this.stream = stream;
    this.file = file;
    this.lines = new LogLines(log);
  }

  /** Runs {@code printing} with its output sent to the log, or else {@code quiet}, and says so. */
  static <T> T during(Consumer<String> log, Supplier<T> printing, Supplier<T> quiet) {
    Optional<Pointer> stream = standardOutput();
    if (stream.isEmpty() || !TURN.tryLock()) {
      log.accept("upkeep: this solver's log can be read only on Linux, for one run at a time");
      return quiet.get();
    }
    try {
      Path path = Files.createTempFile("upkeep-", ".log");
      try (var file = new RandomAccessFile(path.toFile(), "r")) {
        int descriptor = call("open", path.toString(), WRITE_ONLY);
        Files.delete(path);
        return new NativeLog(stream.get(), file, log).follow(descriptor, printing);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      TURN.unlock();
    }
  }

  private <T> T follow(int descriptor, Supplier<T> work) {
    call("fflush", stream);
    stream.setInt(DESCRIPTOR_OFFSET, descriptor);
    Future<?> reads = Stopper.every(PERIOD_MILLIS, this::readOn);
    try {
      return work.get();
    } finally {
      reads.cancel(false);
      readOn();
      stream.setInt(DESCRIPTOR_OFFSET, STANDARD_OUTPUT);
      call("close", descriptor);
    }
  }

  private synchronized void readOn() {
    call("fflush", stream);
    byte[] buffer = new byte[1 << 13];
    try {
      for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
        lines.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
      }
    } catch (IOException closed) {
      // A last timed read may come after the run has read everything itself.
    }
  }

  private static Optional<Pointer> standardOutput() {
    try {
      return Platform.isLinux()
          ? Optional.of(NativeLibrary.getProcess().getGlobalVariableAddress("_IO_2_1_stdout_"))
          : Optional.empty();
    } catch (LinkageError notGlibc) {
      return Optional.empty();
    }
  }

  private static int call(String function, Object... arguments) {
    return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
  }
}
