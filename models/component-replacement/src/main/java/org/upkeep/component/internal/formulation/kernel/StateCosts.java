package org.upkeep.component.internal.formulation.kernel;

import org.upkeep.component.ComponentReplacement;

/** What a period costs before its decision: the limit costs, and downtime. */
final class StateCosts {
  private final double[] byRow;
  private final int[] rowsAtLimit;

  /** By the number of components at their limit in the row, what each column adds. */
  private final double[][] byColumn;

  StateCosts(ComponentReplacement system, Layout layout) {
    Axes.Term limitCost =
        (i, level) -> level == system.wearLimitOf(i) ? system.components().get(i).limitCost() : 0;
    byRow = layout.rows().states().sums(limitCost);
    rowsAtLimit = layout.rows().atLimit();
    double[] limitCosts = layout.inner().states().sums(limitCost);
    int[] columnsAtLimit = layout.inner().atLimit();
    int spare = system.components().size() - system.neededToWork();
    byColumn = new double[layout.rows().count() + 1][limitCosts.length];
    for (int inRow = 0; inRow < byColumn.length; inRow++) {
      for (int column = 0; column < limitCosts.length; column++) {
        boolean down = inRow + columnsAtLimit[column] > spare;
        byColumn[inRow][column] = limitCosts[column] + (down ? system.downtimeCost() : 0);
      }
    }
  }

  /** Sets {@code change} to these costs plus those of the decisions, less the values. */
  void change(double[] change, int row, double[] decided, double[] values) {
    Rows.difference(change, decided, values, byColumn[rowsAtLimit[row]], byRow[row]);
  }
}
