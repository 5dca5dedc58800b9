package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a column, or the sides of a row.
 *
 * @param lower null if there is none
 * @param upper null if there is none
 */
public record Interval(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
  public static Interval asWritten(double lower, double upper) {
    return new Interval(
        Double.isFinite(lower) ? Decimals.asWritten(lower) : null,
        Double.isFinite(upper) ? Decimals.asWritten(upper) : null);
  }

  /** Returns the end at which a term with this sign is least, or null if it falls for ever. */
  public @Nullable BigDecimal least(int sign) {
    return sign > 0 ? lower : upper;
  }

  /** Returns -1 for a value below this interval, 1 for one above it, and 0 for one within. */
  public int locate(Fraction value) {
    if (lower != null && value.compareTo(lower) < 0) {
      return -1;
    }
    return upper != null && value.compareTo(upper) > 0 ? 1 : 0;
  }

  public boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  public boolean isPoint() {
    return lower != null && upper != null && lower.compareTo(upper) == 0;
  }

  public double lowerValue() {
    return lower == null ? Double.NEGATIVE_INFINITY : lower.doubleValue();
  }

  public double upperValue() {
    return upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
  }

  Interval atLeast(BigDecimal value) {
    return new Interval(lower == null ? value : lower.max(value), upper);
  }

  Interval atMost(BigDecimal value) {
    return new Interval(lower, upper == null ? value : upper.min(value));
  }

  /** Returns the narrowest interval that holds the same multiples of a positive step. */
  Interval roundedTo(BigDecimal step) {
    return new Interval(
        lower == null ? null : lower.divide(step, 0, RoundingMode.CEILING).multiply(step),
        upper == null ? null : upper.divide(step, 0, RoundingMode.FLOOR).multiply(step));
  }

  /** Moves each end outward, by its own rounding error and a margin. */
  Interval widened(BigDecimal margin) {
    return new Interval(
        lower == null ? null : lower.subtract(Decimals.roundingError(lower)).subtract(margin),
        upper == null ? null : upper.add(Decimals.roundingError(upper)).add(margin));
  }
}
