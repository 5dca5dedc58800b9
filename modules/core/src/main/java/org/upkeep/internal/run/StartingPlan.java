package org.upkeep.internal.run;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Tolerances;

/**
 * A plan in the problem's own terms that a solve is to beat. The solver starts from it where the
 * formulation can encode it. Either way, it stands in when the solver ends with less.
 */
public final class StartingPlan {
  private StartingPlan() {}

  /** Returns the formulation with the plan as its start, unless its own start is better. */
  public static <P> Formulation<P> offeredTo(
      Formulation<P> formulation, Problem<P> problem, P plan) {
    if (!formulation.isLinear() || formulation.refusal().isPresent()) {
      return formulation;
    }
    return Formulation.of(
        formulation.name(),
        formulation.accuracy(),
        formulation.formType(),
        () -> {
          Encoding<Point, P> own = formulation.buildLinear();
          return problem.evaluate(plan).feasible()
              ? own.withStart(
                  options -> best(own.encoder().apply(plan), own.start().apply(options)))
              : own;
        });
  }

  private static Optional<Point> best(Optional<Point> given, Optional<Point> own) {
    return Stream.concat(given.stream(), own.stream())
        .filter(point -> LinearCheck.violations(point).isEmpty())
        .min(Comparator.comparingDouble(point -> point.model().sense().sign() * point.objective()));
  }

  /** Returns the solution, or the start if that keeps every rule and is better. */
  public static <P> Solution<P> better(Problem<P> problem, P start, Solution<P> solution) {
    Outcome outcome = solution.outcome();
    Evaluation evaluation = problem.evaluate(start);
    if (!evaluation.feasible()) {
      return setAside(solution, evaluation.violations().get(0));
    }
    int sign = problem.sense().sign();
    boolean improves =
        outcome.status() == Status.UNKNOWN
            || (outcome.status() == Status.FEASIBLE
                && sign * evaluation.cost() < sign * solution.objective());
    if (!improves) {
      return solution;
    }
    boolean beatsBound =
        outcome.bound().stream()
            .anyMatch(
                bound ->
                    Tolerances.excess(
                            sign * bound,
                            sign * evaluation.cost(),
                            Tolerances.AGREEMENT,
                            evaluation.error())
                        > 0);
    if (beatsBound) {
      // As under side constraints, which the start need not keep.
      return setAside(solution, "it beats the solver's bound");
    }
    return new Solution<>(
        outcome.toBuilder()
            .status(Status.FEASIBLE)
            .proof(Proof.SOLVER)
            .objective(evaluation.cost(), evaluation.error())
            .message("this is the start, which " + outcome.solver() + " did not beat")
            .build(),
        Optional.of(start));
  }

  private static <P> Solution<P> setAside(Solution<P> solution, String reason) {
    var noted = solution.outcome().toBuilder().note("the start was set aside, since " + reason);
    return new Solution<>(noted.build(), solution.plan());
  }
}
