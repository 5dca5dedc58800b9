package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.List;
import org.upkeep.lifetime.FailureRecord;

/**
 * The Nelson–Aalen estimate of the cumulative hazard, which assumes no family: each failure adds
 * one over the number of units under observation at its age. It takes O(n log n).
 */
public final class NelsonAalen {
  private final double[] failures;
  private final double[] sums;

  public NelsonAalen(List<FailureRecord> records) {
    var watched = records.stream().filter(each -> each.entry() < each.time()).toList();
    double[] entries = watched.stream().mapToDouble(FailureRecord::entry).sorted().toArray();
    double[] exits = watched.stream().mapToDouble(FailureRecord::time).sorted().toArray();
    failures =
        watched.stream()
            .filter(FailureRecord::event)
            .mapToDouble(FailureRecord::time)
            .sorted()
            .toArray();
    sums = new double[failures.length + 1];
    int entered = 0;
    int left = 0;
    for (int i = 0; i < failures.length; i++) {
      while (entered < entries.length && entries[entered] < failures[i]) {
        entered++;
      }
      while (exits[left] < failures[i]) {
        left++;
      }
      sums[i + 1] = sums[i] + 1.0 / (entered - left);
    }
  }

  public double cumulativeHazard(double age) {
    return sums[(int) Arrays.stream(failures).takeWhile(failure -> failure <= age).count()];
  }
}
