package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.upkeep.lifetime.ConfidenceRegion.Interval;

/**
 * One figure over a bootstrap's replicates. Every limit is a value that some replicate had.
 *
 * <p>With few failures a bootstrap is too sure of itself, so each level is widened by as much as
 * the mean of that many normal values would need.
 */
public final class Percentiles {
  private final double[] sorted;
  private final int failures;

  /** Takes the replicates' values, and the number of failures that they rest on. */
  public Percentiles(DoubleStream values, int failures) {
    sorted = values.sorted().toArray();
    this.failures = failures;
  }

  public double mean() {
    return Arrays.stream(sorted).average().orElseThrow();
  }

  /** Returns a limit that the figure stays within, at this confidence. */
  public double upperLimit(double confidence) {
    return upperAt(reach(confidence));
  }

  /**
   * Returns the plain and the bias-corrected percentile intervals, joined: each alone misses too
   * often where the other does not. Where replicates tie with the estimate, as counts do, the
   * correction is the least that the ties allow.
   */
  public Interval around(double estimate, double confidence) {
    double below = (double) Arrays.stream(sorted).filter(value -> value < estimate).count();
    double notAbove = (double) Arrays.stream(sorted).filter(value -> value <= estimate).count();
    double rank = Math.max(below, Math.min(notAbove, sorted.length / 2.0));
    double shift = 2 * score((rank + 0.5) / (sorted.length + 1));
    double reach = reach((1 + confidence) / 2);
    return new Interval(
        Math.min(estimate, lowerAt(Math.min(0, shift) - reach)),
        Math.max(estimate, upperAt(Math.max(0, shift) + reach)));
  }

  /** Returns Student's t, to first order, over the share of the spread that random weights show. */
  private double reach(double share) {
    double z = score(share);
    double freedom = Math.max(1, failures - 1);
    return z * (1 + (z * z + 1) / (4 * freedom)) * Math.sqrt(1 + 2 / freedom);
  }

  private double lowerAt(double score) {
    return ranked(Math.floor((sorted.length + 1) * share(score)));
  }

  private double upperAt(double score) {
    return ranked(Math.ceil((sorted.length + 1) * share(score)));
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
