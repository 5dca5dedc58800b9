package org.upkeep.upgrade.internal.formulation;

import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.support.Deadline;

/** The work that a search may still do. A unit is about the pricing of one action. */
final class WorkLimit {
  /** Work that is done whatever the clock says, so that even a tiny limit gets a fair plan. */
  private static final long GRACE = 20_000;

  private static final long BETWEEN_LOOKS = 128;

  private final @Nullable Deadline deadline;
  private final long allowed;
  private long spent;
  private long nextLook = GRACE;
  private boolean exhausted;

  private WorkLimit(@Nullable Deadline deadline, long allowed) {
    this.deadline = deadline;
    this.allowed = allowed;
  }

  /** Returns a budget that ends at the options' time limit. */
  static WorkLimit of(Options options) {
    return new WorkLimit(Deadline.start(options), Long.MAX_VALUE);
  }

  /** Returns a budget that ends at the same point on every machine. */
  static WorkLimit ofUnits(long units) {
    return new WorkLimit(null, units);
  }

  /** Counts work, and returns whether the search may go on. */
  boolean spend(long units) {
    spent += units;
    if (deadline != null && spent >= nextLook) {
      nextLook = spent + BETWEEN_LOOKS;
      exhausted = deadline.passed();
    }
    exhausted |= spent > allowed;
    return !exhausted;
  }

  boolean exhausted() {
    return exhausted;
  }

  long spent() {
    return spent;
  }
}
