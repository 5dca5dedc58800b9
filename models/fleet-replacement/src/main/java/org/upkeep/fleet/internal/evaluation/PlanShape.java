package org.upkeep.fleet.internal.evaluation;

import java.util.HashSet;
import java.util.Optional;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.Horizon;
import org.upkeep.fleet.internal.Limits;
import org.upkeep.support.Numbers;

/** Finds what makes a plan, perhaps edited by hand, too malformed to carry out. */
final class PlanShape {
  private PlanShape() {}

  static Optional<String> fault(FleetReplacement problem, FleetPlan plan) {
    FleetPlan.Cycle cycle = plan.cycle();
    if (cycle == null) {
      return problem.horizon() instanceof Horizon.Finite finite
          ? tradeFault(problem, plan, finite.periods())
          : Optional.of("the plan has no cycle, but an infinite horizon needs one");
    }
    if (problem.horizon() instanceof Horizon.Finite) {
      return Optional.of("the plan has a cycle, but the horizon is finite");
    }
    if (cycle.start() < 0
        || cycle.length() < 1
        || cycle.start() > Limits.PERIODS - cycle.length()) {
      return Optional.of(
          "the cycle must start in period 0 or later, last a period or more, and end by period "
              + Numbers.grouped(Limits.PERIODS));
    }
    return tradeFault(problem, plan, cycle.start() + cycle.length());
  }

  private static Optional<String> tradeFault(FleetReplacement problem, FleetPlan plan, int end) {
    var seen = new HashSet<Integer>();
    for (FleetPlan.Trade trade : plan.trades()) {
      String period = "period " + trade.period();
      if (trade.period() < 0 || trade.period() >= end) {
        return Optional.of(period + " is outside the plan's periods, 0 to " + (end - 1));
      }
      if (!seen.add(trade.period())) {
        return Optional.of(period + " is listed twice");
      }
      if (trade.buy() < 0 || (double) trade.buy() > Limits.ASSETS) {
        return Optional.of(period + " cannot buy " + trade.buy() + " assets");
      }
      for (FleetPlan.Sale sale : trade.sell()) {
        if (sale.count() < 0) {
          return Optional.of(period + " cannot sell " + sale.count() + " assets");
        }
        if (sale.age() < 0 || sale.age() > problem.maxAge()) {
          return Optional.of(
              period + " sells at age " + sale.age() + ", but ages are 0 to " + problem.maxAge());
        }
      }
    }
    return Optional.empty();
  }
}
