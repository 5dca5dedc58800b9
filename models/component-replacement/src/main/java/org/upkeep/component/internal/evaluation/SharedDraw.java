package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.PolicyTable;

/** Nested wear: a component wears only if all that are likelier to wear do. */
final class SharedDraw extends Wear {
  /** The components, the likeliest to wear first. */
  private final int[] order;

  /** For each k, the chance that just the first k in that order wear. */
  private final double[] chances;

  /** By component and level, what it adds to the next state's number if it wears, and if not. */
  private final int[][] worn;

  private final int[][] unworn;

  SharedDraw(ComponentReplacement system, PolicyTable policy) {
    super(system, policy);
    int count = components.length;
    order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -system.wearProbabilityOf(i)))
            .mapToInt(i -> i)
            .toArray();
    chances = new double[count + 1];
    Arrays.setAll(
        chances,
        k ->
            (k == 0 ? 1 : system.wearProbabilityOf(order[k - 1]))
                - (k == count ? 0 : system.wearProbabilityOf(order[k])));
    worn = new int[count][];
    unworn = new int[count][];
    for (int i = 0; i < count; i++) {
      Transitions moves = components[i];
      int stride = states.stride(i);
      worn[i] = new int[decisions.length(i)];
      unworn[i] = new int[decisions.length(i)];
      Arrays.setAll(worn[i], level -> (moves.target(moves.first(level + 1) - 1) - 1) * stride);
      Arrays.setAll(unworn[i], level -> (moves.target(moves.first(level)) - 1) * stride);
    }
  }

  @Override
  void expect(double[] values, double[] expected) {
    threads.run(
        expected.length,
        (from, to) -> {
          int[] after = decisions.levels(from);
          int[] next = new int[chances.length];
          for (int decision = from; decision < to; decision++, decisions.advance(after)) {
            nextStates(after, next);
            double mean = 0;
            for (int k = 0; k < next.length; k++) {
              mean += chances[k] * values[next[k]];
            }
            expected[decision] = mean;
          }
        });
  }

  @Override
  void advance(double[] decided, double[] next) {
    Arrays.fill(next, 0);
    int[] after = decisions.levels(0);
    for (int decision = 0; decision < decided.length; decision++, decisions.advance(after)) {
      double share = decided[decision];
      if (share != 0) {
        outcomes(after, (state, chance) -> next[state] += share * chance);
      }
    }
  }

  @Override
  double countOutcomes(int[] after) {
    return chances.length;
  }

  @Override
  void outcomes(int[] after, Outcomes outcomes) {
    int[] next = new int[chances.length];
    nextStates(after, next);
    for (int k = 0; k < next.length; k++) {
      if (chances[k] > 0) {
        outcomes.accept(next[k], chances[k]);
      }
    }
  }

  /** Fills in the state that follows from each of the {@link #chances}. */
  private void nextStates(int[] after, int[] next) {
    next[0] = 0;
    for (int i = 0; i < after.length; i++) {
      next[0] += unworn[i][after[i]];
    }
    for (int k = 0; k < order.length; k++) {
      int i = order[k];
      next[k + 1] = next[k] + worn[i][after[i]] - unworn[i][after[i]];
    }
  }

  @Override
  void explore(int[] after, IntConsumer reached) {
    outcomes(after, (state, chance) -> reached.accept(state));
  }

  @Override
  void sample(int[] levels, SplittableRandom random) {
    double draw = random.nextDouble();
    for (int i = 0; i < levels.length; i++) {
      levels[i] = components[i].next(levels[i], draw);
    }
  }
}
