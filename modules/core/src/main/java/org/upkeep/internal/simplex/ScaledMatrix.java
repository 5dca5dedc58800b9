package org.upkeep.internal.simplex;

import java.util.Arrays;
import org.upkeep.linear.LinearModel;

/**
 * A model's matrix with a slack for each row, so that every row reads {@code a'x - s = 0}, scaled
 * by powers of two until its entries are near 1 in the geometric mean.
 */
final class ScaledMatrix {
  private static final int PASSES = 4;

  final SparseVectors rows = new SparseVectors();
  final SparseVectors columns;

  /** By variable: the model's units in one scaled unit. */
  final double[] unit;

  ScaledMatrix(LinearModel model) {
    int n = model.columnCount();
    unit = new double[n + model.rowCount()];
    Arrays.fill(unit, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      balance(model);
    }
    for (int i = 0; i < model.rowCount(); i++) {
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        rows.add(model.column(k), model.coefficient(k) * unit[model.column(k)] / unit[n + i]);
      }
      rows.add(n + i, -1);
      rows.finish();
    }
    columns = rows.transposed(unit.length);
  }

  private void balance(LinearModel model) {
    int n = model.columnCount();
    double[] least = new double[n];
    double[] most = new double[n];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int i = 0; i < model.rowCount(); i++) {
      double smallest = Double.POSITIVE_INFINITY;
      double largest = 0;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        double size = Math.abs(model.coefficient(k)) * unit[model.column(k)];
        smallest = Math.min(smallest, size);
        largest = Math.max(largest, size);
      }
      unit[n + i] = middle(smallest, largest);
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        int j = model.column(k);
        double size = Math.abs(model.coefficient(k)) / unit[n + i];
        least[j] = Math.min(least[j], size);
        most[j] = Math.max(most[j], size);
      }
    }
    for (int j = 0; j < n; j++) {
      unit[j] = 1 / middle(least[j], most[j]);
    }
  }

  /** Returns a power of two near the geometric mean of two sizes, or 1 if there are none. */
  static double middle(double smallest, double largest) {
    int exponent = (Math.getExponent(smallest) + Math.getExponent(largest)) / 2;
    return largest == 0 ? 1 : Math.scalb(1.0, Math.max(-200, Math.min(200, exponent)));
  }
}
