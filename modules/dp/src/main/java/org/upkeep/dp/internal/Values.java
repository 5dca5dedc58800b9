package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * A cost to go for each state, and a gain, in twice the working precision; and the optimality
 * equations on them. Where a chain mixes slowly the values are huge and their differences decide,
 * which one double for each could not hold.
 */
final class Values {
  /** Beyond this many expected steps, the rounding in a residual swamps its correction. */
  private static final double MOST_REFINABLE_STEPS = 1e15;

  private static final double PRECISION = 1e-29;

  /** The relative error of a plain sum, or of a solve that is not refined. */
  private static final double PLAIN_ERROR = 1e-13;

  /** A plain sum this far above zero, for the size of its terms, is truly above it. */
  private static final double CLEAR = 1e-9;

  private static final int MOST_SWEEPS = 4;

  private final Listing listing;
  private final double discount;
  private final double[] high;
  private final double[] low;
  private DD gain = DD.ZERO;
  private double absoluteError;
  private double relativeError;

  /** Starts at zero. */
  Values(Listing listing, double discount) {
    this.listing = listing;
    this.discount = discount;
    this.high = new double[listing.states()];
    this.low = new double[listing.states()];
  }

  double of(int state) {
    return high[state];
  }

  Certificate.ByState copy() {
    return new Certificate.ByState(high.clone(), low.clone());
  }

  double gain() {
    return gain.doubleValue();
  }

  /** Returns the size below which a difference from a state's value may be rounding. */
  double error(int state) {
    return absoluteError + relativeError * Math.abs(high[state]);
  }

  /** Returns how much more it costs to take an action once than the state's value says. */
  double advantage(int state, int action) {
    double ending = listing.ends(action) ? 1 : 1 - discount;
    double duration = listing.duration(action);
    Sum sum = Sum.of(listing.cost(action)).addProduct(-ending, high[state]);
    sum.addProduct(-duration, gain.hi());
    double small = -ending * low[state] - duration * gain.lo();
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      int next = listing.target(k);
      if (next != state) {
        double weight = discount * listing.probability(k);
        DD rise = DD.ofDifference(high[next], high[state]);
        sum.addProduct(weight, rise.hi());
        small += weight * (rise.lo() + (low[next] - low[state]));
      }
    }
    return sum.add(small).getAsDouble();
  }

  /** Returns whether plain arithmetic, which is far quicker, shows an advantage above zero. */
  boolean isClearlyWorse(int state, int action) {
    double expected = 0;
    double size = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      double term = listing.probability(k) * high[listing.target(k)];
      expected += term;
      size += Math.abs(term);
    }
    double cost = listing.cost(action);
    double earned = listing.duration(action) * gain.hi();
    size += Math.abs(cost) + Math.abs(earned) + Math.abs(high[state]);
    return cost - earned + discount * expected - high[state] > CLEAR * size;
  }

  /** Returns the advantage of the policy's own action in each state, which should be zero. */
  double[] residuals(int[] policy) {
    double[] residuals = new double[policy.length];
    Arrays.setAll(residuals, state -> advantage(state, policy[state]));
    return residuals;
  }

  /**
   * Makes these the values of a policy, by iterative refinement.
   *
   * @param mostSteps the most steps that the policy's chain is expected to take from any state
   * @param correction finds the change in the values from the residuals; it may also raise the gain
   */
  void refine(int[] policy, double mostSteps, UnaryOperator<double[]> correction) {
    relativeError = mostSteps <= MOST_REFINABLE_STEPS ? 0 : PLAIN_ERROR;
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      double[] change = correction.apply(residuals(policy));
      for (int state = 0; state < change.length; state++) {
        raise(state, change[state]);
      }
      double size = largest(change);
      double floor = PRECISION * (largest(high) + Math.abs(gain()));
      if (relativeError > 0 || !(size > floor && size < before / 2)) {
        absoluteError = relativeError > 0 ? PLAIN_ERROR * Math.abs(gain()) : 4 * (size + floor);
        return;
      }
      before = size;
    }
  }

  boolean isRefined() {
    return relativeError == 0;
  }

  void raiseGain(double amount) {
    gain = gain.add(amount);
  }

  /**
   * Takes Howard's step: switches each state to its best action, where that beats the present one
   * by more than rounding.
   *
   * @return whether any action changed
   */
  boolean improve(int[] policy) {
    return sweep(policy, false, false);
  }

  /**
   * Improves while lowering the values, in sweeps to and fro. This carries a saving along a whole
   * path, where Howard's step moves it by one state. They are no policy's values afterwards.
   *
   * @return whether any action changed
   */
  boolean improveAlongPaths(int[] policy, RunLimits limits) {
    int sweeps = 0;
    while (sweeps < MOST_SWEEPS && sweep(policy, sweeps % 2 == 0, true)) {
      limits.check();
      sweeps++;
    }
    return sweeps > 0;
  }

  private boolean sweep(int[] policy, boolean downwards, boolean lowering) {
    boolean changed = false;
    for (int step = 0; step < policy.length; step++) {
      int state = downwards ? policy.length - 1 - step : step;
      int held = policy[state];
      double least = advantage(state, held);
      double toBeat = Math.min(least, 0) - error(state);
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        boolean skipped = action == held || isClearlyWorse(state, action);
        double advantage = skipped ? toBeat : advantage(state, action);
        if (advantage < toBeat) {
          least = advantage;
          toBeat = advantage;
          policy[state] = action;
        }
      }
      changed |= policy[state] != held;
      if (lowering && changed && least < -error(state)) {
        raise(state, least);
      }
    }
    return changed;
  }

  private void raise(int state, double amount) {
    DD raised = DD.ofSum(high[state], amount).add(low[state]);
    high[state] = raised.hi();
    low[state] = raised.lo();
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
