package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.List;

/** A threshold rule, as a look-up of the one decision that it takes in each state. */
final class ThresholdRule implements FixedRule {
  private final int[] rowsAtLimit;
  private final int[] columnsAtLimit;
  private final int[] waitingRow;
  private final int[] actingRow;
  private final int[] actingColumn;

  ThresholdRule(Layout layout, List<Integer> thresholds) {
    Axes.Move join = (i, level) -> level >= thresholds.get(i) ? 0 : level;
    Axes rows = layout.rows();
    Axes inner = layout.inner();
    int[] columnOf = layout.columnOf();
    rowsAtLimit = rows.atLimit();
    columnsAtLimit = inner.atLimit();
    waitingRow = rows.results();
    actingRow = rows.states().moves(join, rows.decisions());
    actingColumn =
        Arrays.stream(inner.states().moves(join, inner.decisions()))
            .map(decision -> columnOf[decision])
            .toArray();
  }

  @Override
  public void decide(double[][] costs, int row, double[] result) {
    double[] waiting = costs[waitingRow[row]];
    double[] acting = costs[actingRow[row]];
    for (int column = 0; column < result.length; column++) {
      boolean acts = rowsAtLimit[row] + columnsAtLimit[column] > 0;
      result[column] = acts ? acting[actingColumn[column]] : waiting[column];
    }
  }
}
