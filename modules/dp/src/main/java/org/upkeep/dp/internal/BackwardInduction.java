package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.upkeep.dp.Criterion;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** Bellman's recursion over a finite horizon. It visits each transition once a period. */
final class BackwardInduction {
  /** An action displaces the guess only if it saves more than this share of the cost to go. */
  private static final double TIE = 1e-14;

  private BackwardInduction() {}

  /** Minimises the expected cost from every state in every period. */
  static Optimum solve(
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
      int[] chosen = guess.apply(period);
      double[] next = later;
      double[] now = new double[states];
      double leastNext = horizon.factor() * Arrays.stream(next).min().orElseThrow();
      Blocks.map(
          states,
          listing.transitions(),
          limits,
          (from, to) -> {
            for (int state = from; state < to; state++) {
              now[state] = choose(listing, state, horizon.factor(), next, leastNext, chosen);
            }
            return now;
          });
      actions[period] = chosen;
      later = now;
    }
    return new Optimum(actions, later[start], later[start], 0, null);
  }

  /** Improves a state's chosen action, and returns its least cost to go. */
  private static double choose(
      Listing listing, int state, double factor, double[] next, double leastNext, int[] chosen) {
    double held = listing.costToGo(chosen[state], factor, next);
    double least = held;
    for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
      if (listing.cost(action) + leastNext < least && action != chosen[state]) {
        double cost = listing.costToGo(action, factor, next);
        if (cost < least) {
          least = cost;
          chosen[state] = cost < held - TIE * Math.abs(held) ? action : chosen[state];
        }
      }
    }
    return least;
  }
}
