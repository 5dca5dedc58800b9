package org.upkeep.lifetime;

import org.upkeep.lifetime.internal.Tails;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The normal distribution, given that the life is above 0. Its hazard rises without bound. When
 * {@code mu} is five times {@code sigma} or more, the condition changes less than one in a million.
 *
 * @param mu the mean, before negative lives are cut off
 * @param sigma the standard deviation, before they are
 */
public record Normal(double mu, double sigma) implements Lifetime {
  /** Refuses a {@code sigma} that is not above 0, or that vanishes beside {@code mu}. */
  public Normal {
    Require.finite("mu", mu);
    Require.positive("sigma", sigma);
    Require.that("sigma", sigma, Math.abs(mu) / sigma <= 1e9, "at least 1e-9 of the size of mu");
  }

  @Override
  public double hazard(double age) {
    return Tails.normalHazard(score(age)) / sigma;
  }

  @Override
  public double hazardSlope(double age) {
    double z = score(age);
    return (Double.isInfinite(z) ? 1 : Tails.normalHazard(z) * Tails.normalMeanExcess(z))
        / sigma
        / sigma;
  }

  @Override
  public double cumulativeHazard(double age) {
    return Tails.normalHazardOver(score(0), age / sigma);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return Tails.invert(this::cumulativeHazard, value, Math.max(mu, sigma));
  }

  @Override
  public double hazardPeak() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double expectedExcess(double limit) {
    return survival(limit) * sigma * Tails.normalMeanExcess(score(limit));
  }

  @Override
  public String describe() {
    return "normal (mu " + Numbers.brief(mu) + ", sigma " + Numbers.brief(sigma) + ")";
  }

  private double score(double age) {
    return (age - mu) / sigma;
  }
}
