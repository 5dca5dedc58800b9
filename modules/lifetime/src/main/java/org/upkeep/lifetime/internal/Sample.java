package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.support.Numbers;

/**
 * Failure records as the likelihood needs them. Ages are divided by the failures' geometric mean,
 * so that nothing after this depends on the unit of time.
 */
final class Sample {
  private final double unit;
  private final double[] failures;
  private final double[] exits;
  private final double[] entries;

  Sample(List<FailureRecord> records) {
    unit =
        Math.exp(
            records.stream()
                .filter(FailureRecord::event)
                .mapToDouble(each -> Math.log(each.time()))
                .average()
                .orElseThrow(() -> noFailures(records.size())));
    var watched = records.stream().filter(each -> each.entry() < each.time()).toList();
    if (watched.isEmpty()) {
      throw new InvalidInputException(
          "every record's entry equals its time, so no unit was seen running; entry is the age when observation began");
    }
    failures =
        sorted(records.stream().filter(FailureRecord::event).mapToDouble(FailureRecord::time));
    exits = sorted(watched.stream().mapToDouble(FailureRecord::time));
    entries = sorted(watched.stream().mapToDouble(FailureRecord::entry).filter(age -> age > 0));
    if (Math.min(failures[0], exits[0]) < 1e-150 || oldest() > 1e150) {
      throw new InvalidInputException(
          "the records' times differ by a factor of more than 1e150; look for a mistyped one");
    }
  }

  /** Returns the age that counts as 1. */
  double unit() {
    return unit;
  }

  int failures() {
    return failures.length;
  }

  double oldest() {
    return Math.max(exits[exits.length - 1], failures[failures.length - 1]);
  }

  /** Returns the total time under observation. */
  double exposure() {
    return Arrays.stream(exits).sum() - Arrays.stream(entries).sum();
  }

  /** Returns the standard deviation of the logarithms of the failure ages. */
  double spread() {
    return Math.sqrt(
        Arrays.stream(failures).map(Math::log).map(x -> x * x).sum() / failures.length);
  }

  /** Returns the likelihood, with ages within a relative {@code width} of each other condensed. */
  Likelihood likelihood(double width) {
    return new Likelihood(
        new Ages(failures, width), new Ages(exits, width), new Ages(entries, width));
  }

  private double[] sorted(DoubleStream ages) {
    double[] scaled = ages.map(age -> age / unit).toArray();
    Arrays.sort(scaled);
    return scaled;
  }

  private static InvalidInputException noFailures(int records) {
    return new InvalidInputException(
        records == 0
            ? "there are no records, and a fit needs at least one failure"
            : "there is no failure in "
                + Numbers.count(records, "record")
                + ", and a fit needs at least one; event is 1 for a unit that failed");
  }

  /** Σ ln h(failure) − Σ (H(exit) − H(entry)). */
  record Likelihood(Ages failures, Ages exits, Ages entries) {
    /** Returns the logarithm, which is −∞ where the hazard overflows. */
    double log(Surface.Hazard hazard) {
      double value =
          failures.sum(hazard.logRate())
              - (exits.sum(hazard.cumulative()) - entries.sum(hazard.cumulative()));
      return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }
  }
}
