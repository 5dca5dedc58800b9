package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.age.internal.formulation.RenewalReward.Priced;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Finds the globally best ages by Dinkelbach's method for minimising a ratio.
 *
 * <p>Some policy costs less than g a unit of time exactly when cycle cost − g · cycle length is
 * negative somewhere. Each round prices all the {@link StationaryPolicies} of that function, for a
 * g just below the best cost so far. When none beats g, it is a lower bound. Convergence is
 * superlinear, and the ages come from roots, so they keep their digits where the cost is flat.
 */
public final class ThresholdSearch implements Search<Thresholds> {
  /** How far below the best cost each round aims, relatively: just above the quadrature's error. */
  private static final double MARGIN = 1e-11;

  private static final int MOST_ROUNDS = 2000;

  /** The check tries each age at the points of a grid of so many steps, and at these multiples. */
  private static final int CHECKED_STEPS = 8;

  private static final double[] CHECKED_FACTORS = {0.9, 0.99, 1.01, 1.1};

  private final Terms terms;
  private final RenewalReward prices;

  public ThresholdSearch(Terms terms) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);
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
      if (target > 0) {
        new StationaryPolicies(terms, prices, target)
            .list().stream().map(prices::price).forEach(policies::add);
      }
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

  /** No change of one age, near or far, may beat an optimum. */
  @Override
  public List<String> check(Answer.Found<Thresholds> claim, Options options) {
    if (!claim.proved()) {
      return List.of();
    }
    Thresholds ages = claim.point();
    Priced rival =
        Stream.of(
                others(ages.repair())
                    .mapToObj(age -> terms.nearest(age, ages.open(), ages.replace())),
                others(ages.open())
                    .mapToObj(age -> terms.nearest(ages.repair(), age, ages.replace())),
                others(ages.replace())
                    .mapToObj(age -> terms.nearest(ages.repair(), ages.open(), age)))
            .flatMap(policies -> policies)
            .filter(policy -> policy.replace() > 0)
            .distinct()
            .map(prices::price)
            .min(Priced.BY_COST)
            .orElseThrow();
    return Tolerances.excess(claim.objective(), rival.cost(), Tolerances.AGREEMENT / 10, 0) > 0
        ? List.of("another policy costs only " + Numbers.exact(rival.cost()))
        : Search.super.check(claim, options);
  }

  @Override
  public OptionalDouble independentBound(Answer.Found<Thresholds> claim, Options options) {
    return terms.choosesOpen() || terms.choosesRepair()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            new ReplacementAgeBound(terms).reaching(claim.objective() * (1 - options.gap() / 2)));
  }

  private DoubleStream others(double age) {
    return DoubleStream.concat(
        DoubleStream.of(GridAges.of(terms, CHECKED_STEPS)),
        DoubleStream.of(CHECKED_FACTORS).map(factor -> factor * age));
  }

  /** Returns the corners of the allowed ages, and one policy that is sure to have a finite cost. */
  private List<Priced> plainPolicies() {
    return Stream.of(0.0, NEVER)
        .flatMap(
            repair ->
                Stream.of(
                    terms.nearest(repair, NEVER, NEVER),
                    terms.nearest(repair, 0, NEVER),
                    terms.nearest(repair, NEVER, terms.typicalAge()),
                    terms.nearest(repair, NEVER, 0)))
        .filter(ages -> ages.replace() > 0)
        .distinct()
        .map(prices::price)
        .toList();
  }
}
