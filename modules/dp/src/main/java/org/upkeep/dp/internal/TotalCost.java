package org.upkeep.dp.internal;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Policy iteration for the expected total cost of a process that is discounted, or that ends. */
class TotalCost extends PolicyIteration {
  /**
   * The reward for a step, relative to the totals, under which an undiscounted lower bound is
   * found. It exceeds the rounding in a residual, so totals that are optimal with it are a true
   * bound without it, however many steps a policy takes.
   */
  static final double STEP_REWARD = 1e-24;

  private final int start;
  private final double discount;
  private final double stepReward;
  private final BitSet reachable;
  private double[] totals = {};
  private double leastAdvantage = Double.NEGATIVE_INFINITY;

  TotalCost(Listing listing, int start, double discount, RunLimits limits) {
    this(listing, start, discount, 0, limits);
  }

  /** Takes a reward for every step, which may be too small to subtract from a cost. */
  TotalCost(Listing listing, int start, double discount, double stepReward, RunLimits limits) {
    super(listing, limits);
    this.stepReward = stepReward;
    this.start = start;
    this.discount = discount;
    this.reachable = listing.reachableFrom(start);
  }

  /** Minimises the expected discounted cost from every state, from a first guess. */
  static Optimum discounted(
      Listing listing, int start, double factor, int[] guess, RunLimits limits) {
    var iteration = new TotalCost(listing, start, factor, limits);
    iteration.run(guess);
    return new Optimum(
        new int[][] {iteration.policy()},
        iteration.lower(),
        iteration.upper(),
        Values.largest(iteration.totals),
        new Certificate(iteration.values(), null));
  }

  /** Returns the total cost of the last policy from a state. */
  double total(int state) {
    return totals[state];
  }

  /** Returns the most that one step of any reachable action saves on those totals, negated. */
  double leastAdvantage() {
    return leastAdvantage;
  }

  @Override
  Values evaluate(int[] policy) {
    var chain = new AbsorbingChain(listing.chain(policy, discount), limits);
    double mostSteps = discount < 1 ? 1 / (1 - discount) : Values.largest(steps(chain));
    var values = new Values(listing, discount);
    values.raiseGain(stepReward);
    values.refine(policy, mostSteps, chain::totals);
    totals = IntStream.range(0, policy.length).mapToDouble(values::of).toArray();
    bound(policy, values, mostSteps);
    return values;
  }

  /** An error of at most r in each step is an error of at most r times the steps in all. */
  private void bound(int[] policy, Values values, double mostSteps) {
    double least = 0;
    double residual = 0;
    for (int state = reachable.nextSetBit(0); state >= 0; state = reachable.nextSetBit(state + 1)) {
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        boolean skipped = action != policy[state] && values.isClearlyWorse(state, action);
        double advantage = skipped ? 0 : values.advantage(state, action);
        least = Math.min(least, advantage);
        residual = action == policy[state] ? Math.max(residual, advantage) : residual;
      }
    }
    leastAdvantage = least;
    if (discount < 1) {
      recordBounds(totals[start] + least * mostSteps, totals[start] + residual * mostSteps);
      limits.report(lower(), upper());
    } else {
      recordBounds(
          Double.NEGATIVE_INFINITY,
          totals[start] + Math.min(residual * mostSteps, values.error(start)));
    }
  }
}
