package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.upkeep.age.internal.formulation.Stretches.Stretch;

/** Prices policies for the formulations: a cycle's expected cost over its expected length. */
public final class RenewalReward {
  /** A policy must save more than this share of the cost to be preferred to a simpler one. */
  private static final double WORTHWHILE = 1e-9;

  private final Terms terms;
  private final Stretches renewing;
  private final Stretches repairing;

  public RenewalReward(Terms terms) {
    this.terms = terms;
    this.renewing = new Stretches(terms, /* renews= */ true);
    this.repairing = new Stretches(terms, /* renews= */ false);
  }

  /** An amount for each kind of event. All but a repair end the cycle. */
  public record Events(double repairs, double failures, double opportunities, double planned) {
    public double total() {
      return repairs + failures + opportunities + planned;
    }
  }

  /** The expected length of a cycle and the expected events in it, under one discount rate. */
  public record Cycle(double length, Events events) {}

  /** A policy and its cost a unit of time. */
  public record Priced(Thresholds ages, double cost) {
    static final Comparator<Priced> BY_COST = Comparator.comparingDouble(Priced::cost);
  }

  public Priced price(Thresholds ages) {
    return new Priced(ages, costs(ages).total());
  }

  /** Returns the cost a unit of time by cause. The repairs' part may be infinite. */
  public Events costs(Thresholds ages) {
    Cycle cycle = from(0, ages, terms.discountRate());
    if (Double.isInfinite(cycle.length())) {
      return new Events(charge(terms.repairCost(), terms.lifetime().hazard(NEVER)), 0, 0, 0);
    }
    Events costs = costs(cycle.events(), 0);
    return new Events(
        costs.repairs() / cycle.length(),
        costs.failures() / cycle.length(),
        costs.opportunities() / cycle.length(),
        costs.planned() / cycle.length());
  }

  /** Returns what events cost, with a price taken off each one that ends the cycle. */
  public Events costs(Events events, double less) {
    return new Events(
        charge(terms.repairCost(), events.repairs()),
        charge(terms.failureCost() - less, events.failures()),
        charge(terms.opportunityCost() - less, events.opportunities()),
        charge(terms.plannedCost() - less, events.planned()));
  }

  /** Returns the rest of the cycle of a unit that is working at an age. */
  public Cycle from(double age, Thresholds ages, double discountRate) {
    double open = terms.opportunityRate() > 0 ? ages.open() : ages.replace();
    double length = 0;
    double repairs = 0;
    double failures = 0;
    double opportunities = 0;
    double reached = 1;
    double start = age;
    for (double end :
        new double[] {
          Math.min(ages.repair(), open), Math.max(ages.repair(), open), ages.replace()
        }) {
      if (end > start && reached > 0) {
        var mode = new Mode(start >= ages.repair(), start >= open);
        Cycle phase = over(start, end, mode, discountRate);
        length += reached * phase.length();
        repairs += reached * phase.events().repairs();
        failures += reached * phase.events().failures();
        opportunities += reached * phase.events().opportunities();
        reached *= phase.events().planned();
        start = end;
      }
    }
    return new Cycle(length, new Events(repairs, failures, opportunities, reached));
  }

  /** Returns what comes of running a unit in one mode from an age, and replacing it at another. */
  Cycle over(double from, double to, Mode mode, double discountRate) {
    double rate = mode.open() ? terms.opportunityRate() : 0;
    Stretch run = (mode.renews() ? renewing : repairing).over(from, to, discountRate + rate);
    return new Cycle(
        run.length(),
        new Events(
            mode.renews() ? 0 : run.failures(),
            mode.renews() ? run.failures() : 0,
            charge(rate, run.length()),
            run.remaining()));
  }

  /** Returns a product that is 0 even for endless events that are free. */
  static double charge(double each, double count) {
    return each == 0 ? 0 : each * count;
  }

  /**
   * Returns the simplest of the policies that are as good as the best: one with no replacement age
   * if possible, then one that takes no opportunities, then one that treats all failures alike.
   */
  static Priced simplest(List<Priced> policies) {
    double least = Collections.min(policies, Priced.BY_COST).cost();
    return policies.stream()
        .filter(each -> each.cost() * (1 - WORTHWHILE) <= least)
        .min(
            Comparator.comparing((Priced each) -> each.ages().plans())
                .thenComparing(each -> each.ages().opens())
                .thenComparing(each -> each.ages().mixes())
                .thenComparing(Priced.BY_COST))
        .orElseThrow();
  }
}
