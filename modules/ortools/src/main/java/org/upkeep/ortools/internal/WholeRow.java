package org.upkeep.ortools.internal;

import java.util.Arrays;
import org.upkeep.adapter.Decimals;
import org.upkeep.adapter.IntegerProgram;

/**
 * A linear function of bounded integers, scaled to whole coefficients, with what rounding lost.
 * Short decimals are scaled by a power of ten and lose nothing; anything else keeps as many binary
 * digits as the sums allow.
 */
final class WholeRow {
  /** Sums up to this size are exact in a double, and far from overflowing in CP-SAT. */
  private static final double LARGEST_SUM = 0x1p52;

  private final long[] coefficients;
  private final double scale;

  /** Over the domains, {@code scale * f(x) - whole(x)} lies between these. */
  private double leastError;

  private double mostError;

  WholeRow(IntegerProgram domains, int[] columns, double[] values) {
    double magnitude = 0;
    for (int k = 0; k < columns.length; k++) {
      double reach = Math.max(-domains.lower(columns[k]), domains.upper(columns[k]));
      magnitude += Math.abs(values[k]) * Math.max(1, reach);
    }
    double decimal = Decimals.commonScale(values);
    boolean exact = decimal > 0 && decimal * magnitude <= LARGEST_SUM;
    scale = exact ? decimal : Math.scalb(1.0, Math.getExponent(LARGEST_SUM / magnitude));
    coefficients = Arrays.stream(values).mapToLong(value -> Math.round(scale * value)).toArray();
    for (int k = 0; k < columns.length && !exact; k++) {
      double error = scale * values[k] - (double) coefficients[k];
      double atLower = error * domains.lower(columns[k]);
      double atUpper = error * domains.upper(columns[k]);
      leastError += Math.min(atLower, atUpper);
      mostError += Math.max(atLower, atUpper);
    }
  }

  long coefficient(int term) {
    return coefficients[term];
  }

  double scale() {
    return scale;
  }

  /** Returns a lower bound on the function, given one on the whole row. */
  double unscaledBound(long wholeBound) {
    return ((double) wholeBound + leastError) / scale;
  }

  /** Returns a lower side for the whole row that cuts off no point with {@code f(x) >= side}. */
  long atLeast(double side) {
    return clamped(Math.ceil(scale * (side - IntegerProgram.slack(Math.abs(side))) - mostError));
  }

  /** Returns an upper side for the whole row that cuts off no point with {@code f(x) <= side}. */
  long atMost(double side) {
    return clamped(Math.floor(scale * (side + IntegerProgram.slack(Math.abs(side))) - leastError));
  }

  private static long clamped(double side) {
    return (long) Math.max(-4 * LARGEST_SUM, Math.min(4 * LARGEST_SUM, side));
  }
}
