package org.upkeep.fleet.internal.formulation;

import static org.upkeep.support.Numbers.cost;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/**
 * The formulation {@code recursion}, and the check on its searches.
 *
 * <p>If each asset pays a share of a period's charge whenever it is replaced, and the shares of the
 * whole fleet add up to no more than the charge, then no plan pays more than it truly does. The
 * assets' cheapest paths therefore add up to a lower bound. The search supplies only the shares:
 * they are verified here, and the paths are found afresh, in O(clusters * periods * ages).
 */
record RecursionForm(FleetReplacement problem) implements DynamicProgram<RecursionForm.Found> {
  /**
   * A plan, and the multipliers that bound every plan.
   *
   * @param shares by starting cluster and period, the part of the charge that falls on one asset,
   *     in money of time 0. With no end, the charges after these periods are shared equally.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(FleetPlan plan, double[][] shares) {}

  @Override
  public Answer<Found> optimize(Options options) {
    return Fleets.endless(problem)
        ? new EndlessRecursion(problem).optimize(options)
        : FiniteRecursion.solve(problem, options);
  }

  @Override
  public List<String> check(Answer.Found<Found> answer, Options options) {
    double[][] shares = answer.point().shares();
    var costs = new Costs(problem, shares[0].length);
    double error = Tolerances.noise(magnitude(costs));
    double least = lowerBound(costs, shares);
    if (least > answer.objective() + error) {
      return List.of(
          "it claims a cost of %s, but no plan costs less than %s"
              .formatted(cost(answer.objective()), cost(least)));
    }
    if (answer.bound().isPresent() && !Fleets.endless(problem)) {
      double bound = answer.bound().orElseThrow();
      double reached = withSameOrders(costs, answer.point().plan());
      if (reached < bound - error) {
        return List.of(
            "it claims a bound of %s, but a plan with the same orders costs %s"
                .formatted(cost(bound), cost(reached)));
      }
    }
    return List.of();
  }

  @Override
  public OptionalDouble independentBound(Answer.Found<Found> answer, Options options) {
    double[][] shares = answer.point().shares();
    return OptionalDouble.of(lowerBound(new Costs(problem, shares[0].length), shares));
  }

  /** Holds for any shares: a negative one counts as 0, and what passes a charge is given back. */
  private double lowerBound(Costs costs, double[][] shares) {
    List<Cluster> clusters = Fleets.clusters(problem);
    double[] ending = ending(costs);
    double[] collected = new double[costs.periods()];
    double bound = 0;
    for (int k = 0; k < clusters.size(); k++) {
      double count = (double) clusters.get(k).count();
      double[] share = Arrays.stream(shares[k]).map(each -> Math.max(0, each)).toArray();
      bound += count * cheapestPaths(costs, t -> share[t], ending)[clusters.get(k).age()];
      Arrays.setAll(collected, t -> collected[t] + count * share[t]);
    }
    for (int t = 0; t < collected.length; t++) {
      bound -= Math.max(0, collected[t] - costs.charge(t));
    }
    return bound;
  }

  /** Returns the least cost of a plan that buys only in the periods in which this one does. */
  private double withSameOrders(Costs costs, FleetPlan plan) {
    double[] surcharge = new double[costs.periods()];
    Arrays.fill(surcharge, Double.POSITIVE_INFINITY);
    double total = 0;
    for (FleetPlan.Trade trade : plan.trades()) {
      surcharge[trade.period()] = 0;
      total += costs.charge(trade.period());
    }
    double[] byAge = cheapestPaths(costs, t -> surcharge[t], ending(costs));
    return total
        + Fleets.clusters(problem).stream()
            .mapToDouble(c -> (double) c.count() * byAge[c.age()])
            .sum();
  }

  /** Returns, by starting age, the least cost of one asset and its successors. */
  private static double[] cheapestPaths(
      Costs costs, IntToDoubleFunction surcharge, double[] ending) {
    double[] toGo = ending.clone();
    for (int t = costs.periods() - 1; t >= 0; t--) {
      stepBack(costs, t, surcharge.applyAsDouble(t), toGo);
    }
    return toGo;
  }

  /** Turns the costs to go from period t + 1, by age, into those from period t. */
  private static void stepBack(Costs costs, int t, double surcharge, double[] toGo) {
    double renewed = costs.price(t) + surcharge + costs.operating(t, 0) + toGo[1];
    for (int age = 0; age <= costs.maxAge(); age++) {
      double replaced = renewed - costs.salvage(t, age);
      toGo[age] =
          age == costs.maxAge()
              ? replaced
              : Math.min(replaced, costs.operating(t, age) + toGo[age + 1]);
    }
  }

  /**
   * Returns, by age, no more than one asset costs after the last period. With no end, the closed
   * form is lowered by its Bellman residual, which makes it a bound even if it is wrong.
   */
  private double[] ending(Costs costs) {
    int end = costs.periods();
    var ages = IntStream.rangeClosed(0, costs.maxAge());
    if (!Fleets.endless(problem)) {
      return ages.mapToDouble(age -> -costs.salvage(end, age)).toArray();
    }
    double share = costs.charge(0) / (double) Fleets.size(problem);
    double[] value = ages.mapToDouble(new Perpetuity(costs, share)::from).toArray();
    double[] stepped = Arrays.stream(value).map(each -> each * costs.discount(1)).toArray();
    stepBack(costs, 0, share, stepped);
    double residual =
        IntStream.range(0, value.length)
            .mapToDouble(age -> value[age] - stepped[age])
            .max()
            .orElseThrow();
    double margin = residual / (1 - problem.discountFactor());
    return Arrays.stream(value).map(each -> costs.discount(end) * (each - margin)).toArray();
  }

  /** Returns a size that the terms of no plan's cost pass. */
  private double magnitude(Costs costs) {
    double asset = Arrays.stream(ending(costs)).map(Math::abs).max().orElseThrow();
    double charges = 0;
    for (int t = 0; t < costs.periods(); t++) {
      double largest = Math.abs(costs.salvage(t, costs.maxAge()));
      for (int age = 0; age < costs.maxAge(); age++) {
        largest =
            Math.max(largest, Math.abs(costs.salvage(t, age)) + Math.abs(costs.operating(t, age)));
      }
      asset += costs.price(t) + largest;
      charges += costs.charge(t);
    }
    return charges + asset * (double) Fleets.size(problem);
  }
}
