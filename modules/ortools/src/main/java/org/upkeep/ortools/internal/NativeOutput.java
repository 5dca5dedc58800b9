package org.upkeep.ortools.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the C library's standard output goes while engines run. HiGHS, COIN-OR and PDLP
 * print lines that no setting turns off, and one would spoil a JSON result.
 *
 * <p>Descriptor 1 is left alone, so Java's own output goes on from any thread. With glibc, the
 * stream gets another descriptor, which C++ follows too. Elsewhere only the {@code stdout} variable
 * is changed, and where there is none, as on Windows, this does nothing.
 */
final class NativeOutput {
  /** Where glibc's {@code FILE} keeps its descriptor. */
  private static final int DESCRIPTOR_OFFSET = 112;

  private static final int STANDARD_OUTPUT = 1;
  private static final int NO_LOG = -1;
  private static final @Nullable NativeOutput INSTANCE = find();

  private final Pointer variable;
  private final Pointer stream;
  private final Pointer sink;
  private final boolean glibc;
  private int silentRuns;
  private int log = NO_LOG;

  private NativeOutput(Pointer variable, Pointer sink) {
    this.variable = variable;
    this.stream = variable.getPointer(0);
    this.sink = sink;
    this.glibc = symbol("_IO_2_1_stdout_").filter(stream::equals).isPresent();
  }

  static <T> T silently(Supplier<T> work) {
    if (INSTANCE == null) {
      return work.get();
    }
    INSTANCE.addSilentRuns(1);
    try {
      return work.get();
    } finally {
      INSTANCE.addSilentRuns(-1);
    }
  }

  /** Returns the output if it can be sent {@link #into} a file. */
  static Optional<NativeOutput> readable() {
    return Optional.ofNullable(INSTANCE).filter(output -> output.glibc);
  }

  /** Sends all output to a descriptor during the work. Callers take turns. */
  <T> T into(int descriptor, Supplier<T> work) {
    setLog(descriptor);
    try {
      return work.get();
    } finally {
      setLog(NO_LOG);
    }
  }

  void flush() {
    call("fflush", stream);
  }

  /** Calls a function of the C library. */
  static int call(String function, Object... arguments) {
    return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
  }

  private synchronized void addSilentRuns(int count) {
    silentRuns += count;
    route();
  }

  private synchronized void setLog(int descriptor) {
    log = descriptor;
    route();
  }

  private void route() {
    flush();
    if (glibc) {
      int otherwise = silentRuns > 0 ? sink.getInt(DESCRIPTOR_OFFSET) : STANDARD_OUTPUT;
      stream.setInt(DESCRIPTOR_OFFSET, log == NO_LOG ? otherwise : log);
    } else {
      variable.setPointer(0, silentRuns > 0 ? sink : stream);
    }
  }

  private static @Nullable NativeOutput find() {
    Pointer variable =
        Platform.isWindows()
            ? null
            : symbol(Platform.isMac() ? "__stdoutp" : "stdout").orElse(null);
    if (variable == null) {
      return null;
    }
    Pointer sink =
        NativeLibrary.getProcess()
            .getFunction("fopen")
            .invokePointer(new Object[] {"/dev/null", "w"});
    return sink == null ? null : new NativeOutput(variable, sink);
  }

  private static Optional<Pointer> symbol(String name) {
    try {
      return Optional.of(NativeLibrary.getProcess().getGlobalVariableAddress(name));
    } catch (LinkageError absentOrNoNativeAccess) {
      return Optional.empty();
    }
  }
}
