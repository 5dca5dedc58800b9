package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact quotient. It is not kept in lowest terms, which would cost more than all that is done
 * with it, so compare two with {@link #compareTo}.
 *
 * @param denominator above 0
 */
public record Fraction(BigDecimal numerator, BigDecimal denominator)
    implements Comparable<Fraction> {
  private static final MathContext BEYOND_DOUBLE = new MathContext(25);

  public Fraction {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("a denominator must be above 0");
    }
  }

  public static Fraction of(BigDecimal value) {
    return new Fraction(value, BigDecimal.ONE);
  }

  public Fraction plus(BigDecimal term) {
    return new Fraction(numerator.add(term.multiply(denominator)), denominator);
  }

  /** Returns the greatest whole number that is not above this. */
  public BigDecimal floor() {
    return numerator.divide(denominator, 0, RoundingMode.FLOOR);
  }

  /** Returns the least multiple of a positive step that is not below this. */
  public Fraction roundedUpTo(BigDecimal step) {
    return of(numerator.divide(denominator.multiply(step), 0, RoundingMode.CEILING).multiply(step));
  }

  public boolean isWhole() {
    return compareTo(floor()) == 0;
  }

  public int compareTo(BigDecimal other) {
    return numerator.compareTo(other.multiply(denominator));
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  public double doubleValue() {
    if (numerator.signum() == 0) {
      return 0;
    }
    // Only the leading bits are divided, so that no long number's decimal digits are counted.
    int above = spareBits(numerator);
    int below = spareBits(denominator);
    return shortened(numerator, above)
        .divide(shortened(denominator, below), BEYOND_DOUBLE)
        .multiply(BigDecimal.valueOf(2).pow(above - below, MathContext.DECIMAL128))
        .doubleValue();
  }

  private static int spareBits(BigDecimal value) {
    return Math.max(0, value.unscaledValue().bitLength() - 128);
  }

  private static BigDecimal shortened(BigDecimal value, int bits) {
    return new BigDecimal(value.unscaledValue().shiftRight(bits), value.scale());
  }

  /** Returns "p/q" in lowest terms, or "p" alone for a whole number. */
  @Override
  public String toString() {
    int scale = Math.max(numerator.scale(), denominator.scale());
    BigInteger p = numerator.setScale(scale).unscaledValue();
    BigInteger q = denominator.setScale(scale).unscaledValue();
    BigInteger common = p.gcd(q);
    return p.divide(common) + (q.equals(common) ? "" : "/" + q.divide(common));
  }
}
