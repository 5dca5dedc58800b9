package org.upkeep.age.internal.formulation;

import java.util.List;

/**
 * How a working unit is treated over a stretch of ages. As it ages, each of the two is switched on
 * at most once.
 *
 * @param renews whether a failure ends the cycle, rather than being repaired
 * @param open whether opportunities are taken
 */
record Mode(boolean renews, boolean open) {
  /** From the last to the first. */
  static final List<Mode> ALL =
      List.of(
          new Mode(true, true),
          new Mode(false, true),
          new Mode(true, false),
          new Mode(false, false));

  boolean mayFollow(Mode earlier) {
    return (renews || !earlier.renews) && (open || !earlier.open);
  }
}
