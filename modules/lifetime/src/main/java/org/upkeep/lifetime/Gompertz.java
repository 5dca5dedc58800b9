package org.upkeep.lifetime;

import org.upkeep.lifetime.internal.Tails;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The Gompertz distribution, with H(t) = shape · (e^(rate · t) − 1).
 *
 * @param shape the hazard of a new unit, over {@code rate}
 * @param rate how fast the hazard grows
 */
public record Gompertz(double shape, double rate) implements Lifetime {
  /** Refuses a parameter that is not above 0. */
  public Gompertz {
    Require.positive("shape", shape);
    Require.positive("rate", rate);
  }

  @Override
  public double hazard(double age) {
    return rate * grown(age);
  }

  @Override
  public double hazardSlope(double age) {
    return rate * hazard(age);
  }

  @Override
  public double cumulativeHazard(double age) {
    return grown(age) * -Math.expm1(-rate * age);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    double ratio = value / shape;
    return (Double.isFinite(ratio) ? Math.log1p(ratio) : Math.log(value) - Math.log(shape)) / rate;
  }

  @Override
  public double hazardPeak() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double expectedExcess(double limit) {
    double survival = survival(limit);
    return survival == 0 ? 0 : survival * Tails.scaledExponentialIntegral(grown(limit)) / rate;
  }

  @Override
  public String describe() {
    return "Gompertz (shape " + Numbers.brief(shape) + ", rate " + Numbers.brief(rate) + ")";
  }

  /** Returns shape · e^(rate · t), which can be finite when its second factor is not. */
  private double grown(double age) {
    return Math.exp(Math.log(shape) + rate * age);
  }
}
