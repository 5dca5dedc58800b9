package org.upkeep.lifetime.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.support.Numbers;

/** An immutable list of failure records, which sorts them once for all the fits that use it. */
public final class Records extends AbstractList<FailureRecord> implements RandomAccess {
  private final List<FailureRecord> rows;
  private final int units;
  private final int failures;
  private @Nullable Observations observations;
  private @Nullable Sample sample;

  private Records(List<FailureRecord> rows) {
    this.rows = List.copyOf(rows);
    long all = 0;
    long failed = 0;
    for (FailureRecord each : this.rows) {
      all += each.count();
      failed += each.event() ? each.count() : 0;
    }
    if (all > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "the counts add up to %s units, but may be at most %s"
              .formatted(Numbers.grouped((double) all), Numbers.grouped(Integer.MAX_VALUE)));
    }
    units = (int) all;
    failures = (int) failed;
  }

  public static Records copyOf(List<FailureRecord> records) {
    return records instanceof Records already ? already : new Records(records);
  }

  @Override
  public FailureRecord get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  int units() {
    return units;
  }

  int failures() {
    return failures;
  }

  /** Returns the observations, or refuses records that no family can be fitted to. */
  synchronized Observations observations() {
    if (observations == null) {
      if (failures == 0) {
        throw new InvalidInputException(
            units == 0
                ? "there are no records, and a fit needs at least one failure"
                : "there is no failure in "
                    + Numbers.count(units, "record")
                    + ", and a fit needs at least one; event is 1 for a unit that failed");
      }
      Observations sorted = Observations.of(rows, FailureRecord::count);
      if (sorted.exits().size() == 0) {
        throw new InvalidInputException(
            sorted.spans().all().isEmpty()
                ? "every record's entry equals its time, so no unit was seen running; entry is the age when observation began"
                : "every unit had failed by its first inspection, so nothing shows how long units last");
      }
      observations = sorted;
    }
    return observations;
  }

  synchronized Sample sample() {
    if (sample == null) {
      sample = new Sample(observations(), 0);
    }
    return sample;
  }

  /**
   * Returns the observations with an exponential weight for each unit: the fractional random-weight
   * bootstrap. Unlike drawing units again, it never loses all of a few failures.
   */
  Observations reweighted(RandomGenerator random) {
    return Observations.of(rows, each -> sumOfExponentials(each.count(), random));
  }

  /** Draws from the gamma distribution by the method of Marsaglia and Tsang (2000). */
  private static double sumOfExponentials(int count, RandomGenerator random) {
    if (count == 1) {
      return random.nextExponential();
    }
    double d = count - 1.0 / 3;
    while (true) {
      double x = random.nextGaussian();
      double v = Math.pow(1 + x / Math.sqrt(9 * d), 3);
      if (v > 0 && -random.nextExponential() < x * x / 2 + d * (1 - v + Math.log(v))) {
        return d * v;
      }
    }
  }
}
