package org.upkeep.lifetime;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.upkeep.lifetime.internal.Tails;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The gamma distribution, whose hazard levels off at 1 / scale.
 *
 * @param shape above 1 the hazard rises, and below 1 it falls
 * @param scale the mean over {@code shape}
 */
public record Gamma(double shape, double scale) implements Lifetime {
  /** Refuses a parameter that is not above 0. */
  public Gamma {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
  }

  @Override
  public double hazard(double age) {
    double x = age / scale;
    if (inTail(x)) {
      return (1 + (1 - shape + Tails.gammaRemainder(shape, x)) / x) / scale;
    }
    if (x == 0) {
      return Math.pow(0, shape - 1) / scale;
    }
    return RegularizedGamma.P.derivative(shape, x) / RegularizedGamma.Q.value(shape, x) / scale;
  }

  @Override
  public double hazardSlope(double age) {
    double x = age / scale;
    if (shape == 1) {
      return 0;
    }
    if (x == 0) {
      return (shape - 1) * Math.pow(0, shape - 2) / scale / scale;
    }
    double hazard = hazard(age);
    return hazard == 0 ? 0 : hazard * remainder(x) / age;
  }

  @Override
  public double cumulativeHazard(double age) {
    double x = age / scale;
    if (Double.isInfinite(x)) {
      return x;
    }
    if (x < shape) {
      return -Math.log1p(-RegularizedGamma.P.value(shape, x));
    }
    double survival = RegularizedGamma.Q.value(shape, x);
    if (survival > Tails.LEAST_PROBABILITY || !inTail(x)) {
      return -Math.log(survival);
    }
    return x - (shape - 1) * Math.log(x) + LogGamma.value(shape) + Math.log(hazard(age) * scale);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return Tails.invert(this::cumulativeHazard, value, shape * scale);
  }

  @Override
  public double hazardPeak() {
    return shape > 1 ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public double expectedExcess(double limit) {
    double x = limit / scale;
    return scale * (x == 0 ? shape : survival(limit) * (1 + remainder(x)));
  }

  @Override
  public String describe() {
    return "gamma (shape " + Numbers.brief(shape) + ", scale " + Numbers.brief(scale) + ")";
  }

  /** Returns the mean remaining life at a scaled age, in scales, less its limit of 1. */
  private double remainder(double x) {
    return inTail(x)
        ? Tails.gammaRemainder(shape, x)
        : shape - 1 - x + x * scale * hazard(x * scale);
  }

  private boolean inTail(double x) {
    return x > shape + 3 * Math.sqrt(shape) + 5;
  }
}
