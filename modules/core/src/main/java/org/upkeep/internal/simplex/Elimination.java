package org.upkeep.internal.simplex;

import java.util.Arrays;

/**
 * The active part of a sparse matrix during Gaussian elimination, with pivots chosen to keep it
 * sparse (Markowitz, 1957). Columns hold values; rows hold only the columns that meet them.
 */
final class Elimination {
  /** How many of the shortest columns are searched for a pivot. */
  private static final int SEARCHED = 4;

  private final Field field;
  private final Budget budget;
  private final int[][] columnRows;
  private final double[][] columnValues;
  private final int[] columnLength;
  private final boolean[] retired;

  /** A row lists retired columns too; its count leaves them out. */
  private final int[][] rowColumns;

  private final int[] rowLength;
  private final int[] rowCount;

  /** The admitted columns, in a doubly linked list for each length. */
  private final int[] first;

  private final int[] next;
  private final int[] previous;
  private int admitted;
  private int listed;
  private final int[] singletonRows;
  private int singletons;

  /** One more than a row's place in the column that is being updated, or 0. */
  private final int[] place;

  /** An entry to eliminate with; its column is a place among the candidates. */
  record Pivot(int row, int column, double value) {
    static final Pivot NONE = new Pivot(-1, -1, 0);
  }

  Elimination(Field field, Budget budget, int rows, SparseVectors matrix, int[] candidates) {
    this.field = field;
    this.budget = budget;
    int columns = candidates.length;
    columnRows = new int[columns][];
    columnValues = new double[columns][];
    columnLength = new int[columns];
    retired = new boolean[columns];
    rowColumns = new int[rows][];
    rowLength = new int[rows];
    rowCount = new int[rows];
    first = new int[rows + 2];
    next = new int[columns];
    previous = new int[columns];
    singletonRows = new int[rows];
    place = new int[rows];
    Arrays.fill(first, -1);
    Arrays.fill(rowColumns, new int[0]);
    for (int j = 0; j < columns; j++) {
      int start = matrix.start(candidates[j]);
      int length = matrix.end(candidates[j]) - start;
      columnRows[j] = new int[length];
      columnValues[j] = new double[length];
      for (int k = start; k < start + length; k++) {
        append(matrix.index(k), j, matrix.value(k));
      }
      budget.spend(60 + 12L * length);
    }
    for (int i = 0; i < rows; i++) {
      noteSingleton(i);
    }
  }

  /** Lets the columns before this one give pivots. */
  void admit(int end) {
    while (admitted < end) {
      link(admitted++);
    }
  }

  /** Returns the next pivot, or none once every admitted column is used or dependent. */
  Pivot choose() {
    while (first[1] < 0 && singletons > 0) {
      Pivot pivot = inSingletonRow(singletonRows[--singletons]);
      if (pivot.row() >= 0) {
        return pivot;
      }
    }
    Pivot best = Pivot.NONE;
    long leastFill = Long.MAX_VALUE;
    int searched = 0;
    for (int length = 0; length < first.length && searched < Math.min(SEARCHED, listed); length++) {
      for (int j = first[length]; j >= 0 && searched < SEARCHED; j = next[j]) {
        Pivot pivot = bestIn(j);
        if (pivot.row() < 0) {
          retire(j);
          continue;
        }
        long fill = (length - 1L) * (rowCount[pivot.row()] - 1);
        if (fill == 0) {
          return pivot;
        }
        best = fill < leastFill ? pivot : best;
        leastFill = Math.min(fill, leastFill);
        searched++;
      }
    }
    return best;
  }

  /** Eliminates with a pivot, and adds its multipliers and the rest of its row to the factors. */
  void eliminate(Pivot pivot, double inverse, SparseVectors lower, SparseVectors upper) {
    int p = pivot.row();
    int q = pivot.column();
    for (int k = 0; k < columnLength[q]; k++) {
      if (columnRows[q][k] != p && columnValues[q][k] != 0) {
        lower.add(columnRows[q][k], field.product(columnValues[q][k], inverse));
      }
    }
    lower.finish();
    retire(q);
    for (int k = 0; k < rowLength[p]; k++) {
      int j = rowColumns[p][k];
      if (!retired[j]) {
        unlink(j);
        double entry = remove(p, j);
        if (entry != 0) {
          upper.add(j, entry);
          subtractLast(lower, entry, j);
        }
        link(j);
      }
    }
    upper.finish();
    rowCount[p] = 0;
  }

  private Pivot inSingletonRow(int row) {
    for (int k = 0; rowCount[row] == 1 && k < rowLength[row]; k++) {
      int j = rowColumns[row][k];
      if (!retired[j] && j < admitted) {
        Pivot pivot = bestIn(j);
        return pivot.row() >= 0 && rowCount[pivot.row()] == 1 ? pivot : Pivot.NONE;
      }
    }
    return Pivot.NONE;
  }

  /** Returns the column's acceptable entry in the shortest row. */
  private Pivot bestIn(int column) {
    int[] rows = columnRows[column];
    double[] values = columnValues[column];
    double largest = 0;
    for (int k = 0; k < columnLength[column]; k++) {
      largest = Math.max(largest, Math.abs(values[k]));
    }
    double least = field.leastPivot(largest);
    int best = -1;
    for (int k = 0; k < columnLength[column]; k++) {
      if (Math.abs(values[k]) >= least && (best < 0 || rowCount[rows[k]] < rowCount[rows[best]])) {
        best = k;
      }
    }
    budget.spend(10 + 2L * columnLength[column]);
    return best < 0 ? Pivot.NONE : new Pivot(rows[best], column, values[best]);
  }

  private void subtractLast(SparseVectors multipliers, double factor, int column) {
    int start = multipliers.start(multipliers.count() - 1);
    int length = columnLength[column];
    if (start == multipliers.entries()) {
      return;
    }
    for (int k = 0; k < length; k++) {
      place[columnRows[column][k]] = k + 1;
    }
    for (int k = start; k < multipliers.entries(); k++) {
      int at = place[multipliers.index(k)] - 1;
      if (at < 0) {
        append(multipliers.index(k), column, field.minusProduct(0, multipliers.value(k), factor));
      } else {
        double[] values = columnValues[column];
        values[at] = field.minusProduct(values[at], multipliers.value(k), factor);
      }
    }
    for (int k = 0; k < length; k++) {
      place[columnRows[column][k]] = 0;
    }
    budget.spend(2L * length + 2L * (multipliers.entries() - start));
  }

  private void append(int row, int column, double value) {
    int length = columnLength[column]++;
    if (length == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * length + 2);
      columnValues[column] = Arrays.copyOf(columnValues[column], 2 * length + 2);
    }
    columnRows[column][length] = row;
    columnValues[column][length] = value;
    if (rowLength[row] == rowColumns[row].length) {
      rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * rowLength[row] + 4);
    }
    rowColumns[row][rowLength[row]++] = column;
    rowCount[row]++;
  }

  private double remove(int row, int column) {
    int at = 0;
    while (columnRows[column][at] != row) {
      at++;
    }
    double value = columnValues[column][at];
    int last = --columnLength[column];
    columnRows[column][at] = columnRows[column][last];
    columnValues[column][at] = columnValues[column][last];
    return value;
  }

  private void retire(int column) {
    unlink(column);
    retired[column] = true;
    for (int k = 0; k < columnLength[column]; k++) {
      rowCount[columnRows[column][k]]--;
      noteSingleton(columnRows[column][k]);
    }
  }

  private void noteSingleton(int row) {
    if (rowCount[row] == 1 && singletons < singletonRows.length) {
      singletonRows[singletons++] = row;
    }
  }

  private void link(int column) {
    if (column < admitted) {
      int head = first[columnLength[column]];
      next[column] = head;
      previous[column] = -1;
      if (head >= 0) {
        previous[head] = column;
      }
      first[columnLength[column]] = column;
      listed++;
    }
  }

  /** Leaves the column's own links as they are, so that a walk of its list can go on. */
  private void unlink(int column) {
    if (column < admitted) {
      if (previous[column] >= 0) {
        next[previous[column]] = next[column];
      } else {
        first[columnLength[column]] = next[column];
      }
      if (next[column] >= 0) {
        previous[next[column]] = previous[column];
      }
      listed--;
    }
  }
}
