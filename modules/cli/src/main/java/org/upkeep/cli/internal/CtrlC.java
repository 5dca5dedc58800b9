package org.upkeep.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Turns Ctrl-C, or a request to terminate, into an interrupt of the solve that is under way, and
 * holds the process until its result is written. The exit status is still the signal's.
 */
final class CtrlC implements AutoCloseable {
  /** The time to stop, check the plan and write it. A second Ctrl-C cannot shorten it. */
  private static final long PATIENCE_SECONDS = 15;

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::stop, "upkeep-ctrl-c");
  private final CountDownLatch written = new CountDownLatch(1);
  private boolean solving;
  private boolean solved;
  private boolean pressed;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs a solve that Ctrl-C interrupts. What follows it runs undisturbed. */
  <T> T during(Supplier<T> solve) {
    synchronized (this) {
      solving = true;
    }
    try {
      return solve.get();
    } finally {
      synchronized (this) {
        solving = false;
        solved = true;
        if (pressed) {
          Thread.interrupted();
        }
      }
    }
  }

  synchronized boolean pressed() {
    return pressed;
  }

  private void stop() {
    synchronized (this) {
      pressed = true;
      if (solving) {
        command.interrupt();
      } else if (!solved) {
        return;
      }
    }
    try {
      var unused = written.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }
}
