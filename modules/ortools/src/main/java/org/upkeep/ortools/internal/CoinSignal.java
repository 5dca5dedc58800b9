package org.upkeep.ortools.internal;

import java.util.function.Supplier;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.Memory;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.support.Deadline;


import com.sun.jna.Function;
import com.sun.jna.Platform;

/**
 * COIN-OR's engines can be stopped only through the handler for Ctrl-C that they install while they
 * run, and CBC never puts the JVM's back. This calls theirs on an interrupt, and restores the JVM's
 * afterwards. On Windows it does neither.
 */
final class CoinSignal {
  private static final int SIGINT = 2;

  /** Room for a {@code struct sigaction}, whose first field is the handler. */
  private static final int ACTION_BYTES = 512;

  private CoinSignal() {}

  /** Runs work that this thread's interrupt is to stop. Runs must take turns. */
  static <T> T interruptibly(Supplier<T> work) {
    if (Platform.isWindows()) {
      return work.get();
    }
    Memory own;
    try {
      own = action();
    } catch (LinkageError noNativeAccess) {
      return work.get();
    }
    try {
      return Stopper.during(Deadline.start(Options.defaults()), () -> stop(own), work);
    } finally {
      sigaction(own, null);
    }
  }

  private static void stop(Memory own) {
    Pointer handler = action().getPointer(0);
    if (handler != null && !handler.equals(own.getPointer(0))) {
      Function.getFunction(handler).invokeVoid(new Object[] {SIGINT});
    }
  }

  private static Memory action() {
    var action = new Memory(ACTION_BYTES);
    action.clear();
    sigaction(null, action);
    return action;
  }

  private static void sigaction(@Nullable Memory next, @Nullable Memory last) {
    NativeLibrary.getProcess().getFunction("sigaction").invokeInt(new @Nullable Object[] {SIGINT, next, last});
  }
}
