package org.upkeep.age.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.upkeep.age.AgeFigures.ByCause;
import org.upkeep.age.internal.Stretches.Stretch;

/** Prices policies for the formulations: a cycle's expected cost over its expected length. */
final class RenewalReward {
  /** A policy must save more than this share of the cost to be preferred to a simpler one. */
  private static final double WORTHWHILE = 1e-9;

  private final Terms terms;
  private final Stretches stretches;

  RenewalReward(Terms terms) {
    this.terms = terms;
    this.stretches = new Stretches(terms);
  }

  /** The expected length of a cycle and the expected events in it, under one discount rate. */
  record Cycle(double length, ByCause events) {}

  /** A policy and its cost a unit of time. */
  record Priced(Thresholds ages, double cost) {
    static final Comparator<Priced> BY_COST = Comparator.comparingDouble(Priced::cost);
  }

  Priced price(Thresholds ages) {
    return new Priced(ages, costs(ages).total());
  }

  /** Returns the cost a unit of time by cause. The failures' part may be infinite. */
  ByCause costs(Thresholds ages) {
    Cycle cycle = cycle(ages, terms.discountRate());
    if (Double.isInfinite(cycle.length())) {
      return new ByCause(failureCost(terms.lifetime().hazard(Thresholds.NEVER)), 0, 0);
    }
    ByCause events = cycle.events();
    return new ByCause(
        failureCost(events.failure()) / cycle.length(),
        terms.opportunityCost() * events.opportunity() / cycle.length(),
        terms.plannedCost() * events.planned() / cycle.length());
  }

  Cycle cycle(Thresholds ages, double discountRate) {
    double rate = terms.opportunityRate();
    double open = rate > 0 ? ages.open() : ages.replace();
    Stretch waiting = stretches.over(0, open, discountRate);
    double reached = waiting.remaining();
    if (reached == 0) {
      return new Cycle(waiting.length(), new ByCause(waiting.failures(), 0, 0));
    }
    Stretch taking = stretches.over(open, ages.replace(), discountRate + rate);
    return new Cycle(
        waiting.length() + reached * taking.length(),
        new ByCause(
            waiting.failures() + reached * taking.failures(),
            reached * rate * taking.length(),
            reached * taking.remaining()));
  }

  /** Returns the cost of a number of failures, which is 0 even for endless ones that are free. */
  double failureCost(double failures) {
    return terms.failureCost() == 0 ? 0 : terms.failureCost() * failures;
  }

  /**
   * Returns the simplest of the policies that are as good as the best: one with no replacement age
   * if possible, and then one that takes no opportunities.
   */
  static Priced simplest(List<Priced> policies) {
    double least = Collections.min(policies, Priced.BY_COST).cost();
    return policies.stream()
        .filter(each -> each.cost() * (1 - WORTHWHILE) <= least)
        .min(
            Comparator.comparing((Priced each) -> each.ages().plans())
                .thenComparing(each -> each.ages().opens())
                .thenComparing(Priced.BY_COST))
        .orElseThrow();
  }
}
