package org.upkeep.dp.internal;

import java.util.concurrent.CancellationException;
import org.upkeep.Options;
import org.upkeep.support.Deadline;

/** The time, gap and threads that one run may use, and where it reports its progress. */
public final class RunLimits {
  private final Options options;
  private final Deadline deadline;
  private long steps;
  private boolean expired;

  /** Unwinds a computation that must stop, to where the best answer so far is kept. */
  public static final class Reached extends CancellationException {
    private static final long serialVersionUID = 1;

    Reached() {
      super("stopped by the time limit or an interrupt");
    }
  }

  public RunLimits(Options options) {
    this.options = options;
    this.deadline = Deadline.start(options);
  }

  /** Returns limits that only an interrupt reaches. */
  public static RunLimits untimed() {
    return new RunLimits(Options.defaults());
  }

  /** Throws {@link Reached} once the time limit has passed or the thread is interrupted. */
  public void check() {
    if (deadline.passed() || Thread.currentThread().isInterrupted()) {
      expired = true;
      throw new Reached();
    }
  }

  /** Returns whether any work was cut short. */
  boolean expired() {
    return expired;
  }

  double gap() {
    return options.gap();
  }

  int threads() {
    return options.threads();
  }

  void report(double lower, double upper) {
    options.progress().report(++steps, lower, upper);
  }
}
