package org.upkeep.age.internal;

import static org.upkeep.age.internal.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.age.internal.RenewalReward.Priced;
import org.upkeep.age.internal.Stretches.Stretch;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Deadline;

/**
 * Finds the globally best ages by Dinkelbach's method for minimising a ratio.
 *
 * <p>Some policy costs less than g a unit of time exactly when V = cycle cost − g · cycle length is
 * negative somewhere, and V's stationary points can all be listed. Let κ be 1 if a failure ends the
 * cycle and 0 if not, r the discount rate and λ the rate of usable opportunities.
 *
 * <ul>
 *   <li>∂V/∂T has the sign of (failureCost − κ · plannedCost) h(T) − r · plannedCost − g − λ
 *       (plannedCost − opportunityCost), without the last term along S = T. It does not depend on
 *       S, and changes sign at most twice.
 *   <li>∂V/∂S has the sign of the gain from an opportunity at age S. That gain can turn positive
 *       only where (failureCost − κ · opportunityCost) h(S) &lt; g + r · opportunityCost, and
 *       negative only elsewhere, so it has at most one root in each of three intervals.
 * </ul>
 *
 * <p>Each round prices those points and the boundaries, for a g just below the best cost so far.
 * When none beats g, it is a lower bound. Convergence is superlinear, and the ages come from roots,
 * so they keep their digits where the cost is flat.
 */
public final class ThresholdSearch implements Search<Thresholds> {
  /** How far below the best cost each round aims, relatively: just above the quadrature's error. */
  private static final double MARGIN = 1e-11;

  private static final int MOST_ROUNDS = 2000;

  private final Terms terms;
  private final RenewalReward prices;
  private final Stretches stretches;
  private final HazardCrossings crossings;

  public ThresholdSearch(Terms terms) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);
    this.stretches = new Stretches(terms);
    this.crossings = new HazardCrossings(terms);
  }

  @Override
  public Answer<Thresholds> search(Options options) {
    Deadline deadline = Deadline.start(options);
    List<Priced> plain = plainPolicies();
    Priced best = Collections.min(plain, Priced.BY_COST);
    if (!Double.isFinite(best.cost())) {
      throw new InvalidInputException(
          "the cost a unit of time is beyond the range of floating-point numbers; check the fixed ages and the lifetime's unit of time");
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double target = best.cost() * (1 - MARGIN);
      var policies = new ArrayList<>(plain);
      stationary(target).stream().distinct().map(prices::price).forEach(policies::add);
      Priced found = Collections.min(policies, Priced.BY_COST);
      if (found.cost() >= target) {
        // The newest roots are the most accurate, so the older best stands only if it is better.
        if (found.cost() > best.cost() * (1 + MARGIN)) {
          policies.add(best);
        }
        Priced chosen = RenewalReward.simplest(policies);
        return Answer.optimal(chosen.ages(), chosen.cost()).withBound(target);
      }
      best = found;
      if (deadline.passed()) {
        return Answer.feasible(best.ages(), best.cost()).stoppedBy(Limit.TIME_LIMIT);
      }
    }
    return Answer.feasible(best.ages(), best.cost()).stoppedBy(Limit.ITERATION_LIMIT);
  }

  /** Returns the corners of the allowed ages, and one policy that is sure to have a finite cost. */
  private List<Priced> plainPolicies() {
    return Stream.of(
            terms.nearest(NEVER, NEVER),
            terms.nearest(0, NEVER),
            terms.nearest(NEVER, Math.max(terms.earliestOpen(), terms.typicalAge())),
            terms.nearest(NEVER, terms.earliestOpen()))
        .filter(ages -> ages.replace() > 0)
        .distinct()
        .map(prices::price)
        .toList();
  }

  /** Returns every other policy at which V can be least. */
  private List<Thresholds> stationary(double target) {
    var policies = new ArrayList<Thresholds>();
    if (target == 0) {
      return policies;
    }
    var ends = new ArrayList<>(List.of(terms.latestReplace()));
    if (terms.choosesReplace()) {
      double planned = terms.plannedCost();
      breakEven(planned, target).forEach(age -> policies.add(terms.nearest(NEVER, age)));
      ends.addAll(
          breakEven(
              planned, target + terms.opportunityRate() * (planned - terms.opportunityCost())));
    }
    for (double end : ends) {
      policies.add(terms.nearest(0, end));
      if (terms.choosesOpen()) {
        openings(end, target).forEach(age -> policies.add(terms.nearest(age, end)));
      }
    }
    return policies;
  }

  /** Returns the ages at which putting off a replacement at this price costs a given rate. */
  private List<Double> breakEven(double price, double rate) {
    return crossings.at(
        (rate + terms.discountRate() * price)
            / (terms.failureCost() - (terms.renews() ? price : 0)));
  }

  /**
   * Returns the ages at which an opportunity begins to pay, and the intervals' ends, where rounding
   * could hide such an age. An interval that runs to never holds none: the gain keeps one sign.
   */
  private List<Double> openings(double end, double target) {
    var bounds = new ArrayList<>(List.of(0.0));
    breakEven(terms.opportunityCost(), target).stream()
        .filter(age -> age < end)
        .forEach(bounds::add);
    if (end < NEVER) {
      bounds.add(end);
    }
    var ages = new ArrayList<>(bounds);
    DoubleUnaryOperator gain = age -> gain(age, end, target);
    for (int i = 1; i < bounds.size(); i++) {
      double low = bounds.get(i - 1);
      double high = bounds.get(i);
      if (gain.applyAsDouble(low) < 0 && gain.applyAsDouble(high) > 0) {
        ages.add(Roots.between(gain, low, high));
      }
    }
    return ages;
  }

  /** Returns a bounded number with the sign of what carrying on costs, less replacing now. */
  private double gain(double age, double end, double target) {
    double price = terms.opportunityCost();
    Stretch rest = stretches.over(age, end, terms.discountRate() + terms.opportunityRate());
    double earned = (target + terms.discountRate() * price) * rest.length();
    double spent =
        prices.failureCost(rest.failures())
            - (terms.renews() ? price * rest.failures() : 0)
            + (terms.plannedCost() - price) * rest.remaining();
    return Math.atan2(spent - earned, earned);
  }
}
