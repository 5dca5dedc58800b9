package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.upkeep.lifetime.ConfidenceRegion.Interval;

/** One figure over a bootstrap's replicates. Every limit is a value that some replicate had. */
public final class Percentiles {
  private final double[] sorted;

  public Percentiles(DoubleStream values) {
    sorted = values.sorted().toArray();
  }

  public double mean() {
    return Arrays.stream(sorted).average().orElseThrow();
  }

  /** Returns a value that this share of the replicates does not exceed. */
  public double above(double share) {
    return ranked(Math.ceil((sorted.length + 1) * share));
  }

  /**
   * Returns Efron's bias-corrected interval. Where replicates tie with the estimate, as counts do,
   * the correction is the least that the ties allow.
   */
  public Interval around(double estimate, double confidence) {
    double below = Arrays.stream(sorted).filter(value -> value < estimate).count();
    double notAbove = Arrays.stream(sorted).filter(value -> value <= estimate).count();
    double rank = Math.max(below, Math.min(notAbove, sorted.length / 2.0));
    double bias = score((rank + 0.5) / (sorted.length + 1));
    double reach = score((1 + confidence) / 2);
    return new Interval(
        Math.min(estimate, ranked(Math.floor((sorted.length + 1) * share(2 * bias - reach)))),
        Math.max(estimate, above(share(2 * bias + reach))));
  }

  private double ranked(double rank) {
    return sorted[(int) Math.max(1, Math.min(sorted.length, rank)) - 1];
  }

  private static double score(double share) {
    return Tails.normalScore(-Math.log1p(-share));
  }

  private static double share(double score) {
    return -Math.expm1(-Tails.normalCumulativeHazard(score));
  }
}
