package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.MarkovChain;

/**
 * The Markov chain of one policy, applied to whole vectors without listing a transition. A period
 * has two halves: the policy takes a state to a decision, and wear takes that to the next state.
 */
final class Chain {
  /** Something that a period incurs. */
  @FunctionalInterface
  interface Amount {
    double of(int[] levels, int set);
  }

  private static final double MOST_LISTED = 2e6;
  private static final int BYTES_PER_TRANSITION = 100;

  private final PolicyTable policy;
  private final StateSpace space;
  private final Wear wear;

  /** For each state, the number of its decision. */
  private final int[] decided;

  /** Takes a policy that keeps nothing at a limit where it may not stay. */
  Chain(ComponentReplacement system, PolicyTable policy) {
    this.policy = policy;
    this.space = policy.space();
    this.wear = Wear.of(system, policy);
    this.decided = new int[space.size()];
    wear.threads.run(
        decided.length,
        (from, to) -> {
          int[] levels = space.levels(from);
          for (int state = from; state < to; state++, space.advance(levels)) {
            decided[state] = wear.decisions.of(levels, policy.set(state));
          }
        });
  }

  int states() {
    return decided.length;
  }

  Wear wear() {
    return wear;
  }

  /** Returns the expected amount in each state. */
  double[] tabulate(Amount amount) {
    double[] amounts = new double[decided.length];
    wear.threads.run(
        amounts.length,
        (from, to) -> {
          int[] levels = space.levels(from);
          for (int state = from; state < to; state++, space.advance(levels)) {
            amounts[state] = amount.of(levels, policy.set(state));
          }
        });
    for (int state : policy.mixes().keySet()) {
      amounts[state] = 0;
      for (PolicyTable.Share share : policy.shares(state)) {
        amounts[state] += share.probability() * amount.of(space.levels(state), share.set());
      }
    }
    return amounts;
  }

  /** Returns a state's expected next value, given the result of {@link Wear#expect}. */
  double next(int state, double[] expected) {
    if (policy.mixes().isEmpty()) {
      return expected[decided[state]];
    }
    double mean = 0;
    for (PolicyTable.Share share : policy.shares(state)) {
      mean += share.probability() * expected[wear.decisions.of(space.levels(state), share.set())];
    }
    return mean;
  }

  /** Sets {@code next} to the distribution one period on, for a policy that does not randomise. */
  void advance(double[] distribution, double[] byDecision, double[] next) {
    Arrays.fill(byDecision, 0);
    for (int state = 0; state < decided.length; state++) {
      byDecision[decided[state]] += distribution[state];
    }
    wear.advance(byDecision, next);
  }

  /** Returns whether a set holds the start, and no state in it leads out of it. */
  boolean isClosed(BitSet states) {
    double[] outside = new double[decided.length];
    double[] leaving = new double[wear.decisions.size()];
    Arrays.setAll(outside, state -> states.get(state) ? 0 : 1);
    wear.expect(outside, leaving);
    return states.get(0) && states.stream().allMatch(state -> next(state, leaving) == 0);
  }

  /** Returns the states that the start reaches. It may be called once. */
  BitSet reachable() {
    var search = new Frontier();
    while (search.hasNext()) {
      int state = search.next();
      for (PolicyTable.Share share : policy.shares(state)) {
        wear.explore(after(state, share), search::add);
      }
    }
    return search.seen;
  }

  /**
   * Lists the transitions of the states that the start reaches, unless there are too many, for
   * direct solves that slow mixing cannot stall.
   */
  Optional<MarkovChain> listed() {
    double room =
        Math.min(MOST_LISTED, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_TRANSITION);
    if (space.size() > room) {
      return Optional.empty();
    }
    MarkovChain.Builder chain = MarkovChain.builder(space.size());
    var search = new Frontier();
    while (search.hasNext()) {
      int state = search.next();
      for (PolicyTable.Share share : policy.shares(state)) {
        int[] after = after(state, share);
        room -= wear.countOutcomes(after);
        if (room < 0) {
          return Optional.empty();
        }
        wear.outcomes(
            after,
            (next, chance) -> {
              chain.add(state, next, share.probability() * chance);
              search.add(next);
            });
      }
    }
    return Optional.of(chain.build());
  }

  private int[] after(int state, PolicyTable.Share share) {
    return wear.decisions.levels(wear.decisions.of(space.levels(state), share.set()));
  }

  /** The states that a search from the start has found, and those that it has yet to leave. */
  private static final class Frontier {
    private final BitSet seen = new BitSet();
    private int[] pending = new int[1];
    private int count;

    Frontier() {
      add(0);
    }

    void add(int state) {
      if (!seen.get(state)) {
        seen.set(state);
        pending = count < pending.length ? pending : Arrays.copyOf(pending, count + count / 2 + 1);
        pending[count++] = state;
      }
    }

    boolean hasNext() {
      return count > 0;
    }

    int next() {
      return pending[--count];
    }
  }
}
