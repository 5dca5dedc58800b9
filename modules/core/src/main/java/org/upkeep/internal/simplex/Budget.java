package org.upkeep.internal.simplex;

import org.upkeep.support.Deadline;

/**
 * A limit on work, and on time. Work is counted in steps of an inner loop, about a nanosecond or
 * two each, so that the same model always gets the same distance.
 */
public final class Budget {
  /** The work between two looks at the clock. */
  private static final long STRIDE = 500_000;

  private final Deadline deadline;
  private long left;
  private long nextLook;

  /** Unwinds a search that has run out of work or time. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exhausted() {
      super(null, null, false, false);
    }
  }

  public Budget(long work, Deadline deadline) {
    this.deadline = deadline;
    this.left = work;
    this.nextLook = work;
  }

  /** Sets the work that may still be spent. */
  public void allow(long work) {
    left = work;
    nextLook = work;
  }

  /** Counts work, and throws {@link Exhausted} once there is no more to spend. */
  public void spend(long work) {
    left -= work;
    if (left < nextLook) {
      nextLook = Math.max(0, left - STRIDE);
      if (left < 0 || deadline.passed()) {
        throw new Exhausted();
      }
    }
  }
}
