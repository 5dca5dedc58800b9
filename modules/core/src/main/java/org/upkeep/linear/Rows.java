package org.upkeep.linear;

import java.util.Arrays;

/**
 * A model's rows in compressed sparse row form. Terms are gathered into an open row, which {@link
 * #close} adds and {@link #discard} forgets.
 */
final class Rows {
  /** Searching a row this short for a repeated column is cheaper than a cache miss in a table. */
  private static final int SHORT_ROW = 16;

  final Names names;
  double[] lower = new double[16];
  double[] upper = new double[16];
  int[] start = new int[17];
  int[] column = new int[64];
  double[] coefficient = new double[64];
  private int end;

  /**
   * Where each column was last written in a long row. A slot counts only if it is in the open row.
   */
  private int[] slot = new int[16];

  Rows(Names names) {
    this.names = names;
  }

  int size() {
    return names.size();
  }

  void term(int j, double value) {
    int first = start[size()];
    int k = find(j, first);
    if (k >= 0) {
      coefficient[k] += value;
      return;
    }
    if (end == column.length) {
      column = Arrays.copyOf(column, 2 * end);
      coefficient = Arrays.copyOf(coefficient, column.length);
    }
    if (end - first >= SHORT_ROW) {
      slot = j < slot.length ? slot : Arrays.copyOf(slot, 2 * j);
      slot[j] = end;
    }
    column[end] = j;
    coefficient[end++] = value;
  }

  /** Returns a column's entry in the open row, or -1. */
  private int find(int j, int first) {
    for (int k = first; k < Math.min(end, first + SHORT_ROW); k++) {
      if (column[k] == j) {
        return k;
      }
    }
    int k = end - first > SHORT_ROW && j < slot.length ? slot[j] : -1;
    return k >= first && k < end && column[k] == j ? k : -1;
  }

  /** Returns a column whose coefficient in the open row is not finite, or -1. */
  int columnNotFinite() {
    for (int k = start[size()]; k < end; k++) {
      if (!Double.isFinite(coefficient[k])) {
        return column[k];
      }
    }
    return -1;
  }

  void discard() {
    end = start[size()];
  }

  int close(String stem, int[] indices, double from, double to) {
    int row = size();
    int kept = start[row];
    for (int k = kept; k < end; k++) {
      if (coefficient[k] != 0) {
        column[kept] = column[k];
        coefficient[kept++] = coefficient[k];
      }
    }
    end = kept;
    if (row == lower.length) {
      lower = Arrays.copyOf(lower, 2 * row);
      upper = Arrays.copyOf(upper, 2 * row);
      start = Arrays.copyOf(start, 2 * row + 1);
    }
    names.add(stem, indices);
    lower[row] = from;
    upper[row] = to;
    start[row + 1] = end;
    return row;
  }

  Rows copy() {
    var copy = new Rows(names.copy());
    copy.lower = lower.clone();
    copy.upper = upper.clone();
    copy.start = start.clone();
    copy.column = column.clone();
    copy.coefficient = coefficient.clone();
    copy.end = end;
    return copy;
  }
}
