package org.upkeep.lease.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Lifetime;

/** A lease once its upgrade is chosen, so that only the times of the visits are left. */
final class Level {
  /** Enough to keep a time, and few enough that three steps of 0.1 come to 0.3. */
  private static final MathContext TIME_DIGITS = new MathContext(15);

  final Terms terms;
  final double upgrade;
  final Rise rise;

  Level(Terms terms, double upgrade) {
    this.terms = terms;
    this.upgrade = upgrade;
    this.rise = terms.rise(upgrade);
  }

  Scheduler scheduler() {
    Double step = terms.lease.timeStep();
    return step == null
        ? new FreeScheduler(rise, terms.price())
        : new GridScheduler(rise, terms.price(), step);
  }

  /** Returns the failures between two times of the lease, were there no visits. */
  double failures(double from, double to) {
    double age = terms.lease.age() - upgrade;
    Lifetime failures = terms.lease.failures();
    return failures.cumulativeHazard(age + to) - failures.cumulativeHazard(age + from);
  }

  double cost(double[] times) {
    return cost(times.length, rise.area(times));
  }

  double cost(int visits, double area) {
    return terms.upgradeCost(upgrade)
        + terms.fixedCost * visits
        + terms.costPerFailure * (failures(0, terms.lease.leaseLength()) - area);
  }

  /** Returns the plan whose visits each remove all that they can. */
  LeasePlan plan(double[] times) {
    var visits = new ArrayList<LeasePlan.Visit>();
    double removed = 0;
    for (double each : times) {
      double time = new BigDecimal(each, TIME_DIGITS).doubleValue();
      double reduction = Math.max(0, rise.at(time) - removed);
      visits.add(new LeasePlan.Visit(time, reduction));
      removed += reduction;
    }
    return new LeasePlan(upgrade, visits);
  }
}
