package org.upkeep.internal.conflict;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Progress;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.internal.Deadline;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Solver;

/** Solves the models that the search for a conflict asks about, within the time that is left. */
final class Oracle {
  /** What is known of a set of conditions. */
  enum Verdict {
    /** A checked point meets them all. */
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED
  }

  private final List<Solver> solvers;
  private final Deadline deadline;
  private final Duration longestSolve;
  private final Set<String> used = new TreeSet<>();

  /**
   * Takes the solvers in order of preference. A later one gets what the earlier ones refuse or fail
   * on, as happens once an integer variable has lost its bounds.
   *
   * @param longestSolve a limit on each solve, since branching on such a variable may never end
   */
  Oracle(List<Solver> solvers, Deadline deadline, Duration longestSolve) {
    this.solvers = solvers;
    this.deadline = deadline;
    this.longestSolve = longestSolve;
  }

  boolean outOfTime() {
    return deadline.passed();
  }

  /** Returns the solvers whose verdicts were taken. */
  Set<String> used() {
    return used;
  }

  Verdict judge(LinearModel subsystem) {
    if (subsystem.rowCount() == 0 && subsystem.columnCount() == 0) {
      return Verdict.FEASIBLE;
    }
    Outcome outcome = solve(subsystem, solvers).outcome();
    if (!outcome.verified() && outcome.status() != Status.INFEASIBLE) {
      return Verdict.UNDECIDED;
    }
    used.add(outcome.solver());
    return outcome.verified() ? Verdict.FEASIBLE : Verdict.INFEASIBLE;
  }

  /** Returns an optimum with its duals, if any solver gives one. */
  Optional<Point> duals(LinearModel program) {
    List<Solver> able =
        solvers.stream()
            .filter(solver -> solver.capabilities().contains(Solver.Capability.DUALS))
            .sorted(Comparator.comparingInt(Solver::rank))
            .limit(2)
            .toList();
    return able.isEmpty() ? Optional.empty() : solve(program, able).plan().filter(Point::hasDuals);
  }

  private Solution<Point> solve(LinearModel model, List<Solver> candidates) {
    Options left = deadline.remaining();
    boolean shorter = left.timeLimit().filter(time -> time.compareTo(longestSolve) < 0).isPresent();
    return Upkeep.of(model.asProblem())
        .solvers(candidates)
        .options((shorter ? left : left.withTimeLimit(longestSolve)).withProgress(Progress.NONE))
        .solve();
  }
}
