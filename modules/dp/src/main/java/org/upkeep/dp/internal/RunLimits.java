package org.upkeep.dp.internal;

import java.util.concurrent.CancellationException;
import org.upkeep.Options;
import org.upkeep.Sense;
import org.upkeep.support.Deadline;

/** The time, gap and threads that one run may use, and where it reports its progress. */
public final class RunLimits {
  private static final int TURNS_BETWEEN_CHECKS = 4096;

  private final Options options;
  private final Deadline deadline;
  private final Sense sense;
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
    this(options, Sense.MINIMIZE);
  }

  /** Takes the sense in which progress is reported. The methods themselves always minimise. */
  public RunLimits(Options options, Sense sense) {
    this.sense = sense;
    this.options = options;
    this.deadline = Deadline.start(options);
  }

  /** Returns the limits of work that has no options: one thread, which only an interrupt stops. */
  public static RunLimits untimed() {
    return new RunLimits(Options.defaults().withThreads(1));
  }

  /** Throws {@link Reached} once the time limit has passed or the thread is interrupted. */
  public void check() {
    if (expired || deadline.passed() || Thread.currentThread().isInterrupted()) {
      expired = true;
      throw new Reached();
    }
  }

  /** Checks at every so many turns of a loop whose turns are too short for a look at the clock. */
  public void check(int turn) {
    if ((turn + 1) % TURNS_BETWEEN_CHECKS == 0) {
      check();
    }
  }

  /** Ends the run now, as the time limit would, unless this many seconds of it are left. */
  void requireSeconds(double needed) {
    double end = elapsedSeconds() + needed;
    expired |= options.timeLimit().filter(limit -> end > limit.toMillis() / 1e3).isPresent();
    check();
  }

  double elapsedSeconds() {
    return deadline.elapsedSeconds();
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
    boolean costs = sense == Sense.MINIMIZE;
    options.progress().report(++steps, costs ? lower : -upper, costs ? upper : -lower);
  }
}
