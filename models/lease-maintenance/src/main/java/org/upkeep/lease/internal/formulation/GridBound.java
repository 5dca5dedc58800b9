package org.upkeep.lease.internal.formulation;

import java.util.List;
import java.util.OptionalDouble;
import org.upkeep.lease.Lease;
import org.upkeep.lifetime.Lifetime;

/**
 * The least cost of a lease whose upgrades and times can be listed, by Bellman's recursion over
 * every pair of times. It uses none of the schedulers, nor their curve, pruning or concavity.
 */
final class GridBound {
  /** About 50 ms of work. */
  private static final double MOST_PAIRS = 2e7;

  private GridBound() {}

  /** Returns nothing if a choice is continuous, the grid is large, or visits meet an allowance. */
  static OptionalDouble of(Terms terms) {
    Lease lease = terms.lease;
    List<Double> levels = terms.levels().orElse(List.of());
    boolean visited = lease.maintenance() != null;
    Double given = lease.timeStep();
    if (visited && (given == null || !terms.failureCost.isLinear())) {
      return OptionalDouble.empty();
    }
    double step = visited && given != null ? given : lease.leaseLength();
    double points = Math.ceil(lease.leaseLength() / step);
    return levels.size() * points * points / 2 > MOST_PAIRS
        ? OptionalDouble.empty()
        : levels.stream().mapToDouble(level -> least(terms, level, step, (int) points)).min();
  }

  private static double least(Terms terms, double upgrade, double step, int points) {
    Lifetime failures = terms.lease.failures();
    double age = terms.lease.age() - upgrade;
    double length = terms.lease.leaseLength();
    double start = failures.hazard(age);
    double end = failures.hazard(age + length);
    double[] removed = new double[points];
    double[] saving = new double[points];
    double most = 0;
    for (int to = 1; to < points; to++) {
      double rate = Math.min(failures.hazard(age + to * step), end);
      removed[to] = rate > start ? rate - start : 0;
      double worth = terms.failureCost.most() * (length - to * step) - terms.costPerReduction;
      // A reduction that is not worth its cost is left at 0, and so is every later one.
      for (int from = 0; from < to && worth > 0; from++) {
        double through = saving[from] + worth * (removed[to] - removed[from]) - terms.fixedCost;
        saving[to] = from == 0 ? through : Math.max(saving[to], through);
      }
      most = Math.max(most, saving[to]);
    }
    double unmaintained = failures.cumulativeHazard(age + length) - failures.cumulativeHazard(age);
    return terms.upgradeCost(upgrade) + terms.failureCost.of(unmaintained) - most;
  }
}
