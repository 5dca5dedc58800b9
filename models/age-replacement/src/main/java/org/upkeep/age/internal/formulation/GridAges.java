package org.upkeep.age.internal.formulation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.lifetime.Lifetime;

/** Ages that are spread over all that can matter to a problem, in any unit of time. */
public final class GridAges {
  /** The oldest age, in cycles. */
  private static final double MOST_CYCLES = 1e4;

  /** Discounting to e^(−this) leaves nothing that matters. */
  private static final double MOST_DISCOUNTING = 20;

  /** The cumulative hazard that no unit survives, to eight digits. */
  private static final double UNSURVIVED = 18;

  /** The most that is spent on repairs, in new units. */
  private static final double MOST_UNITS_IN_REPAIRS = 200;

  /** The least cumulative hazard, as a share of the one that is likely to be best. */
  private static final double EARLIEST_SHARE = 1e-3;

  /** Stands for the ratio of a replacement's cost to a failure's, when replacing is free. */
  private static final double FREE_RATIO = 1e-3;

  /** Ages closer to 0 than this share of a cycle are left out. */
  private static final double NEAR_ZERO = 1e-7;

  /** Ages closer to a fixed replacement age than this share of it are left out. */
  private static final double NEAR_END = 1e-9;

  /** The longest cycle, in typical lives. */
  private static final double MOST_LIVES = 1e9;

  private GridAges() {}

  /**
   * Returns 0, the fixed ages, the latest replacement age, and two series between. Along one the
   * cumulative hazard grows by equal factors, since the best H(T) is of the order of plannedCost /
   * failureCost. The other is evenly spaced, since the best S may come long before any failure.
   */
  public static double[] of(Terms terms, int steps) {
    Lifetime lifetime = terms.lifetime();
    double unit = timeUnit(terms);
    double oldest =
        Math.min(
            terms.latestReplace(),
            Math.min(MOST_CYCLES * unit, MOST_DISCOUNTING / terms.discountRate()));
    double top =
        Math.min(
            lifetime.cumulativeHazard(oldest),
            terms.mayRepair() ? MOST_UNITS_IN_REPAIRS * failuresInACycle(terms) : UNSURVIVED);
    double cheapest = cheapestReplacement(terms);
    double dearestFailure = Math.max(terms.failureCost(), terms.repairCost());
    double bottom =
        EARLIEST_SHARE
            * Math.min(top, cheapest > 0 ? Math.min(1, cheapest / dearestFailure) : FREE_RATIO);
    DoubleStream between =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> (double) i / steps)
            .flatMap(
                share ->
                    DoubleStream.of(
                        share * unit,
                        top > 0
                            ? lifetime.ageAtCumulativeHazard(bottom * Math.pow(top / bottom, share))
                            : 0))
            .filter(age -> age > NEAR_ZERO * unit && age < (1 - NEAR_END) * terms.latestReplace());
    return DoubleStream.concat(
            between,
            DoubleStream.of(
                0, terms.earliestOpen(), terms.earliestRenewal(), terms.latestReplace()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns a time of the order of a cycle. */
  static double timeUnit(Terms terms) {
    double life = terms.lifetime().ageAtCumulativeHazard(failuresInACycle(terms));
    return Math.min(
        Math.min(life, MOST_LIVES * terms.typicalAge()),
        Math.min(terms.latestReplace(), 1 / terms.discountRate()));
  }

  /** Returns the lower price of a replacement, passing over free opportunities. */
  static double cheapestReplacement(Terms terms) {
    double early = terms.opportunityCost();
    return early > 0 ? Math.min(early, terms.plannedCost()) : terms.plannedCost();
  }

  /** Returns 1, or about as many repairs as a new unit is worth. */
  private static double failuresInACycle(Terms terms) {
    if (terms.earliestRenewal() < Thresholds.NEVER && terms.fixedRepair() != null) {
      return Math.max(1, terms.lifetime().cumulativeHazard(terms.earliestRenewal()));
    }
    if (!terms.mayRepair() || terms.repairCost() == 0) {
      return 1;
    }
    double unit =
        terms.choosesRepair()
            ? Math.min(terms.plannedCost(), terms.failureCost())
            : terms.plannedCost();
    return Math.max(1, unit / terms.repairCost());
  }
}
