package org.upkeep.io.internal.model;

import java.util.Arrays;
import org.upkeep.linear.LinearModel;

/** A compressed matrix: vector {@code v} has the entries from {@code start[v]} to the next's. */
final class SparseMatrix {
  final int[] start;
  final int[] index;
  final double[] value;

  private SparseMatrix(int vectors, int entries) {
    start = new int[vectors + 2];
    index = new int[entries];
    value = new double[entries];
  }

  /** Groups entries by their vector, keeping their order: a counting sort, in linear time. */
  static SparseMatrix group(int vectors, int entries, int[] vector, int[] index, double[] value) {
    var matrix = new SparseMatrix(vectors, entries);
    for (int k = 0; k < entries; k++) {
      matrix.start[vector[k] + 2]++;
    }
    matrix.accumulate();
    for (int k = 0; k < entries; k++) {
      matrix.place(vector[k], index[k], value[k]);
    }
    return matrix;
  }

  /** Returns a model's matrix by columns. */
  static SparseMatrix columnsOf(LinearModel model) {
    var matrix = new SparseMatrix(model.columnCount(), model.nonzeroCount());
    for (int k = 0; k < model.nonzeroCount(); k++) {
      matrix.start[model.column(k) + 2]++;
    }
    matrix.accumulate();
    for (int i = 0; i < model.rowCount(); i++) {
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        matrix.place(model.column(k), i, model.coefficient(k));
      }
    }
    return matrix;
  }

  boolean sameVectors(int a, int b) {
    return Arrays.equals(index, start[a], start[a + 1], index, start[b], start[b + 1])
        && Arrays.equals(value, start[a], start[a + 1], value, start[b], start[b + 1]);
  }

  /** Leaves each vector's start one place late, where {@link #place} turns it into its end. */
  private void accumulate() {
    for (int v = 2; v < start.length; v++) {
      start[v] += start[v - 1];
    }
  }

  private void place(int vector, int position, double entry) {
    int k = start[vector + 1]++;
    index[k] = position;
    value[k] = entry;
  }
}
