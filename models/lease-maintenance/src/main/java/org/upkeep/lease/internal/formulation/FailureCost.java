package org.upkeep.lease.internal.formulation;

import org.upkeep.lifetime.Gamma;

/**
 * What a lease's failures cost, as a function of their expected number Λ. It is convex and rising.
 * The number N is Poisson, so P(N ≥ η) is the chance that the ηth event of a unit process, whose
 * time is gamma, comes by Λ.
 *
 * @param each the cost of every failure
 * @param penalty the further cost of each one beyond the allowance
 * @param allowance η
 */
record FailureCost(double each, double penalty, int allowance) {
  static FailureCost linear(double each) {
    return new FailureCost(each, 0, 0);
  }

  boolean isLinear() {
    return penalty == 0 || allowance == 0;
  }

  /** Returns the cost of a failure beyond the allowance. */
  double most() {
    return each + penalty;
  }

  double of(double failures) {
    return isLinear()
        ? most() * failures
        : slope(failures) * failures - penalty * allowance * atLeast(allowance + 1, failures);
  }

  /** Returns the cost of one more expected failure. */
  double slope(double failures) {
    return isLinear() ? most() : each + penalty * atLeast(allowance, failures);
  }

  private static double atLeast(int count, double mean) {
    return mean <= 0 ? 0 : new Gamma(count, 1).failureProbability(mean);
  }
}
