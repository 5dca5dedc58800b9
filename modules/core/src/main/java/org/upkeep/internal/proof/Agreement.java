package org.upkeep.internal.proof;

import org.upkeep.Options;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.Point;
import org.upkeep.support.Tolerances;

/** Compares a point with an objective value that a solver has claimed. */
final class Agreement {
  private Agreement() {}

  /** Returns whether the two are within the gap of each other. */
  static boolean holds(Point point, double claimed, Options options) {
    return compare(point, claimed, options) == 0 && Double.isFinite(claimed);
  }

  /** Returns -1 if the point is better than the claim beyond the gap, 1 if worse, and else 0. */
  static int compare(Point point, double claimed, Options options) {
    double sign = point.model().sense().sign();
    double own = sign * point.objective();
    double noise = Tolerances.noise(LinearCheck.objectiveMagnitude(point));
    if (Tolerances.excess(own, sign * claimed, options.gap(), noise) > 0) {
      return 1;
    }
    return Tolerances.excess(sign * claimed, own, options.gap(), noise) > 0 ? -1 : 0;
  }
}
