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

  private static final int MOST_SWEEPS = 8;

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

  double gain() {
    return gain.doubleValue();
  }

  /** Returns the size below which a difference from a state's value may be rounding. */
  double error(int state) {
    return absoluteError + relativeError * Math.abs(high[state]);
  }

  /** Returns how much more it costs to take an action once than the state's value says. */
  double advantage(int state, int action) {
    double leak = listing.ends(action) ? 1 : 1 - discount;
    double duration = listing.duration(action);
    Sum sum = Sum.of(listing.cost(action)).addProduct(-leak, high[state]);
    sum.addProduct(-duration, gain.hi());
    double small = -leak * low[state] - duration * gain.lo();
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

  void raiseGain(double amount) {
    gain = gain.add(amount);
  }

  /**
   * Switches each state to its best action, where that beats the present one by more than rounding.
   * Values fall as the sweeps go to and fro, so one call carries a saving along a whole path, where
   * Howard's step would move it by one state. They are no policy's values afterwards.
   *
   * @return whether any action changed
   */
  boolean improve(int[] policy, Watch watch) {
    int sweeps = 0;
    while (sweeps < MOST_SWEEPS && sweep(policy, sweeps % 2 == 0)) {
      watch.check();
      sweeps++;
    }
    return sweeps > 0;
  }

  private boolean sweep(int[] policy, boolean downwards) {
    boolean changed = false;
    for (int step = 0; step < policy.length; step++) {
      int state = downwards ? policy.length - 1 - step : step;
      int held = policy[state];
      double least = advantage(state, held);
      double toBeat = Math.min(least, 0) - error(state);
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        double advantage = action == held ? toBeat : advantage(state, action);
        if (advantage < toBeat) {
          least = advantage;
          toBeat = advantage;
          policy[state] = action;
        }
      }
      changed |= policy[state] != held;
      if (changed && least < -error(state)) {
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
