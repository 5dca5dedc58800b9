package org.upkeep.ortools.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Optional;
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
