package org.upkeep.ortools.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Discards what C code prints on standard output while an engine runs. HiGHS and COIN-OR have
 * leftover {@code printf} calls that no setting turns off, and one line would spoil a JSON result.
 *
 * <p>Only the C library's {@code stdout} variable is changed. The file descriptor is left alone, so
 * Java's own output goes on from any thread. Where there is no such variable, as on Windows, this
 * does nothing.
 */
final class NativeOutput {
  private static final Optional<NativeOutput> INSTANCE = find();
  private static final Object PIPED = new Object();
  private static final int STANDARD_OUTPUT = 1;

  private final Pointer variable;
  private final Pointer sink;
  private @Nullable Pointer original;
  private int runs;

  private NativeOutput(Pointer variable, Pointer sink) {
    this.variable = variable;
    this.sink = sink;
  }

  static <T> T silently(Supplier<T> work) {
    INSTANCE.ifPresent(NativeOutput::divert);
    try {
      return work.get();
    } finally {
      INSTANCE.ifPresent(NativeOutput::restore);
    }
  }

  /**
   * Sends all that the process writes to its standard output during the work to a log. C++ streams
   * go round the C library's variable, so here the file descriptor itself is replaced by a pipe,
   * and such runs take turns. On Windows the output stays where it is.
   */
  static <T> T logged(Consumer<String> log, Supplier<T> work) {
    if (INSTANCE.isEmpty()) {
      return work.get();
    }
    synchronized (PIPED) {
      int[] pipe = new int[2];
      if (call("pipe", (Object) pipe) != 0) {
        return work.get();
      }
      call("fflush", Pointer.NULL);
      int saved = call("dup", STANDARD_OUTPUT);
      call("dup2", pipe[1], STANDARD_OUTPUT);
      call("close", pipe[1]);
      var reader =
          CompletableFuture.runAsync(
              () -> drain(pipe[0], new LogLines(log)),
              task -> new Thread(task, "upkeep-log").start());
      try {
        return work.get();
      } finally {
        call("fflush", Pointer.NULL);
        call("dup2", saved, STANDARD_OUTPUT);
        call("close", saved);
        reader.join();
      }
    }
  }

  private static void drain(int descriptor, LogLines lines) {
    byte[] buffer = new byte[1 << 13];
    try {
      for (int count; (count = call("read", descriptor, buffer, (long) buffer.length)) > 0; ) {
        lines.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
      }
    } finally {
      call("close", descriptor);
    }
  }

  private static int call(String function, @Nullable Object... arguments) {
    return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
  }

  private synchronized void divert() {
    if (runs++ == 0) {
      original = variable.getPointer(0);
      variable.setPointer(0, sink);
    }
  }

  private synchronized void restore() {
    if (--runs == 0) {
      variable.setPointer(0, original);
    }
  }

  private static Optional<NativeOutput> find() {
    if (Platform.isWindows()) {
      return Optional.empty();
    }
    try {
      NativeLibrary c = NativeLibrary.getProcess();
      Pointer variable = c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
      Pointer sink = c.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
      return Optional.ofNullable(sink).map(opened -> new NativeOutput(variable, opened));
    } catch (LinkageError noNativeAccess) {
      return Optional.empty();
    }
  }
}
