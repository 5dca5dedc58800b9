package org.upkeep.ortools.internal;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.upkeep.support.Deadline;

/** Tells a library to stop, from another thread, once a deadline has passed. */
final class Stopper {
  private static final long PERIOD_MILLIS = 10;

  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            var thread = new Thread(task, "upkeep-stopper");
            thread.setDaemon(true);
            return thread;
          });

  private final Future<?> polls;
  private boolean closed;

  /** Starts watching. A library may miss a request that comes early, so it is asked repeatedly. */
  private Stopper(Deadline clock, Runnable stop) {
    polls = every(PERIOD_MILLIS, () -> poll(clock, stop));
  }

  /** Runs the work, with {@code stop} never called once it has returned. */
  static <T> T during(Deadline clock, Runnable stop, Supplier<T> work) {
    var stopper = new Stopper(clock, stop);
    try {
      return work.get();
    } finally {
      stopper.close();
    }
  }

  /** Repeats a short task on the same thread, until it is cancelled. */
  static Future<?> every(long millis, Runnable task) {
    return TIMER.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
  }

  private synchronized void poll(Deadline clock, Runnable stop) {
    if (!closed && clock.passed()) {
      stop.run();
    }
  }

  private synchronized void close() {
    closed = true;
    polls.cancel(false);
  }
}
