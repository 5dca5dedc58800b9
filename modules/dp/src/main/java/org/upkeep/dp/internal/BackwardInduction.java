package org.upkeep.dp.internal;

import java.util.function.IntFunction;
import org.upkeep.dp.Criterion;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** Bellman's recursion over a finite horizon. It visits each transition once a period. */
public final class BackwardInduction {
  /** An action displaces the guess only if it saves more than this share of the cost to go. */
  private static final double TIE = 1e-14;

  private BackwardInduction() {}

  /** Minimises the expected cost from every state in every period. */
  public static Optimum solve(
      Listing listing,
      int start,
      Criterion.Horizon horizon,
      IntFunction<int[]> guess,
      RunLimits limits) {
    int states = listing.states();
    Heap.require(
        "a policy for "
            + Numbers.count(states, "state")
            + " in "
            + Numbers.count(horizon.periods(), "period"),
        horizon.periods() * (24 + 4.0 * states));
    int[][] actions = new int[horizon.periods()][];
    double[] later = new double[states];
    for (int period = horizon.periods() - 1; period >= 0; period--) {
      limits.check();
      int[] chosen = guess.apply(period);
      double[] now = new double[states];
      for (int state = 0; state < states; state++) {
        double held = costToGo(listing, chosen[state], horizon.factor(), later);
        now[state] = held;
        for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
          double cost = costToGo(listing, action, horizon.factor(), later);
          if (cost < now[state]) {
            now[state] = cost;
            chosen[state] = cost < held - TIE * Math.abs(held) ? action : chosen[state];
          }
        }
      }
      actions[period] = chosen;
      later = now;
    }
    return new Optimum(actions, later[start], later[start], 0);
  }

  private static double costToGo(Listing listing, int action, double factor, double[] later) {
    double expected = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      expected += listing.probability(k) * later[listing.target(k)];
    }
    return listing.cost(action) + factor * expected;
  }
}
