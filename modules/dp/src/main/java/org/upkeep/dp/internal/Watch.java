package org.upkeep.dp.internal;

import org.upkeep.Options;
import org.upkeep.support.Deadline;

/** The limits of one run, as its inner loops see them. */
public final class Watch {
  private final Options options;
  private final Deadline deadline;
  private long steps;
  private boolean expired;

  /** Unwinds a computation whose time has run out, to where the best answer so far is kept. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfTime() {
      super("out of time", null, false, false);
    }
  }

  public Watch(Options options) {
    this.options = options;
    this.deadline = Deadline.start(options);
  }

  static Watch unlimited() {
    return new Watch(Options.defaults());
  }

  /** Throws {@link OutOfTime} once the time limit has passed. */
  void check() {
    if (deadline.passed()) {
      expired = true;
      throw new OutOfTime();
    }
  }

  /** Returns whether any work was cut short. */
  boolean expired() {
    return expired;
  }

  double gap() {
    return options.gap();
  }

  void report(double lower, double upper) {
    options.progress().report(++steps, lower, upper);
  }
}
