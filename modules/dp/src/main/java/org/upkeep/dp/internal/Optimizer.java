package org.upkeep.dp.internal;

import java.util.function.IntFunction;
import org.upkeep.dp.Criterion;

/** Picks the method for a criterion: cheap sweeps where they serve, and else exact evaluation. */
public final class Optimizer {
  /** With fewer transitions, exact evaluation takes no time that sweeps could save. */
  static final int LEAST_TRANSITIONS_TO_SWEEP = 5000;

  private Optimizer() {}

  /**
   * Minimises the cost from every state.
   *
   * @param guess a listed action for each state, by period
   * @throws RunLimits.Reached if it must stop before it has a policy
   * @throws UntilTerminal.Undefined if the total cost is asked for, and is not defined
   */
  public static Optimum solve(
      Listing listing, int start, Criterion criterion, IntFunction<int[]> guess, RunLimits limits) {
    if (criterion instanceof Criterion.Horizon horizon) {
      return BackwardInduction.solve(listing, start, horizon, guess, limits);
    }
    if (criterion instanceof Criterion.Total) {
      return UntilTerminal.solve(listing, start, guess.apply(0), limits);
    }
    double factor = criterion instanceof Criterion.Discounted discounted ? discounted.factor() : 1;
    if (listing.transitions() < LEAST_TRANSITIONS_TO_SWEEP || listing.hasDurations()) {
      return exactly(listing, start, factor, guess.apply(0), limits);
    }
    var sweeps = new ModifiedPolicyIteration(listing, start, factor, guess.apply(0), limits);
    try {
      return sweeps.run()
          ? sweeps.optimum()
          : exactly(listing, start, factor, sweeps.policy(), limits);
    } catch (RunLimits.Reached e) {
      if (sweeps.hasOptimum()) {
        return sweeps.optimum();
      }
      throw e;
    }
  }

  private static Optimum exactly(
      Listing listing, int start, double factor, int[] guess, RunLimits limits) {
    return factor < 1
        ? TotalCost.discounted(listing, start, factor, guess, limits)
        : AverageCost.solve(listing, start, guess, limits);
  }
}
