package org.upkeep.age.internal.report;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.age.Age;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeFigures.ByCause;
import org.upkeep.age.AgeFigures.Range;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.OnFailure;
import org.upkeep.age.internal.forecast.FleetForecast;
import org.upkeep.age.internal.formulation.GridAges;
import org.upkeep.age.internal.formulation.RenewalReward;
import org.upkeep.age.internal.formulation.RenewalReward.Cycle;
import org.upkeep.age.internal.formulation.RenewalReward.Events;
import org.upkeep.age.internal.formulation.RenewalReward.Priced;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.ThresholdSearch;
import org.upkeep.age.internal.formulation.Thresholds;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;

/** A policy set beside running to failure and beside the best policy, which it need not be. */
public final class PlanFigures {
  /** The ranges hold the ages that cost at most this many times the best. */
  static final double NEAR_BEST = 1.01;

  /** A range's edges are looked for between the ages of a grid of so many steps. */
  private static final int RANGE_STEPS = 12;

  final Terms terms;
  final Priced plan;
  final Priced best;
  private final AgeReplacement problem;
  private final RenewalReward prices;

  public PlanFigures(AgeReplacement problem, AgePolicy policy) {
    this.problem = problem;
    this.terms = Terms.of(problem);
    this.prices = new RenewalReward(terms);
    this.plan = prices.price(terms.ages(policy));
    this.best = best(terms).orElse(plan);
  }

  private static Optional<Priced> best(Terms terms) {
    return new ThresholdSearch(terms).search(Options.defaults())
            instanceof Answer.Found<Thresholds> found
        ? Optional.of(new Priced(found.point(), found.objective()))
        : Optional.empty();
  }

  public AgeFigures figures() {
    double unplanned =
        prices.price(new Thresholds(terms.mayRenew() ? 0 : NEVER, NEVER, NEVER)).cost();
    Cycle cycle = prices.from(0, plan.ages(), 0);
    boolean ends = Double.isFinite(cycle.length());
    double saving = plan.cost() == unplanned ? 0 : 1 - plan.cost() / unplanned;
    Thresholds ages = best.ages();
    Optional<FleetForecast> fleet =
        Optional.ofNullable(problem.forecast())
            .map(asked -> new FleetForecast(terms, plan.ages(), asked));
    return new AgeFigures(
        byCause(prices.costs(plan.ages())),
        Double.isFinite(unplanned) ? unplanned : null,
        Double.isFinite(unplanned) && Double.isFinite(saving) ? saving : null,
        ends ? cycle.length() : null,
        ends && Double.isFinite(cycle.events().total()) ? byCause(cycle.events()) : null,
        terms.choosesReplace()
            ? range(this::costReplacingAt, ages.replace(), terms.earliestReplace(), NEVER)
            : null,
        terms.choosesOpen() ? range(this::costOpeningAt, ages.open(), 0, ages.replace()) : null,
        terms.choosesReplace() && !plan.ages().plans() && !ages.plans() ? reasonForNever() : null,
        terms.lifetime() instanceof Fit fit ? fit : null,
        terms.choosesRepair()
            ? range(this::costRepairingUntil, ages.repair(), 0, ages.replace())
            : null,
        terms.choosesRepair() ? leastCost(OnFailure.REPLACE, terms.failureCost()) : null,
        terms.choosesRepair() ? leastCost(OnFailure.MINIMAL_REPAIR, terms.repairCost()) : null,
        fleet.map(FleetForecast::units).orElse(null),
        fleet.map(FleetForecast::periods).orElse(null));
  }

  /** Returns the cost of the best policy with another T. An age that equals T moves with it. */
  double costReplacingAt(double age) {
    Thresholds ages = best.ages();
    if (age == 0) {
      return NEVER;
    }
    // Free of a fixed T, so that a chart can show what another would cost.
    double repair =
        ages.repair() < ages.replace() || terms.fixedRepair() != null ? ages.repair() : age;
    double open = ages.opens() || terms.fixedOpen() != null ? ages.open() : age;
    return prices.price(new Thresholds(Math.min(repair, age), Math.min(open, age), age)).cost();
  }

  /** Returns the cost of the best policy with another S. */
  double costOpeningAt(double age) {
    return prices.price(terms.nearest(best.ages().repair(), age, best.ages().replace())).cost();
  }

  /** Returns the cost of the best policy with another repair age. */
  double costRepairingUntil(double age) {
    return prices.price(terms.nearest(age, best.ages().open(), best.ages().replace())).cost();
  }

  /** Returns the least cost of treating all failures alike, or null if that has none. */
  private @Nullable Double leastCost(OnFailure action, double failureCost) {
    try {
      var pure = problem.toBuilder().onFailure(action).failureCost(failureCost).repairCost(null);
      return best(Terms.of(pure.build())).map(Priced::cost).orElse(null);
    } catch (InvalidInputException noFiniteCost) {
      return null;
    }
  }

  private ByCause byCause(Events events) {
    return terms.hasRepairAge()
        ? new ByCause(events.failures(), events.opportunities(), events.planned(), events.repairs())
        : new ByCause(
            events.failures() + events.repairs(), events.opportunities(), events.planned());
  }

  private Range range(DoubleUnaryOperator cost, double centre, double low, double high) {
    double limit = NEAR_BEST * best.cost();
    DoubleUnaryOperator excess = age -> Math.atan2(cost.applyAsDouble(age) - limit, limit);
    double[] marks =
        DoubleStream.concat(
                DoubleStream.of(GridAges.of(terms, RANGE_STEPS)), DoubleStream.of(low, high))
            .filter(age -> age >= low && age <= high)
            .sorted()
            .distinct()
            .toArray();
    double[] above = DoubleStream.of(marks).filter(age -> age > centre).toArray();
    double[] below =
        DoubleStream.of(marks)
            .filter(age -> age < centre)
            .map(age -> -age)
            .sorted()
            .map(age -> -age)
            .toArray();
    return new Range(Age.of(edge(excess, centre, below)), Age.of(edge(excess, centre, above)));
  }

  /** Walks through the marks until the cost is too high, and returns where it became so. */
  private double edge(DoubleUnaryOperator excess, double centre, double[] marks) {
    double inside = centre;
    for (double mark : marks) {
      if (excess.applyAsDouble(mark) > 0) {
        return root(excess, Math.min(inside, mark), Math.max(inside, mark));
      }
      inside = mark;
    }
    return inside;
  }

  private double root(DoubleUnaryOperator excess, double low, double high) {
    if (high < NEVER) {
      return Roots.between(excess, low, high);
    }
    boolean tooHigh = excess.applyAsDouble(low) > 0;
    for (double age = Math.max(4 * low, terms.typicalAge()); age < 1e200; age *= 4) {
      if (excess.applyAsDouble(age) > 0 != tooHigh) {
        return best.cost() == 0 && tooHigh ? NEVER : Roots.between(excess, low, age);
      }
    }
    return NEVER;
  }

  private String reasonForNever() {
    Lifetime lifetime = terms.lifetime();
    double peak = lifetime.hazardPeak();
    boolean replacesFailures = best.ages().repair() < NEVER;
    if ((replacesFailures ? terms.failureCost() : terms.repairCost()) == 0) {
      return "failures cost nothing";
    }
    if (replacesFailures && terms.failureCost() <= terms.plannedCost()) {
      return "a failure costs no more than a planned replacement";
    }
    if (peak == 0) {
      return "the hazard never rises, so a new unit is no safer than an old one";
    }
    if (best.ages().opens() && terms.opportunityRate() > 0) {
      return "waiting for the next opportunity costs less, at every age that units are likely to reach";
    }
    if (peak < NEVER) {
      return "the hazard peaks at age "
          + Numbers.amount(peak)
          + " and then falls, and the failures avoided would not pay for the replacements";
    }
    if (lifetime.hazard(NEVER) < NEVER) {
      return "the hazard levels off at "
          + Numbers.amount(lifetime.hazard(NEVER))
          + ", and the failures avoided would not pay for the replacements";
    }
    return "replacing would pay only at so great an age that it saves less than a billionth of the cost";
  }
}
