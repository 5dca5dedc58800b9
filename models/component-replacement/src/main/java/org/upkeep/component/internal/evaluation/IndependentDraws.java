package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.PolicyTable;

/** Wear by a draw for each component, so that a vector is moved one component at a time. */
final class IndependentDraws extends Wear {
  /** The lines that are worked on together, which makes the inner loops long. */
  private static final int BATCH = 128;

  /** For each component, the partly moved decisions that {@link #explore} has moved it from. */
  private final BitSet[] explored;

  IndependentDraws(ComponentReplacement system, PolicyTable policy) {
    super(system, policy);
    explored = new BitSet[components.length];
    Arrays.setAll(explored, i -> new BitSet());
  }

  @Override
  void expect(double[] values, double[] expected) {
    decisions.copy(values, expected, true);
    multiply(expected, false);
  }

  @Override
  void advance(double[] decided, double[] next) {
    multiply(decided, true);
    decisions.copy(next, decided, false);
  }

  private void multiply(double[] vector, boolean forwards) {
    for (int i = 0; i < components.length; i++) {
      int component = i;
      threads.run(
          decisions.lines(i), (from, to) -> multiply(vector, component, forwards, from, to));
    }
  }

  /** Applies one component's moves to some lines: forwards to chances, or backwards to values. */
  private void multiply(double[] vector, int component, boolean forwards, int from, int to) {
    Transitions moves = components[component];
    int length = decisions.length(component);
    int stride = decisions.stride(component);
    int[] starts = new int[Math.min(BATCH, to - from)];
    double[] sums = new double[length * starts.length];
    for (int line = from; line < to; line += starts.length) {
      int count = Math.min(starts.length, to - line);
      decisions.lineStarts(component, line, starts, count);
      Arrays.fill(sums, 0);
      for (int level = 0; level < length; level++) {
        for (int move = moves.first(level); move < moves.first(level + 1); move++) {
          int next = moves.target(move) - 1;
          int source = (forwards ? level : next) * stride;
          int target = (forwards ? next : level) * count;
          add(sums, target, moves.chance(move), vector, source, starts, count);
        }
      }
      for (int position = 0; position < length; position++) {
        store(vector, position * stride, starts, sums, position * count, count);
      }
    }
  }

  private static void add(
      double[] sums,
      int target,
      double chance,
      double[] vector,
      int source,
      int[] starts,
      int count) {
    for (int k = 0; k < count; k++) {
      sums[target + k] += chance * vector[source + starts[k]];
    }
  }

  private static void store(
      double[] vector, int target, int[] starts, double[] sums, int source, int count) {
    for (int k = 0; k < count; k++) {
      vector[target + starts[k]] = sums[source + k];
    }
  }

  @Override
  double countOutcomes(int[] after) {
    double count = 1;
    for (int i = 0; i < after.length; i++) {
      count *= components[i].first(after[i] + 1) - components[i].first(after[i]);
    }
    return count;
  }

  @Override
  void outcomes(int[] after, Outcomes outcomes) {
    branch(after, 0, 0, 1, outcomes);
  }

  private void branch(int[] after, int i, int state, double chance, Outcomes outcomes) {
    if (i == after.length) {
      outcomes.accept(state, chance);
      return;
    }
    Transitions moves = components[i];
    for (int move = moves.first(after[i]); move < moves.first(after[i] + 1); move++) {
      branch(
          after,
          i + 1,
          state + (moves.target(move) - 1) * states.stride(i),
          chance * moves.chance(move),
          outcomes);
    }
  }

  @Override
  void explore(int[] after, IntConsumer reached) {
    explore(after, 0, decisions.of(after, 0), 0, reached);
  }

  private void explore(int[] after, int i, int place, int state, IntConsumer reached) {
    if (i == after.length) {
      reached.accept(state);
    } else if (!explored[i].get(place)) {
      explored[i].set(place);
      Transitions moves = components[i];
      for (int move = moves.first(after[i]); move < moves.first(after[i] + 1); move++) {
        int position = moves.target(move) - 1;
        int moved = place + (position - after[i]) * decisions.stride(i);
        explore(after, i + 1, moved, state + position * states.stride(i), reached);
      }
    }
  }

  @Override
  void sample(int[] levels, SplittableRandom random) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] = components[i].next(levels[i], random.nextDouble());
    }
  }
}
