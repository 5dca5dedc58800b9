package org.upkeep.io.internal.vipr;

import static java.math.BigInteger.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A fraction p/q with q above 0. Reducing long numbers would cost more than all else, so only
 * {@link #reduced} ones can be compared with {@code equals}.
 */
record Rational(BigInteger p, BigInteger q) implements Comparable<Rational> {
  static final Rational ZERO = of(BigInteger.ZERO);

  /** About 200,000 digits. */
  private static final int MOST_BITS = 665_000;

  private static final int QUICK_TO_REDUCE = 4096;
  private static final int SLOW_TO_FACTOR = 100_000;
  private static final int EUCLID_STEPS = 500;

  static Rational of(BigInteger whole) {
    return new Rational(whole, ONE);
  }

  static Rational of(BigDecimal value) {
    return of(value, BigDecimal.ONE).reduced();
  }

  static Rational of(BigDecimal numerator, BigDecimal denominator) {
    int scale = Math.max(numerator.scale(), denominator.scale());
    return new Rational(
        numerator.setScale(scale).unscaledValue(), denominator.setScale(scale).unscaledValue());
  }

  /** Returns a common multiple of two denominators: the least, unless that is slow to find. */
  static BigInteger common(BigInteger a, BigInteger b) {
    if (a.equals(b) || a.mod(b).signum() == 0) {
      return a;
    }
    BigInteger common = a.multiply(b.divide(sharedFactor(a, b)));
    if (common.bitLength() > MOST_BITS) {
      throw new ArithmeticException("a common denominator is past the limit of 200,000 digits");
    }
    return common;
  }

  /** Euclid's method ends soon on long numbers only if they share nearly all their factors. */
  private static BigInteger sharedFactor(BigInteger a, BigInteger b) {
    for (int step = 0; Math.min(a.bitLength(), b.bitLength()) > SLOW_TO_FACTOR; step++) {
      if (step == EUCLID_STEPS) {
        return ONE;
      }
      BigInteger rest = a.mod(b);
      a = b;
      b = rest;
    }
    return a.gcd(b);
  }

  /** Returns the numerator that this has over a multiple of its denominator. */
  BigInteger over(BigInteger denominator) {
    return denominator.equals(q) ? p : p.multiply(denominator.divide(q));
  }

  Rational plus(Rational other) {
    BigInteger common = common(q, other.q);
    return new Rational(over(common).add(other.over(common)), common);
  }

  Rational times(BigInteger factor) {
    return new Rational(p.multiply(factor), q);
  }

  Rational times(int factor) {
    return times(BigInteger.valueOf(factor));
  }

  Rational dividedBy(BigInteger positive) {
    return new Rational(p, q.multiply(positive));
  }

  int signum() {
    return p.signum();
  }

  boolean isWhole() {
    return p.mod(q).signum() == 0;
  }

  /** Rounds up to a whole number if the direction is 1, and down if it is -1. */
  Rational rounded(int direction) {
    BigInteger floor = p.subtract(p.mod(q)).divide(q);
    return of(direction > 0 && !isWhole() ? floor.add(ONE) : floor);
  }

  Rational reduced() {
    BigInteger factor = p.gcd(q);
    return new Rational(p.divide(factor), q.divide(factor));
  }

  double doubleValue() {
    return new BigDecimal(p).divide(new BigDecimal(q), MathContext.DECIMAL128).doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return p.multiply(other.q).compareTo(other.p.multiply(q));
  }

  @Override
  public String toString() {
    Rational shown = q.bitLength() <= QUICK_TO_REDUCE ? reduced() : this;
    return shown.q.equals(ONE) ? shown.p.toString() : shown.p + "/" + shown.q;
  }
}
