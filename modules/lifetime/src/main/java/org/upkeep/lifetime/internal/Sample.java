package org.upkeep.lifetime.internal;

import java.util.function.DoubleUnaryOperator;
import org.upkeep.InvalidInputException;

/**
 * Observations as a search needs them. Ages are counted from an origin and divided by the failures'
 * geometric mean, so that nothing after this depends on the unit of time.
 */
final class Sample {
  private final double origin;
  private final double unit;
  private final double failures;
  private final double seenFailures;
  private final double spread;
  private final Observations scaled;

  /** Takes observations with a failure, and an origin before the first. */
  Sample(Observations raw, double origin) {
    this.origin = origin;
    seenFailures = raw.failures().sum((age, log) -> 1);
    failures = seenFailures + raw.spans().sum(span -> 1);
    double logUnit = meanOfLogs(raw, log -> log);
    unit = Math.exp(logUnit);
    spread = Math.sqrt(meanOfLogs(raw, log -> (log - logUnit) * (log - logUnit)));
    scaled = raw.measured(origin, unit);
    if (Math.min(raw.firstFailure() - origin, raw.exits().first()) / unit < 1e-150
        || oldest() > 1e150) {
      throw new InvalidInputException(
          "the records' times differ by a factor of more than 1e150; look for a mistyped one");
    }
  }

  /** A failure that was found later counts half at its span's middle and half at its end. */
  private double meanOfLogs(Observations raw, DoubleUnaryOperator term) {
    double seen =
        raw.failures()
            .sum((age, log) -> term.applyAsDouble(origin == 0 ? log : Math.log(age - origin)));
    double found =
        raw.spans()
            .sum(
                span -> {
                  double end = span.to() - origin;
                  double middle = (Math.max(0, span.from() - origin) + end) / 2;
                  return term.applyAsDouble(Math.log(middle)) + term.applyAsDouble(Math.log(end));
                });
    return (seen + found / 2) / failures;
  }

  Observations observations() {
    return scaled;
  }

  /** Returns the time that counts as 1. */
  double unit() {
    return unit;
  }

  double failures() {
    return failures;
  }

  /** Returns what to add to a log-likelihood, to have its densities in the records' own unit. */
  double changeOfUnit() {
    return -seenFailures * Math.log(unit);
  }

  double oldest() {
    return Math.max(
        scaled.exits().last(), Math.max(scaled.failures().last(), scaled.spans().lastEnd()));
  }

  /** Returns the total time for which units are known to have run. */
  double exposure() {
    return scaled.exits().sum((age, log) -> age) - scaled.entries().sum((age, log) -> age);
  }

  /** Returns the standard deviation of the logarithms of the failure ages. */
  double spread() {
    return spread;
  }

  /**
   * Returns whether the records would be explained by every unit failing at one and the same age.
   */
  boolean fitsOneAge() {
    return Math.max(scaled.exits().last(), scaled.failures().last()) <= scaled.firstFailure();
  }
}
