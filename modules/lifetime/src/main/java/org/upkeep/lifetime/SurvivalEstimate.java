package org.upkeep.lifetime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The estimate of survival that assumes no family: Kaplan and Meier's, or Turnbull's if some
 * failures were found only at an inspection. It allows for late entry, and is then conditional on
 * lasting to the first entry.
 *
 * <p>Each round shares every such failure among the steps that it could belong to, and then sets
 * each step's hazard to its failures over the units at risk. With no such failure, one round is
 * exact. Turnbull's estimate says only that a step falls within a stretch; it is put at the end.
 */
public final class SurvivalEstimate {
  private static final double SETTLED = 1e-9;

  /** Rounds times records. Only a huge set of distinct intervals stops here, close to its limit. */
  private static final long MOST_WORK = 300_000_000;

  private static final int MOST_ROUNDS = 100_000;

  private final double[] ages;
  private final double[] survival;

  /**
   * A fall of the estimate.
   *
   * @param age where it falls
   * @param survival its value from there on
   */
  public record Step(double age, double survival) {}

  private SurvivalEstimate(List<FailureRecord> records) {
    ages = stepAges(records);
    survival = new double[ages.length + 1];
    double[] joining = new double[ages.length + 1];
    double[] seen = new double[ages.length];
    for (FailureRecord each : records) {
      joining[stepsBy(each.entry())] += each.count();
      if (!each.event()) {
        joining[stepsBy(each.time())] -= each.count();
      } else if (each.end() == null) {
        seen[stepsBy(each.time()) - 1] += each.count();
      }
    }
    List<FailureRecord> found = records.stream().filter(each -> each.end() != null).toList();
    int[] from = found.stream().mapToInt(each -> stepsBy(each.time())).toArray();
    int[] to = found.stream().mapToInt(each -> stepsBy(lastAge(each))).toArray();
    double[] counts = found.stream().mapToDouble(FailureRecord::count).toArray();
    Arrays.setAll(survival, j -> 1 - j / (ages.length + 1.0));
    long rounds =
        found.isEmpty() ? 1 : Math.min(MOST_ROUNDS, MOST_WORK / (from.length + ages.length));
    double change = 1;
    for (int round = 0; round < rounds && change > SETTLED; round++) {
      change = round(joining, seen, from, to, counts);
    }
  }

  /** Returns the estimate from these records. */
  public static SurvivalEstimate of(List<FailureRecord> records) {
    return new SurvivalEstimate(
        records.stream().filter(each -> each.count() > 0 && each.entry() < lastAge(each)).toList());
  }

  /** Returns the estimated chance of lasting beyond an age. */
  public double survival(double age) {
    return survival[stepsBy(age)];
  }

  /** Returns the falls, in order of age. */
  public List<Step> steps() {
    return IntStream.range(0, ages.length)
        .filter(j -> survival[j] - survival[j + 1] > 100 * SETTLED)
        .mapToObj(j -> new Step(ages[j], survival[j + 1]))
        .toList();
  }

  /** Updates the estimate, and returns its greatest change. */
  private double round(double[] joining, double[] seen, int[] from, int[] to, double[] counts) {
    double[] claims = new double[survival.length];
    for (int i = 0; i < from.length; i++) {
      double chance = survival[from[i]] - survival[to[i]];
      if (chance > SETTLED * SETTLED) {
        claims[from[i]] += counts[i] / chance;
        claims[to[i]] -= counts[i] / chance;
      }
    }
    double change = 0;
    double claim = 0;
    double atRisk = 0;
    double before = 1;
    for (int j = 0; j < ages.length; j++) {
      claim += claims[j];
      atRisk += joining[j];
      double old = survival[j + 1];
      double failed = seen[j] + Math.max(0, claim) * (before - old);
      survival[j + 1] = survival[j] * (failed == 0 ? 1 : 1 - failed / Math.max(atRisk, failed));
      change = Math.max(change, Math.abs(survival[j + 1] - old));
      atRisk -= failed;
      before = old;
    }
    return change;
  }

  /** A step stands at each seen failure, and at an end or entry that follows the start of a gap. */
  private static double[] stepAges(List<FailureRecord> records) {
    boolean inspected = records.stream().anyMatch(each -> each.end() != null);
    double[] seen =
        records.stream()
            .filter(each -> each.event() && each.end() == null)
            .mapToDouble(FailureRecord::time)
            .sorted()
            .toArray();
    double[] starts =
        records.stream()
            .filter(each -> inspected && (!each.event() || each.end() != null))
            .mapToDouble(FailureRecord::time)
            .sorted()
            .toArray();
    double[] ends =
        records.stream()
            .flatMapToDouble(
                each ->
                    DoubleStream.of(each.event() ? lastAge(each) : 0, inspected ? each.entry() : 0))
            .filter(age -> age > 0)
            .sorted()
            .toArray();
    int steps = 0;
    int passed = 0;
    for (double end : ends) {
      int before = passed;
      while (passed < starts.length && starts[passed] < end) {
        passed++;
      }
      boolean fresh = steps == 0 || end > ends[steps - 1];
      if (fresh && (passed > before || Arrays.binarySearch(seen, end) >= 0)) {
        ends[steps++] = end;
      }
    }
    return Arrays.copyOf(ends, steps);
  }

  private int stepsBy(double age) {
    int found = Arrays.binarySearch(ages, age);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static double lastAge(FailureRecord record) {
    return record.end() == null ? record.time() : record.end();
  }
}
