package org.upkeep.internal.run;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.upkeep.Formulation;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/** Finds the pair that solves a problem when the user has left the choice open. */
public final class FirstFit {
  private FirstFit() {}

  /**
   * Tries the pairs in order, until one has something to say about the problem itself.
   *
   * @param racing whether the later solvers of a formulation may run beside the one that is tried
   */
  public static <P> Solution<P> solve(
      Problem<P> problem, List<Request.Pair<P>> pairs, Options options, boolean racing) {
    var clock = Deadline.start(options);
    var builds = new IdentityHashMap<Formulation<P>, Formulation<P>>();
    Solution<P> failed = null;
    Solution<P> refused = null;
    TooLargeException tooLarge = null;
    for (Request.Pair<P> pair : pairs) {
      Formulation<P> formulation = builds.computeIfAbsent(pair.formulation(), Formulation::cached);
      Solution<P> solution;
      List<Solver> rivals = racing && failed == null ? rivals(pairs, pair) : List.of();
      try {
        solution = Attempt.race(problem, formulation, pair.solver(), rivals, clock.remaining());
      } catch (TooLargeException e) {
        tooLarge = tooLarge == null ? e : tooLarge;
        continue;
      }
      if (solution.status() == Status.UNSUPPORTED) {
        refused = refused == null ? solution : refused;
      } else if (solution.status() != Status.ERROR) {
        return failed == null ? solution : after(failed, solution);
      } else if (failed == null) {
        failed = solution;
      }
      if (failed != null && clock.passed()) {
        break;
      }
    }
    if (failed == null && tooLarge != null) {
      throw tooLarge;
    }
    return failed != null ? failed : Objects.requireNonNull(refused);
  }

  private static <P> List<Solver> rivals(List<Request.Pair<P>> pairs, Request.Pair<P> first) {
    return pairs.stream()
        .skip(pairs.indexOf(first) + 1L)
        .filter(pair -> pair.formulation() == first.formulation())
        .map(Request.Pair::solver)
        .toList();
  }

  private static <P> Solution<P> after(Solution<P> failed, Solution<P> solution) {
    Outcome outcome = solution.outcome();
    String note = "used because " + failed.outcome().message().orElse("another solver failed");
    return new Solution<>(
        outcome.toBuilder()
            .note(note)
            .seconds(outcome.seconds() + failed.outcome().seconds())
            .build(),
        solution.plan());
  }
}
