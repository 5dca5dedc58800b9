package org.upkeep.lease.internal.formulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Roots;

/**
 * A lease once its upgrade is chosen, so that only the times of the visits are left.
 *
 * <p>Schedules are compared by <i>area</i>: what their reductions save, net of what they cost, in
 * units of the dearest failure. With no allowance that is the area of their staircase under the
 * {@link Rise}.
 */
final class Level {
  /** Enough to keep a time, and few enough that three steps of 0.1 come to 0.3. */
  private static final MathContext TIME_DIGITS = new MathContext(15);

  final Terms terms;
  final double upgrade;
  final Rise rise;

  /** The failures over the lease, were there no visits. */
  final double unmaintained;

  private final double costUnmaintained;

  Level(Terms terms, double upgrade) {
    this.terms = terms;
    this.upgrade = upgrade;
    this.rise = terms.rise(upgrade);
    this.unmaintained = failuresUntil(terms.lease.leaseLength());
    this.costUnmaintained = terms.failureCost.of(unmaintained);
  }

  /** Returns the scheduler for the lease's rule, or else for the optimum. */
  Scheduler scheduler() {
    if (terms.lease.rule() != null) {
      return new PeriodicScheduler(this);
    }
    Double step = terms.lease.timeStep();
    if (terms.failureCost.isLinear() || rise.end() == 0) {
      return step == null
          ? new FreeScheduler(rise, terms.price())
          : new GridScheduler(rise, terms.price(), step);
    }
    return step == null ? new AllowanceScheduler(this) : new AllowanceGridScheduler(this, step);
  }

  /** Returns this level with every failure at what one more costs when so many are expected. */
  Level linearAt(double failures) {
    return new Level(terms.pricingFailuresAt(terms.failureCost.slope(failures)), upgrade);
  }

  /** Returns the failures up to a time of the lease, were there no visits. */
  double failuresUntil(double time) {
    double age = terms.lease.age() - upgrade;
    Lifetime failures = terms.lease.failures();
    return failures.cumulativeHazard(age + time) - failures.cumulativeHazard(age);
  }

  /** Returns the failures that are left by visits which each remove all that they can. */
  double failures(double[] times) {
    return unmaintained - prevented(times, fullReductions(times));
  }

  double cost(double[] times) {
    return cost(times.length, area(times));
  }

  double cost(int visits, double area) {
    return terms.upgradeCost(upgrade)
        + terms.fixedCost * visits
        + (costUnmaintained - terms.failureCost.most() * area);
  }

  double area(double[] times) {
    if (terms.failureCost.isLinear()) {
      return rise.area(times);
    }
    double[] reductions = reductions(times);
    return area(prevented(times, reductions), Arrays.stream(reductions).sum());
  }

  /** Returns the area of reductions that prevent so many failures, and remove so much in all. */
  double area(double prevented, double removed) {
    double saved = costUnmaintained - terms.failureCost.of(unmaintained - prevented);
    return (saved - terms.costPerReduction * removed) / terms.failureCost.most();
  }

  LeasePlan plan(double[] times) {
    double[] rounded =
        Arrays.stream(times).map(time -> new BigDecimal(time, TIME_DIGITS).doubleValue()).toArray();
    double[] reductions = reductions(rounded);
    var visits = new ArrayList<LeasePlan.Visit>();
    for (int j = 0; j < rounded.length; j++) {
      visits.add(new LeasePlan.Visit(rounded[j], reductions[j]));
    }
    return new LeasePlan(upgrade, visits);
  }

  /**
   * Each visit removes all that it can, since an early reduction prevents more than a late one at
   * the same cost. Under an allowance the last stops where more would not pay, unless a rule says
   * otherwise.
   */
  private double[] reductions(double[] times) {
    double[] reductions = fullReductions(times);
    int last = times.length - 1;
    if (last < 0 || terms.failureCost.isLinear() || terms.lease.rule() != null) {
      return reductions;
    }
    double full = reductions[last];
    double rest = terms.lease.leaseLength() - times[last];
    double before = unmaintained - prevented(times, reductions) + full * rest;
    DoubleUnaryOperator gain =
        size -> terms.failureCost.slope(before - size * rest) * rest - terms.costPerReduction;
    if (gain.applyAsDouble(full) < 0) {
      reductions[last] = gain.applyAsDouble(0) <= 0 ? 0 : Roots.between(gain, 0, full);
    }
    return reductions;
  }

  private double[] fullReductions(double[] times) {
    double[] reductions = new double[times.length];
    double removed = 0;
    for (int j = 0; j < times.length; j++) {
      reductions[j] = Math.max(0, rise.at(times[j]) - removed);
      removed += reductions[j];
    }
    return reductions;
  }

  private double prevented(double[] times, double[] reductions) {
    double prevented = 0;
    for (int j = 0; j < times.length; j++) {
      prevented += reductions[j] * (terms.lease.leaseLength() - times[j]);
    }
    return prevented;
  }
}
