package org.upkeep.component.internal.formulation;

import org.upkeep.Options;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Deadline;

/** A time limit on sweeps, which leaves time to read off a large policy and to check it. */
final class SweepDeadline {
  /** Reading off, checking and summing up a policy take about as long as this many sweeps. */
  private static final int SWEEPS_RESERVED = 20;

  /** With fewer states, all that takes a moment, and the first sweeps say little of the later. */
  private static final int FEWEST_STATES = 1_000_000;

  /** The first sweeps are slow, until they have been compiled. */
  private static final int WARM_UP_SWEEPS = 2;

  private final Deadline limit;
  private final double seconds;
  private int sweeps;
  private double warmAt;
  private boolean near;

  SweepDeadline(Options options, StateSpace space) {
    this.limit = Deadline.start(options);
    this.seconds =
        options
            .timeLimit()
            .filter(any -> space.size() >= FEWEST_STATES)
            .map(time -> time.toMillis() / 1e3)
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Notes the end of a sweep. Their mean time follows the load on the machine. */
  void swept() {
    double now = limit.elapsedSeconds();
    if (++sweeps <= WARM_UP_SWEEPS) {
      warmAt = now;
    } else {
      near |= now + SWEEPS_RESERVED * (now - warmAt) / (sweeps - WARM_UP_SWEEPS) > seconds;
    }
  }

  boolean passed() {
    return near || limit.passed();
  }

  /** Returns the time limit itself. */
  Deadline limit() {
    return limit;
  }
}
