package org.upkeep.ortools.internal;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.upkeep.internal.adapter.IntegerProgram;

/**
 * A linear function of bounded integers, scaled to whole coefficients, with what rounding lost:
 * {@code scale * f(x)} lies between {@code whole(x) + leastError} and {@code whole(x) + mostError}.
 *
 * @param coefficients the whole coefficients
 * @param scale the factor applied before rounding
 * @param leastError the least that rounding takes away, over the variables' domains
 * @param mostError the most that it takes away
 * @param magnitude the largest total size of the unscaled terms
 */
record WholeRow(
    long[] coefficients, double scale, double leastError, double mostError, double magnitude) {
  /** Sums up to this size are exact in a double, and far from overflowing in CP-SAT. */
  private static final double LARGEST_SUM = 0x1p52;

  /** A product within this share of a whole number is that number, but for the last bit or two. */
  private static final double LAST_BITS = 0x1p-51;

  /** Scales by the least power of ten that makes all whole, or else as far as sums allow. */
  static WholeRow of(
      IntegerProgram domains, int count, IntUnaryOperator column, IntToDoubleFunction value) {
    double magnitude = 0;
    for (int k = 0; k < count; k++) {
      int j = column.applyAsInt(k);
      double reach = Math.max(1, Math.max(-domains.lower(j), domains.upper(j)));
      magnitude += Math.abs(value.applyAsDouble(k)) * reach;
    }
    double scale = scale(count, value, magnitude == 0 ? 1 : LARGEST_SUM / magnitude);
    long[] coefficients = new long[count];
    double least = 0;
    double most = 0;
    for (int k = 0; k < count; k++) {
      int j = column.applyAsInt(k);
      double scaled = scale * value.applyAsDouble(k);
      coefficients[k] = Math.round(scaled);
      double error = isWhole(scaled) ? 0 : scaled - (double) coefficients[k];
      least += Math.min(error * domains.lower(j), error * domains.upper(j));
      most += Math.max(error * domains.lower(j), error * domains.upper(j));
    }
    return new WholeRow(coefficients, scale, least, most, magnitude);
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

  private static double scale(int count, IntToDoubleFunction value, double largest) {
    double scale = 1;
    for (int k = 0; k < count && scale <= largest; k++) {
      while (scale <= largest && !isWhole(scale * value.applyAsDouble(k))) {
        scale *= 10;
      }
    }
    return scale <= largest ? scale : Math.scalb(1.0, Math.getExponent(largest));
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= LAST_BITS * Math.abs(value);
  }
}
