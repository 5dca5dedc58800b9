package org.upkeep.fleet.internal.formulation;

import org.upkeep.fleet.internal.Limits;

/**
 * A sum of costs, with the size of its terms, which sets its rounding error when they cancel.
 *
 * @param cost the sum
 * @param magnitude the sum of the terms' sizes
 */
record CostSum(double cost, double magnitude) {
  static final CostSum ZERO = new CostSum(0, 0);

  CostSum plus(double term) {
    return new CostSum(cost + term, magnitude + Math.abs(term));
  }

  /** Returns the least difference from this sum that is more than rounding. */
  double rounding() {
    return Limits.ROUNDING * magnitude;
  }

  /** Returns whether a bound is within a relative gap of this sum, or within rounding. */
  boolean meets(double bound, double gap) {
    return cost - bound <= Math.max(gap * Math.abs(cost), rounding());
  }
}
