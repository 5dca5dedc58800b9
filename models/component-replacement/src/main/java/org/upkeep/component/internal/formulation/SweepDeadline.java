package org.upkeep.component.internal.formulation;

import org.upkeep.Options;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Deadline;

/**
 * A time limit on sweeps, which leaves time to read off a large policy, check it and sum it up.
 * That takes arithmetic, which is foretold by the sweeps; and about as much new memory as the
 * kernel did, whose price differs widely between machines and is foretold by the kernel's set-up.
 */
final class SweepDeadline {
  /** The arithmetic takes about as long as this many sweeps. */
  private static final int SWEEPS_RESERVED = 14;

  /** With fewer states, all that takes a moment, and the first sweeps say little of the later. */
  private static final int FEWEST_STATES = 1_000_000;

  /** The first sweeps are slow, until they have been compiled. */
  private static final int WARM_UP_SWEEPS = 2;

  private final Deadline limit;
  private final double seconds;
  private double setUp;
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

  /** Notes that a kernel has been set up. */
  void allocated() {
    setUp = limit.elapsedSeconds();
  }

  /** Notes the end of a sweep. Their mean time follows the load on the machine. */
  void swept() {
    double now = limit.elapsedSeconds();
    if (++sweeps <= WARM_UP_SWEEPS) {
      warmAt = now;
    } else {
      double sweep = (now - warmAt) / (sweeps - WARM_UP_SWEEPS);
      near |= now + setUp + SWEEPS_RESERVED * sweep > seconds;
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
