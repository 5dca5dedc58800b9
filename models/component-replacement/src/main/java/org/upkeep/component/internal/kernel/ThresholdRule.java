package org.upkeep.component.internal.kernel;

import java.util.List;
import org.upkeep.component.ComponentReplacement;

/** A threshold rule, as a look-up of the one decision that it takes in each state. */
final class ThresholdRule implements FixedRule {
  private final int[] rowsAtLimit;
  private final int[] columnsAtLimit;
  private final int[] targetRow;
  private final int[] targetColumn;

  ThresholdRule(ComponentReplacement system, Layout layout, List<Integer> thresholds) {
    Axes.Move join =
        (i, position) -> position + 1 >= thresholds.get(i) ? system.wearLimitOf(i) - 1 : position;
    rowsAtLimit = layout.rows().atLimit();
    columnsAtLimit = layout.inner().atLimit();
    targetRow = layout.rows().moves(join);
    targetColumn = layout.inner().moves(join);
  }

  @Override
  public void decide(double[][] forced, int row, double[] result) {
    double[] waiting = forced[row];
    double[] acting = forced[targetRow[row]];
    for (int column = 0; column < result.length; column++) {
      boolean acts = (rowsAtLimit[row] | columnsAtLimit[column]) != 0;
      result[column] = acts ? acting[targetColumn[column]] : waiting[column];
    }
  }
}
