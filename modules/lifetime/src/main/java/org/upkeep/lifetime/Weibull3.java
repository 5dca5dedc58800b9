package org.upkeep.lifetime;

import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * The three-parameter Weibull distribution: no unit fails before the location, and from there on H
 * is ((t − location) / scale)^shape.
 *
 * @param shape above 1, so that the hazard rises from 0 and does not jump at the location
 * @param scale the time after the location by which 63% have failed
 * @param location the age before which no unit fails
 */
public record Weibull3(double shape, double scale, double location) implements Lifetime {
  /** Refuses a shape of 1 or less, a scale that is not above 0, and a negative location. */
  public Weibull3 {
    Require.that("shape", shape, shape > 1, "above 1, or the hazard would jump at the location");
    Require.positive("scale", scale);
    Require.nonNegative("location", location);
  }

  @Override
  public double hazard(double age) {
    return age <= location ? 0 : afterLocation().hazard(age - location);
  }

  @Override
  public double hazardSlope(double age) {
    return age < location ? 0 : afterLocation().hazardSlope(age - location);
  }

  @Override
  public double cumulativeHazard(double age) {
    return age <= location ? 0 : afterLocation().cumulativeHazard(age - location);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return value == 0 ? 0 : location + afterLocation().ageAtCumulativeHazard(value);
  }

  @Override
  public double hazardPeak() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double expectedExcess(double limit) {
    return Math.max(0, location - limit)
        + afterLocation().expectedExcess(Math.max(0, limit - location));
  }

  @Override
  public String describe() {
    return "Weibull (shape %s, scale %s, location %s)"
        .formatted(Numbers.brief(shape), Numbers.brief(scale), Numbers.brief(location));
  }

  private Weibull afterLocation() {
    return new Weibull(shape, scale);
  }
}
