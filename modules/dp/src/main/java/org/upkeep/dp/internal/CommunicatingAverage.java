package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Policy iteration for the long-run average cost of a process in which every state can reach every
 * other. A policy with several closed classes keeps the cheapest and steers the other states to it.
 *
 * <p>For any values, the optimal gain is at least the least, over all actions, of the gain plus the
 * advantage for a unit of time; and a policy's gain is at most the greatest over its own actions.
 */
final class CommunicatingAverage extends PolicyIteration {
  private final boolean reporting;

  /** Takes whether its bounds are those of the whole problem, and so are progress to report. */
  CommunicatingAverage(Listing listing, boolean reporting, RunLimits limits) {
    super(listing, limits);
    this.reporting = reporting;
  }

  @Override
  Values evaluate(int[] policy) {
    double[] shares = keepCheapestClass(policy);
    int reference = Stationary.commonest(shares);
    double[] durations = Arrays.stream(policy).mapToDouble(listing::duration).toArray();
    double stepTime = Gmres.dot(shares, durations);
    var chain = new AbsorbingChain(listing.chain(policy, 1).stoppedAt(s -> s == reference), limits);
    var values = new Values(listing, 1);
    values.refine(
        policy,
        Values.largest(steps(chain)),
        residuals -> {
          double rise = Gmres.dot(shares, residuals) / stepTime;
          values.raiseGain(rise);
          Arrays.setAll(residuals, s -> s == reference ? 0 : residuals[s] - rise * durations[s]);
          return chain.totals(residuals);
        });
    bound(policy, values, shares);
    return values;
  }

  /** Leaves the policy with one closed class, and returns its stationary distribution. */
  private double[] keepCheapestClass(int[] policy) {
    Rates chain = listing.chain(policy, 1);
    Groups classes = StrongComponents.of(chain);
    int cheapest = -1;
    int closed = 0;
    double least = Double.POSITIVE_INFINITY;
    double[] kept = {};
    for (int each = 0; each < classes.count(); each++) {
      if (chain.isClosed(classes, each)) {
        double[] shares = Stationary.of(chain.within(classes, each), limits);
        double gain = gain(policy, classes, each, shares);
        if (closed++ == 0 || gain < least) {
          cheapest = each;
          least = gain;
          kept = shares;
        }
      }
    }
    double[] shares = new double[policy.length];
    var goal = new BitSet();
    for (int place = 0; place < kept.length; place++) {
      shares[classes.member(cheapest, place)] = kept[place];
      goal.set(classes.member(cheapest, place));
    }
    if (closed > 1) {
      new Predecessors(listing).steer(policy, goal, action -> true);
    }
    return shares;
  }

  private double gain(int[] policy, Groups classes, int closedClass, double[] shares) {
    double cost = 0;
    double time = 0;
    for (int place = 0; place < shares.length; place++) {
      int action = policy[classes.member(closedClass, place)];
      cost += shares[place] * listing.cost(action);
      time += shares[place] * listing.duration(action);
    }
    return cost / time;
  }

  private void bound(int[] policy, Values values, double[] shares) {
    double least = 0;
    double most = 0;
    double cheapestRate = Double.POSITIVE_INFINITY;
    for (int state = 0; state < policy.length; state++) {
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        double excess = values.advantage(state, action) / listing.duration(action);
        least = Math.min(least, excess);
        cheapestRate = Math.min(cheapestRate, listing.costRate(action));
        most = action == policy[state] && shares[state] > 0 ? Math.max(most, excess) : most;
      }
    }
    // Where the values are beyond refining, the gain is still as good as the shares it came from.
    recordBounds(
        Math.max(cheapestRate, values.gain() + least),
        values.gain() + (values.isRefined() ? most : 0));
    if (reporting) {
      limits.report(lower(), upper());
    }
  }
}
