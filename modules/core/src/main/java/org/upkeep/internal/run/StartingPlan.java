package org.upkeep.internal.run;

import java.util.Optional;
import org.upkeep.Evaluation;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.support.Tolerances;

/**
 * A plan in the problem's own terms that a solve is to beat. No formulation can turn one into a
 * point, so the solver never sees it: it stands in when the solver ends with less.
 */
public final class StartingPlan {
  private StartingPlan() {}

  /** Returns the solution, or the start if that keeps every rule and is better. */
  public static <P> Solution<P> better(Problem<P> problem, P start, Solution<P> solution) {
    Outcome outcome = solution.outcome();
    Evaluation evaluation = problem.evaluate(start);
    if (!evaluation.feasible()) {
      String note = "the start was set aside, since " + evaluation.violations().get(0);
      return new Solution<>(noted(outcome, note).build(), solution.plan());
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
      return new Solution<>(
          noted(outcome, "the start was set aside, since it beats the solver's bound").build(),
          solution.plan());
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

  private static Outcome.Builder noted(Outcome outcome, String note) {
    return outcome.toBuilder().message(outcome.message().map(own -> own + "; ").orElse("") + note);
  }
}
