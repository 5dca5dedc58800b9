package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.upkeep.dp.Criterion;

/** How often a randomised policy takes each action, found by following it from the start. */
final class Frequencies {
  private Frequencies() {}

  /**
   * Returns the weight of each listed action's cost in the criterion.
   *
   * @param policy the probability of each listed action, by period
   */
  static double[] of(
      Listing listing, int start, Criterion criterion, IntFunction<double[]> policy) {
    if (criterion instanceof Criterion.Horizon horizon) {
      return overHorizon(listing, start, horizon, policy);
    }
    double[] probabilities = policy.apply(0);
    var chain = new ChainVisits(listing.chain(probabilities), RunLimits.untimed());
    double[] visits;
    if (criterion instanceof Criterion.Discounted discounted) {
      visits = chain.discounted(start, discounted.factor());
    } else if (criterion instanceof Criterion.Total) {
      visits = chain.untilClosed(start);
    } else {
      visits = chain.longRun(start, state -> meanDuration(listing, state, probabilities));
    }
    return byAction(listing, visits, probabilities);
  }

  private static double meanDuration(Listing listing, int state, double[] probabilities) {
    double mean = 0;
    for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
      mean += probabilities[action] * listing.duration(action);
    }
    return mean;
  }

  private static double[] overHorizon(
      Listing listing, int start, Criterion.Horizon horizon, IntFunction<double[]> policy) {
    double[] total = new double[listing.actions()];
    double[] present = new double[listing.states()];
    present[start] = 1;
    var limits = RunLimits.untimed();
    for (int period = 0; period < horizon.periods(); period++) {
      limits.check();
      double[] taken = byAction(listing, present, policy.apply(period));
      Arrays.fill(present, 0);
      for (int action = 0; action < taken.length; action++) {
        total[action] += taken[action];
        for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
          present[listing.target(k)] += horizon.factor() * taken[action] * listing.probability(k);
        }
      }
    }
    return total;
  }

  private static double[] byAction(Listing listing, double[] visits, double[] probabilities) {
    double[] taken = new double[listing.actions()];
    for (int state = 0; state < visits.length; state++) {
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        taken[action] = visits[state] * probabilities[action];
      }
    }
    return taken;
  }
}
