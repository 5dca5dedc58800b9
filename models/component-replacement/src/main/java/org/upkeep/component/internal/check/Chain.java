package org.upkeep.component.internal.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.StateSpace;

/**
 * The Markov chain of one policy, applied to whole vectors in O(components * states).
 *
 * <p>A period has two halves. The decision takes a state to the levels after it, which run from 0
 * to the limit less 1 and are numbered as states are. Wear then takes those to the next state: with
 * this numbering, wearing or being new keeps a component's position, and not wearing lowers it.
 */
final class Chain {
  /** Something that a period incurs. */
  @FunctionalInterface
  interface Amount {
    double of(int[] levels, int set);
  }

  private final PolicyTable policy;
  private final StateSpace space;
  private final boolean nested;
  private final double[] wear;

  /** For nested wear, the components, the likeliest to wear first. */
  private final int[] order;

  /** For each state, the number of the levels after its decision. */
  private final int[] decided;

  /** Takes a policy that replaces whatever is at its limit. */
  Chain(ComponentReplacement system, PolicyTable policy) {
    this.policy = policy;
    this.space = policy.space();
    this.nested = system.dependence() == Dependence.NESTED;
    this.wear = new double[space.components()];
    this.order = nested ? likeliestFirst(system) : new int[0];
    for (int i = 0; i < wear.length; i++) {
      wear[i] = system.wearProbabilityOf(i);
    }
    this.decided = new int[space.size()];
    int[] levels = space.levels(0);
    for (int state = 0; state < decided.length; state++, space.advance(levels)) {
      decided[state] = after(levels, policy.set(state));
    }
  }

  static int[] likeliestFirst(ComponentReplacement system) {
    return IntStream.range(0, system.components().size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -system.wearProbabilityOf(i)))
        .mapToInt(i -> i)
        .toArray();
  }

  int states() {
    return decided.length;
  }

  private int after(int[] levels, int set) {
    int number = 0;
    for (int i = 0; i < levels.length; i++) {
      number += (~set >> i & 1) * levels[i] * space.stride(i);
    }
    return number;
  }

  /** Returns the expected amount in each state. */
  double[] tabulate(Amount amount) {
    double[] amounts = new double[decided.length];
    int[] levels = space.levels(0);
    for (int state = 0; state < amounts.length; state++, space.advance(levels)) {
      amounts[state] = amount.of(levels, policy.set(state));
    }
    for (int state : policy.mixes().keySet()) {
      amounts[state] = 0;
      for (PolicyTable.Share share : policy.shares(state)) {
        amounts[state] += share.probability() * amount.of(space.levels(state), share.set());
      }
    }
    return amounts;
  }

  /** Sets {@code expected} to next period's expected value, by the levels after the decision. */
  void expect(double[] values, double[] expected) {
    overWear(values, expected, false);
  }

  /** Returns a state's expected next value, given the result of {@link #expect}. */
  double next(int state, double[] expected) {
    if (policy.mixes().isEmpty()) {
      return expected[decided[state]];
    }
    double mean = 0;
    for (PolicyTable.Share share : policy.shares(state)) {
      mean += share.probability() * expected[after(space.levels(state), share.set())];
    }
    return mean;
  }

  /** Sets {@code next} to the distribution one period on, for a policy that does not randomise. */
  void advance(double[] distribution, double[] scratch, double[] next) {
    Arrays.fill(scratch, 0);
    for (int state = 0; state < decided.length; state++) {
      scratch[decided[state]] += distribution[state];
    }
    overWear(scratch, next, true);
  }

  /** Returns whether a set holds the start, and no state in it leads out of it. */
  boolean isClosed(BitSet states) {
    double[] outside = new double[decided.length];
    double[] leaving = new double[decided.length];
    Arrays.setAll(outside, state -> states.get(state) ? 0 : 1);
    expect(outside, leaving);
    return states.get(0) && states.stream().allMatch(state -> next(state, leaving) == 0);
  }

  /** Under one draw, the less likely to wear stay whenever a likelier one does: Horner's scheme. */
  private void overWear(double[] from, double[] to, boolean forwards) {
    if (!nested) {
      System.arraycopy(from, 0, to, 0, to.length);
      for (int i = 0; i < wear.length; i++) {
        along(i, wear[i], to, forwards);
      }
      return;
    }
    Arrays.fill(to, 0);
    double above = 1;
    for (int i : order) {
      addTimes(to, above - wear[i], from);
      along(i, 0, to, forwards);
      above = wear[i];
    }
    addTimes(to, above, from);
  }

  private static void addTimes(double[] sum, double times, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * vector[i];
    }
  }

  /** Applies one component's wear in place: forwards to probabilities, or backwards to values. */
  private void along(int component, double chance, double[] vector, boolean forwards) {
    int stride = space.stride(component);
    int span = stride * space.limit(component);
    for (int start = 0; start < vector.length; start += span) {
      if (forwards) {
        for (int i = start + stride; i < start + span; i++) {
          vector[i - stride] += (1 - chance) * vector[i];
          vector[i] *= chance;
        }
      } else {
        for (int i = start + span - 1; i >= start + stride; i--) {
          vector[i] = chance * vector[i] + (1 - chance) * vector[i - stride];
        }
      }
    }
  }
}
