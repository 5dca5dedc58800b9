package org.upkeep.component.internal.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;

/**
 * The expectation under one shared draw: a weighted sum of at most n + 1 shifted copies of the
 * values, one for each stretch of the draw between two wear probabilities.
 */
final class NestedWear {
  private final double[] probability;
  private final int[][] nextRow;
  private final int[][] nextColumn;

  NestedWear(ComponentReplacement system, Layout layout) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                IntStream.range(0, system.components().size())
                    .mapToDouble(system::wearProbabilityOf))
            .sorted()
            .distinct()
            .toArray();
    probability = new double[cuts.length - 1];
    nextRow = new int[probability.length][];
    nextColumn = new int[probability.length][];
    for (int k = 0; k < probability.length; k++) {
      double draw = cuts[k];
      Axes.Move wear =
          (i, level) -> level == 0 || system.wearProbabilityOf(i) > draw ? level : level - 1;
      probability[k] = cuts[k + 1] - draw;
      nextRow[k] = layout.rows().moves(wear);
      nextColumn[k] = layout.inner().moves(wear);
    }
  }

  /** Fills one row of expectations, in decision order, from the values in state order. */
  void expect(double[][] values, int row, double[] result) {
    Arrays.fill(result, 0);
    for (int k = 0; k < probability.length; k++) {
      double[] source = values[nextRow[k][row]];
      int[] columns = nextColumn[k];
      double weight = probability[k];
      for (int column = 0; column < result.length; column++) {
        result[column] += weight * source[columns[column]];
      }
    }
  }
}
