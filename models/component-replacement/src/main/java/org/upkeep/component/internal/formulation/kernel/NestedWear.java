package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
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
    double[] cuts = WearMatrix.cuts(system);
    var wear = new WearMatrix[system.components().size()];
    Arrays.setAll(wear, i -> new WearMatrix(system, i));
    Axes rows = layout.rows();
    Axes inner = layout.inner();
    probability = new double[cuts.length - 1];
    nextRow = new int[probability.length][];
    nextColumn = new int[probability.length][];
    for (int k = 0; k < probability.length; k++) {
      double draw = cuts[k];
      Axes.Move next = (i, level) -> wear[i].next(level, draw) - 1;
      probability[k] = cuts[k + 1] - draw;
      nextRow[k] = rows.decisions().moves(next, rows.states());
      nextColumn[k] = inner.decisions().moves(next, inner.states());
    }
  }

  /** Fills one row of the decisions' expectations, from the states' values. */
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
