package org.upkeep.lifetime;

import org.upkeep.lifetime.internal.Region;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * The distributions of a family that some records do not rule out, by the likelihood ratio. Each
 * interval is the range of one quantity over them, and has the stated confidence on its own. It
 * remembers its work, so it is not for several threads at once.
 */
public final class ConfidenceRegion {
  private final Distribution distribution;
  private final double confidence;
  private final Region region;

  ConfidenceRegion(Distribution distribution, double confidence, Region region) {
    this.distribution = distribution;
    this.confidence = confidence;
    this.region = region;
  }

  /**
   * A range of values. A side that the records do not limit is 0 or infinite.
   *
   * @param lower the least value
   * @param upper the greatest value
   */
  public record Interval(double lower, double upper) {
    /** Returns whether a value is within the range. */
    public boolean contains(double value) {
      return lower <= value && value <= upper;
    }
  }

  /** Returns the chance, before the records are drawn, that an interval covers the truth. */
  public double confidence() {
    return confidence;
  }

  /** Returns the interval for one of the {@linkplain Distribution#parameters parameters}. */
  public Interval parameter(String name) {
    int index = distribution.parameters().indexOf(name);
    if (index < 0) {
      throw Suggestions.unknown("parameter", name, distribution.parameters());
    }
    return range(each -> each.parameters().get(index));
  }

  /** Returns the interval for the age by which a share of the units fails: 0.1 for the B10 life. */
  public Interval quantile(double probability) {
    Require.that("probability", probability, probability > 0 && probability < 1, "between 0 and 1");
    return range(each -> each.ageAtCumulativeHazard(-Math.log1p(-probability)));
  }

  private Interval range(Region.Quantity quantity) {
    return new Interval(region.least(quantity), -region.least(each -> -quantity.of(each)));
  }
}
