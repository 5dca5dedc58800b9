package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.util.Arrays;

/** A vector of fractions over one denominator. Immutable. */
public final class ExactPoint {
  final BigDecimal[] numerators;
  final BigDecimal denominator;

  /** Takes a denominator above 0. */
  public ExactPoint(BigDecimal[] numerators, BigDecimal denominator) {
    this.numerators = numerators.clone();
    this.denominator = denominator;
  }

  /** Returns the point whose values are these finite numbers, as written. */
  public static ExactPoint asWritten(double[] values) {
    var numerators = new BigDecimal[values.length];
    Arrays.setAll(numerators, j -> Decimals.asWritten(values[j]));
    return new ExactPoint(numerators, BigDecimal.ONE);
  }

  public Fraction value(int index) {
    return new Fraction(numerators[index], denominator);
  }

  public BigDecimal numerator(int index) {
    return numerators[index];
  }

  public BigDecimal denominator() {
    return denominator;
  }

  /** Returns the first values, each rounded to a double. */
  public double[] doubleValues(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, j -> value(j).doubleValue());
    return values;
  }
}
