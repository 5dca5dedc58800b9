package org.upkeep.study.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.TradeOff;
import org.upkeep.support.Tolerances;

/**
 * The least cost under evenly spaced limits on a {@link TradeOff}, from the cheapest plan's amount
 * down to the least there can be. Limits, unlike prices, also find the plans that lie above the
 * frontier's convex hull.
 *
 * @param steps the plans, cheapest first; none is beaten by another on both counts
 * @param runs every solve that was made, in order
 */
public record Frontier(List<Step> steps, List<Outcome> runs) {
  /**
   * One plan.
   *
   * @param status optimal if no plan with at most this amount is cheaper
   * @param bound what no plan with at most this amount costs less than, if that is known
   * @param marginalCost the further cost of each unit avoided since the step before
   */
  public record Step(
      double amount,
      double cost,
      Status status,
      @Nullable Double bound,
      @Nullable Double marginalCost,
      String decision) {}

  /** Traces the frontier with at most {@code points + 1} solves. */
  public static <P> Frontier trace(
      Problem<P> problem,
      TradeOff<P> tradeOff,
      int points,
      Function<Problem<P>, Solution<P>> solver) {
    var tracer = new Tracer<>(problem, tradeOff, solver);
    tracer.trace(points);
    return new Frontier(undominated(tracer.found), tracer.runs);
  }

  private static List<Step> undominated(List<Step> found) {
    var order =
        Comparator.comparingDouble(Step::cost)
            .thenComparingDouble(Step::amount)
            .thenComparing(Step::status);
    var steps = new ArrayList<Step>();
    for (Step step : found.stream().sorted(order).toList()) {
      Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
      if (last == null) {
        steps.add(step);
      } else if (isBelow(step.amount(), last.amount())) {
        double marginal = (step.cost() - last.cost()) / (last.amount() - step.amount());
        steps.add(
            new Step(
                step.amount(),
                step.cost(),
                step.status(),
                step.bound(),
                marginal,
                step.decision()));
      }
    }
    return steps;
  }

  private static boolean isBelow(double amount, double other) {
    return amount < other - Tolerances.noise(Math.abs(other));
  }

  private static final class Tracer<P> {
    private final Problem<P> problem;
    private final TradeOff<P> tradeOff;
    private final Function<Problem<P>, Solution<P>> solver;
    private final List<Step> found = new ArrayList<>();
    private final List<Outcome> runs = new ArrayList<>();

    Tracer(Problem<P> problem, TradeOff<P> tradeOff, Function<Problem<P>, Solution<P>> solver) {
      this.problem = problem;
      this.tradeOff = tradeOff;
      this.solver = solver;
    }

    void trace(int points) {
      solveForCost(problem);
      if (found.isEmpty()) {
        return;
      }
      double most = found.get(0).amount();
      Solution<P> lowest = solve(tradeOff.least());
      double least = lowest.plan().map(tradeOff.amount()::applyAsDouble).orElse(most);
      for (int i = points - 2; i >= 0; i--) {
        double limit = least + (most - least) * i / (points - 1);
        if (isBelow(limit, found.get(found.size() - 1).amount())) {
          solveForCost(tradeOff.atMost().apply(limit));
        }
      }
      if (found.stream().allMatch(step -> isBelow(least, step.amount()))) {
        lowest.plan().ifPresent(plan -> add(plan, Status.FEASIBLE, null));
      }
    }

    private void solveForCost(Problem<P> variant) {
      Solution<P> solution = solve(variant);
      var bound = solution.outcome().bound();
      solution
          .plan()
          .ifPresent(
              plan -> add(plan, solution.status(), bound.isPresent() ? bound.getAsDouble() : null));
    }

    private Solution<P> solve(Problem<P> variant) {
      Solution<P> solution = solver.apply(variant);
      runs.add(solution.outcome());
      return solution;
    }

    private void add(P plan, Status status, @Nullable Double bound) {
      found.add(
          new Step(
              tradeOff.amount().applyAsDouble(plan),
              problem.evaluate(plan).cost(),
              status,
              bound,
              null,
              problem.decision(plan)));
    }
  }
}
