package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;

/** How the whole system goes from the levels after a decision to its next state. */
abstract sealed class Wear permits IndependentDraws, SharedDraw {
  /** Takes one outcome of a period. */
  @FunctionalInterface
  interface Outcomes {
    void accept(int state, double chance);
  }

  final StateSpace states;
  final DecisionSpace decisions;
  final Threads threads;
  final Transitions[] components;

  Wear(ComponentReplacement system, PolicyTable policy) {
    this.states = policy.space();
    this.decisions = new DecisionSpace(system, states);
    this.threads = Threads.of(policy);
    this.components = new Transitions[states.components()];
    Arrays.setAll(components, i -> Transitions.of(system, i));
  }

  /** Returns the wear of a system, for working on a policy that fits it. */
  static Wear of(ComponentReplacement system, PolicyTable policy) {
    return system.dependence() == Dependence.NESTED
        ? new SharedDraw(system, policy)
        : new IndependentDraws(system, policy);
  }

  /** Sets {@code expected} to each decision's expectation of next period's value. */
  abstract void expect(double[] values, double[] expected);

  /** Sets {@code next} to the chance of each state, from that of each decision, which it spoils. */
  abstract void advance(double[] decided, double[] next);

  /** Returns the number of outcomes of a decision, or a little more. */
  abstract double countOutcomes(int[] after);

  /** Lists each possible next state. */
  abstract void outcomes(int[] after, Outcomes outcomes);

  /** Lists the next states that no earlier call has, and perhaps some that one has. */
  abstract void explore(int[] after, IntConsumer reached);

  /** Turns the levels after a decision into next period's, at random. */
  abstract void sample(int[] levels, SplittableRandom random);

  /** Returns about how many multiplications {@link #expect} makes. */
  double work() {
    double moves = 0;
    for (int i = 0; i < components.length; i++) {
      moves += (double) components[i].first(decisions.length(i)) / decisions.length(i);
    }
    return moves * decisions.size();
  }
}
