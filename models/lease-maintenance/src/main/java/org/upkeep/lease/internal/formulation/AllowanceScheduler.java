package org.upkeep.lease.internal.formulation;

import java.util.OptionalDouble;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.support.Deadline;

/**
 * Visits at any times, when some failures go unpenalised.
 *
 * <p>Price every failure at C, and the best k visits leave Λ(C) failures, which falls continuously
 * as C rises. At the one C that is the slope of the true cost at Λ(C), the linear cost is a tangent
 * below the true one, so those visits are truly best. The least cost with k visits is thus the
 * greatest of such tangent costs, each convex in k, and is convex in k too.
 */
final class AllowanceScheduler implements Scheduler {
  /** The count at which the cost of a failure is first estimated is at most this. */
  private static final int MOST_TRIAL_VISITS = 200;

  /** A relative error in C that is taken as none. The cost's error is about its square. */
  private static final double SETTLED = 1e-9;

  private final Level level;
  private final VisitCounts counts;

  AllowanceScheduler(Level level) {
    this.level = level;
    this.counts = new VisitCounts(this::place, level::area, level.terms.price());
  }

  @Override
  public double[] best(Deadline deadline) {
    int trial = (int) Math.min(MOST_TRIAL_VISITS, estimate(level.unmaintained));
    double guess = estimate(level.failures(counts.times(trial)));
    return counts.best((int) Math.min(guess, VisitCounts.MOST), deadline);
  }

  @Override
  public double[] like(double[] times) {
    return counts.times(times.length);
  }

  @Override
  public OptionalDouble areaWith(int visits) {
    return OptionalDouble.of(counts.area(visits));
  }

  private double estimate(double failures) {
    Level linear = level.linearAt(failures);
    return FreeScheduler.estimate(linear.rise, linear.terms.price());
  }

  private double[] place(int visits) {
    FailureCost cost = level.terms.failureCost;
    double marginal =
        Roots.between(
            each -> {
              double error = each - cost.slope(level.failures(placeAt(each, visits)));
              return Math.abs(error) < SETTLED * each ? 0 : error;
            },
            cost.each(),
            cost.most());
    return placeAt(marginal, visits);
  }

  private double[] placeAt(double costPerFailure, int visits) {
    Rise rise = level.terms.pricingFailuresAt(costPerFailure).rise(level.upgrade);
    return new FreeScheduler(rise, 0).times(visits);
  }
}
