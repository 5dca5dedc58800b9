package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;

/**
 * Reads the best decisions off the least costs, so that no sweep has to carry them.
 *
 * <p>Putting a component at position 0 forces its replacement, which can only raise the least cost.
 * If it stays the same, some best decision replaces that component. Trying each component once thus
 * ends at a best decision. The minimisation only copies numbers, so the comparison is exact.
 */
final class GreedyPolicy {
  private final double[][] least;
  private final int[] resultRow;
  private final int width;
  private final int[] rowSets;
  private final int[] columnSets;
  private final int[][] rowMoves;
  private final int[][] columnMoves;
  private final int columnOfAll;

  /** The cost of replacing everything, where that is allowed apart from the minimisation. */
  private final double costOfAll;

  /** Takes the working matrix as a sweep that chose its decisions left it. */
  GreedyPolicy(Layout layout, double[][] least, double costOfAll) {
    int[] order = layout.columnOrder();
    int[] columnOf = layout.columnOf();
    int[] innerSets = layout.inner().replaced();
    this.least = least;
    this.costOfAll = costOfAll;
    columnOfAll = columnOf[0];
    resultRow = layout.rows().results();
    width = layout.inner().states().size();
    rowSets = layout.rows().replaced();
    columnSets = Arrays.stream(order).map(decision -> innerSets[decision]).toArray();
    rowMoves = layout.rows().replacements();
    columnMoves =
        Arrays.stream(layout.inner().replacements())
            .map(move -> Arrays.stream(order).map(decision -> columnOf[move[decision]]).toArray())
            .toArray(int[][]::new);
  }

  /** Writes the sets to replace for one row of states. */
  void decide(int row, int[] sets) {
    int[] rows = new int[width];
    int[] columns = new int[width];
    locate(row, rows, columns);
    for (int column = 0; column < width; column++) {
      sets[row * width + column] = rowSets[rows[column]] | columnSets[columns[column]];
    }
  }

  /** Returns the best decisions as a rule, which outlives the least costs. */
  FixedRule held() {
    int[][] rows = new int[resultRow.length][width];
    int[][] columns = new int[resultRow.length][width];
    for (int row = 0; row < rows.length; row++) {
      locate(row, rows[row], columns[row]);
    }
    return (costs, row, result) -> {
      for (int column = 0; column < result.length; column++) {
        result[column] = costs[rows[row][column]][columns[row][column]];
      }
    };
  }

  /**
   * Takes one component at a time across the row, so that the look-ups do not wait on each other.
   */
  private void locate(int row, int[] rows, int[] columns) {
    double[] best = least[resultRow[row]];
    Arrays.fill(rows, resultRow[row]);
    Arrays.setAll(columns, column -> column);
    for (int[] move : rowMoves) {
      for (int column = 0; column < width; column++) {
        int moved = move[rows[column]];
        rows[column] = least[moved][column] == best[column] ? moved : rows[column];
      }
    }
    for (int[] move : columnMoves) {
      for (int column = 0; column < width; column++) {
        int moved = move[columns[column]];
        columns[column] = least[rows[column]][moved] == best[column] ? moved : columns[column];
      }
    }
    for (int column = 0; column < width; column++) {
      if (costOfAll < best[column]) {
        rows[column] = 0;
        columns[column] = columnOfAll;
      }
    }
  }
}
