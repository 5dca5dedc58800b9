package org.upkeep.lifetime;

import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The exponential distribution, whose hazard is constant: a used unit is as good as a new one.
 *
 * @param mean the mean life
 */
public record Exponential(double mean) implements Lifetime {
  /** Refuses a mean that is not above 0. */
  public Exponential {
    Require.positive("mean", mean);
  }

  @Override
  public double hazard(double age) {
    return 1 / mean;
  }

  @Override
  public double hazardSlope(double age) {
    return 0;
  }

  @Override
  public double cumulativeHazard(double age) {
    return age / mean;
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return value * mean;
  }

  @Override
  public double hazardPeak() {
    return 0;
  }

  @Override
  public double expectedExcess(double limit) {
    return mean * survival(limit);
  }

  @Override
  public String describe() {
    return "exponential (mean " + Numbers.brief(mean) + ")";
  }
}
