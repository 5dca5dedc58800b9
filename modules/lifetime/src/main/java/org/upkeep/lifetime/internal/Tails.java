package org.upkeep.lifetime.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.upkeep.lifetime.numerics.Quadrature;
import org.upkeep.lifetime.numerics.Roots;

/**
 * Special functions in scaled forms, which neither underflow nor cancel far in a tail. The
 * continued fractions are Legendre's for the incomplete gamma function and Laplace's for the normal
 * tail.
 */
public final class Tails {
  /** Below this, a probability is too near underflow to take its logarithm. */
  public static final double LEAST_PROBABILITY = 1e-290;

  /** From here a fraction is its first term. Near overflow, its iteration would never settle. */
  private static final double FIRST_TERM_ONLY = 1e18;

  /** Over less than this, a difference of two cumulative hazards would lose digits. */
  private static final double SHORT_LENGTH = 0.01;

  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

  private Tails() {}

  /** Returns R in Γ(a, x) = e^(−x) x^a / (x + 1 − a + R), for an x well above a. */
  public static double gammaRemainder(double a, double x) {
    if (a == 1 || x > FIRST_TERM_ONLY * (a + 1)) {
      return (a - 1) / x;
    }
    return (a - 1) / fraction(n -> Coefficient.of((n + 1) * (a - n - 1), x + 2 * n + 3 - a));
  }

  /** Returns e^x E₁(x). */
  public static double scaledExponentialIntegral(double x) {
    // E₁(x) is Γ(0, x). The library needs a above 0, and this a is 0 to every digit of the result.
    return x < 5
        ? Math.exp(x) * IncompleteGamma.Upper.value(1e-30, x)
        : 1 / (x + 1 + gammaRemainder(0, x));
  }

  /** Returns the standard normal distribution's hazard. */
  public static double normalHazard(double z) {
    return ROOT_TWO_OVER_PI / Erfcx.value(z / ROOT_TWO);
  }

  /** Returns the logarithm of the standard normal distribution's hazard. */
  public static double normalLogHazard(double z) {
    return z < -30 ? Math.log(ROOT_TWO_OVER_PI / 2) - z * z / 2 : Math.log(normalHazard(z));
  }

  /** Returns E[Z − z | Z &gt; z] for a standard normal Z, which is its hazard less z. */
  public static double normalMeanExcess(double z) {
    if (z > FIRST_TERM_ONLY) {
      return 1 / z;
    }
    return z < 10 ? normalHazard(z) - z : 1 / fraction(n -> Coefficient.of(n + 1, z));
  }

  /** Returns −ln P(Z &gt; z) for a standard normal Z. */
  public static double normalCumulativeHazard(double z) {
    return z < 0
        ? -Math.log1p(-Erfc.value(-z / ROOT_TWO) / 2)
        : z * z / 2 - Math.log(Erfcx.value(z / ROOT_TWO) / 2);
  }

  /** Returns the integral of the standard normal hazard from z over a length, however short. */
  public static double normalHazardOver(double z, double length) {
    if (length * (1 + Math.max(0, -z)) < SHORT_LENGTH) {
      return Quadrature.panel(u -> normalHazard(z + u), 0, length);
    }
    if (z <= 0 || Double.isInfinite(length)) {
      return normalCumulativeHazard(z + length) - normalCumulativeHazard(z);
    }
    return length * (z + length / 2) + Math.log(normalHazard(z + length) / normalHazard(z));
  }

  /** Returns the z at which −ln P(Z &gt; z) takes this value, for a standard normal Z. */
  public static double normalScore(double cumulativeHazard) {
    if (cumulativeHazard < 1) {
      return -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-cumulativeHazard));
    }
    double survival = Math.exp(-cumulativeHazard);
    return survival >= LEAST_PROBABILITY
        ? ROOT_TWO * InverseErfc.value(2 * survival)
        : invert(Tails::normalCumulativeHazard, cumulativeHazard, Math.sqrt(cumulativeHazard));
  }

  /** Returns where a function that rises from 0 takes a value, searching from a positive guess. */
  public static double invert(DoubleUnaryOperator rising, double value, double guess) {
    if (value == 0 || Double.isInfinite(value)) {
      return value;
    }
    double high = Math.max(Double.MIN_NORMAL, Math.min(guess, Double.MAX_VALUE));
    while (rising.applyAsDouble(high) < value) {
      high *= 2;
    }
    if (Double.isInfinite(high)) {
      return high;
    }
    while (rising.applyAsDouble(high / 2) >= value) {
      high /= 2;
    }
    return Roots.between(x -> Math.min(rising.applyAsDouble(x) / value, 2) - 1, high / 2, high);
  }

  /** Returns b₀ + a₁ / (b₁ + a₂ / (b₂ + …)). */
  private static double fraction(IntFunction<Coefficient> terms) {
    int[] next = {0};
    return GeneralizedContinuedFraction.value(() -> terms.apply(next[0]++));
  }
}
