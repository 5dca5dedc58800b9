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
      double cost = least[row][column];
      int toRow = row;
      int toColumn = column;
      for (int[] move : rowMoves) {
        toRow = least[move[toRow]][column] == cost ? move[toRow] : toRow;
      }
      for (int[] move : columnMoves) {
        toColumn = least[toRow][move[toColumn]] == cost ? move[toColumn] : toColumn;
      }
      sets[row * width + column] = rowsAtLimit[toRow] | columnsAtLimit[toColumn];
    }
  }
}
