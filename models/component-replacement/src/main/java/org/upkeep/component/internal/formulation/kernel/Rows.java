package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;

/**
 * The kernel's inner loops. Each indexes all its arrays by the bare loop variable and does little
 * else, since that is the only shape that Java 17's compiler turns into vector instructions.
 */
final class Rows {
  private Rows() {}

  /** Turns {@code worn} into the mean of itself, with this probability, and {@code unworn}. */
  static void blend(double[] worn, double[] unworn, double probability) {
    for (int i = 0; i < worn.length; i++) {
      worn[i] = unworn[i] + probability * (worn[i] - unworn[i]);
    }
  }

  /** Sets {@code sum} to a weighted sum of some rows, three at a time to spare loads and stores. */
  static void weightedSum(double[] sum, double[][] rows, int[] chosen, double[] weights) {
    int k = (chosen.length - 1) % 3 + 1;
    switch (k) {
      case 1 -> set(sum, rows[chosen[0]], weights[0]);
      case 2 -> set(sum, rows[chosen[0]], weights[0], rows[chosen[1]], weights[1]);
      default ->
          set(
              sum,
              rows[chosen[0]],
              weights[0],
              rows[chosen[1]],
              weights[1],
              rows[chosen[2]],
              weights[2]);
    }
    for (; k < chosen.length; k += 3) {
      add(
          sum,
          rows[chosen[k]],
          weights[k],
          rows[chosen[k + 1]],
          weights[k + 1],
          rows[chosen[k + 2]],
          weights[k + 2]);
    }
  }

  private static void set(double[] sum, double[] x, double a) {
    for (int i = 0; i < x.length; i++) {
      sum[i] = a * x[i];
    }
  }

  private static void set(double[] sum, double[] x, double a, double[] y, double b) {
    for (int i = 0; i < x.length; i++) {
      sum[i] = a * x[i] + b * y[i];
    }
  }

  private static void set(
      double[] sum, double[] x, double a, double[] y, double b, double[] z, double c) {
    for (int i = 0; i < x.length; i++) {
      sum[i] = a * x[i] + b * y[i] + c * z[i];
    }
  }

  private static void add(
      double[] sum, double[] x, double a, double[] y, double b, double[] z, double c) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += a * x[i] + b * y[i] + c * z[i];
    }
  }

  /** Sets {@code result} to the lesser of {@code row} and a ceiling. */
  static void cap(double[] result, double[] row, double ceiling) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.min(row[i], ceiling);
    }
  }

  /** Returns some of the rows, in the given order. They are not copied. */
  static double[][] select(double[][] rows, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(row -> rows[row]).toArray(double[][]::new);
  }

  static void lower(double[] row, double[] ceiling) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.min(row[i], ceiling[i]);
    }
  }

  static void raise(double[] row, double[] floor) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(row[i], floor[i]);
    }
  }

  /** Sets {@code row} to {@code keep * row + scale * other + constant}. */
  static void combine(double[] row, double keep, double[] other, double scale, double constant) {
    for (int i = 0; i < row.length; i++) {
      row[i] = keep * row[i] + (scale * other[i] + constant);
    }
  }

  static void add(double[] row, double[] other) {
    for (int i = 0; i < row.length; i++) {
      row[i] += other[i];
    }
  }

  /** Sets {@code result} to {@code a - b + c + constant}. */
  static void difference(double[] result, double[] a, double[] b, double[] c, double constant) {
    for (int i = 0; i < result.length; i++) {
      result[i] = (a[i] - b[i]) + (c[i] + constant);
    }
  }

  /** Transposes a matrix, four rows at a time so that each look-up of a target row serves four. */
  static void transpose(double[][] from, double[][] to) {
    int row = 0;
    for (; row + 4 <= from.length; row += 4) {
      transpose(from[row], from[row + 1], from[row + 2], from[row + 3], to, row);
    }
    for (; row < from.length; row++) {
      double[] source = from[row];
      for (int i = 0; i < to.length; i++) {
        to[i][row] = source[i];
      }
    }
  }

  private static void transpose(
      double[] a, double[] b, double[] c, double[] d, double[][] to, int column) {
    for (int i = 0; i < to.length; i++) {
      double[] target = to[i];
      target[column + 3] = d[i];
      target[column + 2] = c[i];
      target[column + 1] = b[i];
      target[column] = a[i];
    }
  }
}
