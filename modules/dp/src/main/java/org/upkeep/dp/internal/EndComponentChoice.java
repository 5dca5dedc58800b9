package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The choice of which end components to settle in. In the {@link Quotient}, each component either
 * stops and pays its gain, or takes an action that may leave it. Every policy of that smaller
 * process stops, and its expected payment is the long-run average cost.
 */
final class EndComponentChoice {
  private final Quotient quotient;
  private final int start;
  private final RunLimits limits;
  private final double[] gains;
  private final BitSet settled = new BitSet();
  private Certificate.@Nullable ByState gainsBelow;
  private double lower;
  private double upper;

  EndComponentChoice(Listing listing, EndComponents ends, int start, RunLimits limits) {
    this.quotient = new Quotient(listing, ends, component -> true);
    this.start = quotient.of(start);
    this.limits = limits;
    this.gains = new double[quotient.states()];
  }

  /**
   * Makes the choice, given bounds on each component's gain, and changes the policy to follow it.
   * Within each component the policy must attain the upper bound.
   */
  void choose(double[] lowerGains, double[] upperGains, int[] policy) {
    if (quotient.components() == 1) {
      settled.set(0);
      Arrays.fill(gains, upperGains[0]);
      lower = lowerGains[0];
      upper = upperGains[0];
      return;
    }
    Listing process = quotient.process(component -> upperGains[component], action -> 0);
    var choice = new TotalCost(process, start, 1, limits);
    choice.run(boundBelow(lowerGains, quotient.merge(policy)));
    upper = choice.upper();
    Arrays.setAll(gains, choice::total);
    settled.or(quotient.follow(choice.policy(), policy));
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Returns the gains behind the lower bound, if there was a choice to make. */
  Certificate.@Nullable ByState gainsBelow() {
    return gainsBelow;
  }

  /** Returns the long-run average cost from a state. */
  double gain(int state) {
    return gains[quotient.of(state)];
  }

  /** Returns whether a state lies in a component that the policy stays in. */
  boolean settles(int state) {
    return settled.get(quotient.of(state));
  }

  /**
   * Finds the lower bound, and returns the policy that it came from. The reward for each step also
   * draws the search to gains at the end of long odds.
   */
  private int[] boundBelow(double[] lowerGains, int[] guess) {
    double reward = TotalCost.STEP_REWARD * Values.largest(lowerGains);
    Listing process = quotient.process(component -> lowerGains[component], action -> -reward);
    lower =
        process.reachableFrom(start).stream()
            .filter(state -> state < quotient.components())
            .mapToDouble(component -> lowerGains[component])
            .min()
            .orElseThrow();
    var rewarded = new TotalCost(process, start, 1, limits);
    rewarded.run(guess);
    if (rewarded.leastAdvantage() >= -reward) {
      lower = Math.max(lower, rewarded.total(start) - reward);
    }
    gainsBelow = quotient.expand(rewarded.values());
    return rewarded.policy();
  }
}
