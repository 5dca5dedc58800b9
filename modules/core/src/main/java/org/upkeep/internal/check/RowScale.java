package org.upkeep.internal.check;

import org.upkeep.linear.Point;

/**
 * Gathers a row's terms, to judge the row on its own scale: with tiny coefficients any point would
 * pass a fixed tolerance, and with huge ones no real number would. The smallest coefficient sets
 * that scale, so that a big M earns nothing.
 */
final class RowScale {
  /** Integer terms are exact, so they earn only the error of adding them up. */
  private static final double ROUNDING = 1e-12;

  private double largest;
  private double smallest = Double.POSITIVE_INFINITY;
  private double continuous = -1;
  private double integer;

  void add(Point point, int column, double coefficient) {
    double a = Math.abs(coefficient);
    double term = a * Math.abs(point.value(column));
    largest = Math.max(largest, a);
    smallest = Math.min(smallest, a);
    if (point.model().isInteger(column)) {
      integer += term;
    } else {
      continuous = Math.max(continuous, term);
    }
  }

  double tolerance(double relative) {
    double scale =
        Math.max(Math.min(1, largest), continuous < 0 ? 0 : Math.max(smallest, continuous));
    return largest == 0 ? LinearCheck.EMPTY_ROW_TOLERANCE : relative * scale + ROUNDING * integer;
  }
}
