package org.upkeep.component.internal.kernel;

/**
 * Reads the best decisions off the least costs, so that no sweep has to carry them.
 *
 * <p>Putting a component at its limit forces its replacement, which can only raise the least cost.
 * If it stays the same, some best decision replaces that component. Trying each component once thus
 * ends in a state whose best decision is to replace just what is at its limit. The minimisation
 * only copies numbers, so the comparison is exact.
 */
final class GreedyPolicy {
  private final int[] rowsAtLimit;
  private final int[] columnsAtLimit;
  private final int[][] rowMoves;
  private final int[][] columnMoves;

  /** With {@code choosing} false, the policy replaces only what is at its limit. */
  GreedyPolicy(Layout layout, boolean choosing) {
    rowsAtLimit = layout.rows().atLimit();
    columnsAtLimit = layout.inner().atLimit();
    rowMoves = choosing ? layout.rows().movesToLimit() : new int[0][];
    columnMoves = choosing ? layout.inner().movesToLimit() : new int[0][];
  }

  /** Writes the sets to replace for one row of states. */
  void decide(double[][] least, int row, int[] sets) {
    int width = columnsAtLimit.length;
    for (int column = 0; column < width; column++) {
      int toRow = targetRow(least, row, column);
      sets[row * width + column] =
          rowsAtLimit[toRow] | columnsAtLimit[targetColumn(least[toRow], column)];
    }
  }

  /** Returns the best decisions as a rule, which outlives the least costs. */
  FixedRule held(double[][] least) {
    int[][] rows = new int[least.length][columnsAtLimit.length];
    int[][] columns = new int[least.length][columnsAtLimit.length];
    for (int row = 0; row < least.length; row++) {
      for (int column = 0; column < columnsAtLimit.length; column++) {
        rows[row][column] = targetRow(least, row, column);
        columns[row][column] = targetColumn(least[rows[row][column]], column);
      }
    }
    return (forced, row, result) -> {
      for (int column = 0; column < result.length; column++) {
        result[column] = forced[rows[row][column]][columns[row][column]];
      }
    };
  }

  private int targetRow(double[][] least, int row, int column) {
    int target = row;
    for (int[] move : rowMoves) {
      target = least[move[target]][column] == least[row][column] ? move[target] : target;
    }
    return target;
  }

  private int targetColumn(double[] least, int column) {
    int target = column;
    for (int[] move : columnMoves) {
      target = least[move[target]] == least[column] ? move[target] : target;
    }
    return target;
  }
}
