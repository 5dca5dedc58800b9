package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** What a {@code double} in a model stands for. */
public final class Decimals {
  /** No two decimals of this many digits give the same double. */
  private static final int DISTINCT_DIGITS = 15;

  /** A fraction with this many digits was rounded by the program that wrote it. */
  private static final int ROUNDED_DIGITS = 12;

  private static final BigDecimal LEAST_RELATIVE_ERROR = new BigDecimal("1e-14");

  private Decimals() {}

  /** Returns the shortest decimal that gives a finite double, so that 0.1 is a tenth. */
  public static BigDecimal asWritten(double value) {
    double power = 1;
    for (int places = 0; places <= 22 && Math.abs(value * power) < 1e15; places++, power *= 10) {
      double digits = Math.rint(value * power);
      if (digits / power == value) {
        return BigDecimal.valueOf((long) digits, places);
      }
    }
    // Before JDK 19, Double.toString sometimes gives a digit too many.
    var binary = new BigDecimal(value);
    for (int digits = DISTINCT_DIGITS; ; digits++) {
      BigDecimal decimal = binary.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (decimal.doubleValue() == value) {
        return decimal.stripTrailingZeros();
      }
    }
  }

  /** Returns how far a number may be from the one that was meant: 0 unless it was rounded. */
  public static BigDecimal roundingError(BigDecimal written) {
    if (written.scale() <= 0 || written.precision() < ROUNDED_DIGITS) {
      return BigDecimal.ZERO;
    }
    BigDecimal halfOfLastDigit = BigDecimal.valueOf(5, written.scale() + 1);
    return halfOfLastDigit.max(written.abs().multiply(LEAST_RELATIVE_ERROR));
  }

  /** Returns the greatest number of which all are whole multiples, or 0 if all are 0. */
  public static BigDecimal commonStep(List<BigDecimal> values) {
    int scale = 0;
    for (BigDecimal value : values) {
      scale = Math.max(scale, value.scale());
    }
    BigInteger step = BigInteger.ZERO;
    for (int k = 0; k < values.size() && !step.equals(BigInteger.ONE); k++) {
      step = step.gcd(values.get(k).setScale(scale).unscaledValue());
    }
    return new BigDecimal(step, scale);
  }
}
