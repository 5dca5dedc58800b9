package org.upkeep.lifetime;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The Weibull distribution, with H(t) = (t / scale)^shape.
 *
 * @param shape above 1 the hazard rises without bound, and below 1 it falls to 0
 * @param scale the age by which 63% have failed
 */
public record Weibull(double shape, double scale) implements Lifetime {
  /** Refuses a parameter that is not above 0. */
  public Weibull {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
  }

  @Override
  public double hazard(double age) {
    return shape / scale * Math.pow(age / scale, shape - 1);
  }

  @Override
  public double hazardSlope(double age) {
    return shape == 1 ? 0 : shape * (shape - 1) * Math.pow(age / scale, shape - 2) / scale / scale;
  }

  @Override
  public double cumulativeHazard(double age) {
    return Math.pow(age / scale, shape);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return scale * Math.pow(value, 1 / shape);
  }

  @Override
  public double hazardPeak() {
    return shape > 1 ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public double expectedExcess(double limit) {
    double reached = cumulativeHazard(limit);
    if (Double.isInfinite(reached)) {
      return 0;
    }
    double logMean = Math.log(scale) + LogGamma.value(1 + 1 / shape);
    // With a large shape H underflows at ages that are far from 0, and would lose the limit.
    return reached < Double.MIN_NORMAL
        ? Math.exp(logMean) - limit
        : Math.exp(logMean + Math.log(RegularizedGamma.Q.value(1 / shape, reached)));
  }

  @Override
  public String describe() {
    return "Weibull (shape " + Numbers.brief(shape) + ", scale " + Numbers.brief(scale) + ")";
  }
}
