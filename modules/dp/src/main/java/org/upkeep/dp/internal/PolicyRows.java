package org.upkeep.dp.internal;

import java.util.Arrays;

/**
 * A copy of one policy's transitions, side by side. Sweeps then stay in the processor's cache,
 * which they would not among all the other actions. Each state has room for its longest action.
 */
final class PolicyRows {
  private final Listing listing;
  private final int[] copied;
  private final RelativeValues.Rows rows;

  PolicyRows(Listing listing) {
    this.listing = listing;
    int states = listing.states();
    int[] first = new int[states];
    int room = 0;
    for (int state = 0; state < states; state++) {
      int longest = 0;
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        longest =
            Math.max(longest, listing.endTransition(action) - listing.firstTransition(action));
      }
      first[state] = room;
      room += longest;
    }
    rows =
        new RelativeValues.Rows(
            new double[states], first, new int[states], new int[room], new double[room]);
    copied = new int[states];
    Arrays.fill(copied, -1);
  }

  /** Returns a policy's rows, in place of the last one's. Only the changes are copied. */
  RelativeValues.Rows of(int[] policy, RunLimits limits) {
    Blocks.map(policy.length, rows.target().length, limits, (from, to) -> copy(policy, from, to));
    return rows;
  }

  private RelativeValues.Rows copy(int[] policy, int from, int to) {
    for (int state = from; state < to; state++) {
      int action = policy[state];
      if (copied[state] != action) {
        copied[state] = action;
        rows.cost()[state] = listing.cost(action);
        int place = rows.first()[state];
        for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
          rows.target()[place] = listing.target(k);
          rows.chance()[place++] = listing.probability(k);
        }
        rows.end()[state] = place;
      }
    }
    return rows;
  }
}
