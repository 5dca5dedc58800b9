package org.upkeep.lifetime;

import org.upkeep.lifetime.internal.Tails;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The lognormal distribution, whose hazard rises from 0 to a peak and then falls back to 0.
 *
 * @param mu the mean of the life's natural logarithm
 * @param sigma the standard deviation of that logarithm
 */
public record Lognormal(double mu, double sigma) implements Lifetime {
  /** Refuses a {@code sigma} that is not above 0, and a median that a double cannot hold. */
  public Lognormal {
    Require.that(
        "mu", mu, Math.abs(mu) <= 700, "from -700 to 700: it is the logarithm of the median life");
    Require.positive("sigma", sigma);
  }

  @Override
  public double hazard(double age) {
    return age == 0 || Double.isInfinite(age) ? 0 : Tails.normalHazard(score(age)) / sigma / age;
  }

  @Override
  public double hazardSlope(double age) {
    double hazard = hazard(age);
    return hazard == 0 ? 0 : hazard * (Tails.normalMeanExcess(score(age)) / sigma - 1) / age;
  }

  @Override
  public double cumulativeHazard(double age) {
    return Tails.normalCumulativeHazard(score(age));
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return Math.exp(mu + sigma * Tails.normalScore(value));
  }

  @Override
  public double hazardPeak() {
    double peak = Roots.between(z -> Tails.normalMeanExcess(z) - sigma, -2 * sigma, 2 / sigma);
    return Math.exp(mu + sigma * peak);
  }

  @Override
  public double expectedExcess(double limit) {
    if (Double.isInfinite(limit)) {
      return 0;
    }
    double logMean = mu + sigma * sigma / 2;
    double beyond = Math.exp(logMean - Tails.normalCumulativeHazard(score(limit) - sigma));
    return Math.max(0, beyond - limit * survival(limit));
  }

  @Override
  public String describe() {
    return "lognormal (mu " + Numbers.brief(mu) + ", sigma " + Numbers.brief(sigma) + ")";
  }

  private double score(double age) {
    return (Math.log(age) - mu) / sigma;
  }
}
