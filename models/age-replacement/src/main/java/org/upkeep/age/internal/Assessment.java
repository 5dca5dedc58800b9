package org.upkeep.age.internal;

import static org.upkeep.age.internal.Thresholds.NEVER;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.upkeep.Options;
import org.upkeep.age.Age;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeFigures.Range;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.internal.RenewalReward.Cycle;
import org.upkeep.age.internal.RenewalReward.Priced;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;

/** A policy set beside running to failure and beside the best policy, which it need not be. */
public final class Assessment {
  /** The ranges hold the ages that cost at most this many times the best. */
  private static final double NEAR_BEST = 1.01;

  final Terms terms;
  final Priced plan;
  final Priced best;
  private final RenewalReward prices;

  public Assessment(Terms terms, AgePolicy policy) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);
    this.plan = prices.price(Thresholds.of(policy));
    this.best =
        new ThresholdSearch(terms).search(Options.defaults())
                instanceof Answer.Found<Thresholds> found
            ? new Priced(found.point(), found.objective())
            : plan;
  }

  public AgeFigures figures() {
    double unplanned = prices.price(Thresholds.RUN_TO_FAILURE).cost();
    Cycle cycle = prices.cycle(plan.ages(), 0);
    boolean ends = Double.isFinite(cycle.length());
    double saving = plan.cost() == unplanned ? 0 : 1 - plan.cost() / unplanned;
    return new AgeFigures(
        prices.costs(plan.ages()),
        Double.isFinite(unplanned) ? unplanned : null,
        Double.isFinite(unplanned) && Double.isFinite(saving) ? saving : null,
        ends ? cycle.length() : null,
        ends && Double.isFinite(cycle.events().total()) ? cycle.events() : null,
        terms.choosesReplace()
            ? range(this::costReplacingAt, best.ages().replace(), terms.earliestOpen(), NEVER)
            : null,
        terms.choosesOpen()
            ? range(this::costOpeningAt, best.ages().open(), 0, best.ages().replace())
            : null,
        terms.choosesReplace() && !plan.ages().plans() && !best.ages().plans()
            ? reasonForNever()
            : null,
        terms.lifetime() instanceof Fit fit ? fit : null);
  }

  /** Returns the cost of the best policy with another T. An S that is not in use stays so. */
  double costReplacingAt(double age) {
    Thresholds ages = best.ages();
    return age == 0
        ? NEVER
        : prices.price(terms.nearest(ages.opens() ? ages.open() : NEVER, age)).cost();
  }

  /** Returns the cost of the best policy with another S. */
  double costOpeningAt(double age) {
    return prices.price(terms.nearest(age, best.ages().replace())).cost();
  }

  private Range range(DoubleUnaryOperator cost, double centre, double low, double high) {
    double limit = NEAR_BEST * best.cost();
    DoubleUnaryOperator excess = age -> Math.atan2(cost.applyAsDouble(age) - limit, limit);
    double[] marks =
        DoubleStream.concat(DoubleStream.of(AgeGrid.ages(terms, 12)), DoubleStream.of(low, high))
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
    if (terms.failureCost() == 0) {
      return "failures cost nothing";
    }
    if (terms.renews() && terms.failureCost() <= terms.plannedCost()) {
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
          + Numbers.brief(peak)
          + " and then falls, and the failures avoided would not pay for the replacements";
    }
    if (lifetime.hazard(NEVER) < NEVER) {
      return "the hazard levels off at "
          + Numbers.brief(lifetime.hazard(NEVER))
          + ", and the failures avoided would not pay for the replacements";
    }
    return "replacing would pay only at so great an age that it saves less than a billionth of the cost";
  }
}
