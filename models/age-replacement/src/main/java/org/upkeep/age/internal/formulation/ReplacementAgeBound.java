package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.upkeep.age.internal.formulation.RenewalReward.Cycle;

/**
 * A cost that no replacement age can beat, when that is the only choice. It halves intervals of
 * ages, and uses none of the search's roots.
 *
 * <p>As T moves across an interval, each unit of length that the cycle gains adds to its cost at a
 * rate which is linear in the hazard, and so lies between known limits. The ratio of cost to length
 * is therefore no less than at one end of the interval, or than that end's cycle carried to the
 * other end at the most favourable rate. The error is of second order in the interval's width.
 */
final class ReplacementAgeBound {
  private static final int MOST_HALVINGS = 300;

  /** An interval from 0 or to never is cut at this ratio to its other end. */
  private static final double OPEN_CUT = 4;

  private final Terms terms;
  private final RenewalReward prices;
  private final Terms.Deferral deferral;

  private record End(double age, double cost, double length) {}

  private record Interval(End low, End high, double bound) {}

  ReplacementAgeBound(Terms terms) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);
    this.deferral =
        terms.deferral(
            terms.plannedCost(), new Mode(terms.mayRenew(), terms.opportunityRate() > 0));
  }

  /** Returns the bound, refined until it reaches a goal or the work runs out. */
  double reaching(double goal) {
    if (!terms.choosesReplace()) {
      return prices.price(terms.nearest(0, 0, NEVER)).cost();
    }
    var open = new PriorityQueue<>(Comparator.comparingDouble(Interval::bound));
    open.add(between(at(terms.earliestReplace()), at(NEVER)));
    for (int i = 0; i < MOST_HALVINGS && open.element().bound() < goal; i++) {
      Interval weakest = open.remove();
      End middle = at(middle(weakest.low().age(), weakest.high().age()));
      open.add(between(weakest.low(), middle));
      open.add(between(middle, weakest.high()));
    }
    return open.element().bound();
  }

  private double middle(double low, double high) {
    if (high == NEVER) {
      return Math.max(OPEN_CUT * low, terms.typicalAge());
    }
    return low == 0 ? high / OPEN_CUT : (low + high) / 2;
  }

  private End at(double age) {
    Cycle cycle = prices.from(0, terms.nearest(0, 0, age), terms.discountRate());
    return new End(age, prices.costs(cycle.events(), 0).total(), cycle.length());
  }

  private Interval between(End low, End high) {
    double peak = Math.max(low.age(), Math.min(terms.lifetime().hazardPeak(), high.age()));
    var rates =
        DoubleStream.of(low.age(), peak, high.age())
            .map(terms.lifetime()::hazard)
            .map(deferral::at)
            .summaryStatistics();
    double gained = Math.max(0, high.length() - low.length());
    double forwards =
        gained == NEVER ? rates.getMin() : (low.cost() + rates.getMin() * gained) / high.length();
    double backwards = (high.cost() - rates.getMax() * gained) / low.length();
    double bound =
        DoubleStream.of(
                0,
                Math.min(low.cost() / low.length(), forwards),
                Math.min(high.cost() / high.length(), backwards))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    return new Interval(low, high, bound);
  }
}
