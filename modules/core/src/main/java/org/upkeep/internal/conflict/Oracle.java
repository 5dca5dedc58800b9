package org.upkeep.internal.conflict;

import java.time.Duration;
import java.util.ArrayList;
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
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/** Solves the models that the search for a conflict asks about, within the time that is left. */
final class Oracle {
  /** What is known of a set of conditions. */
  enum Verdict {
    /** A checked point meets them all. */
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED
  }

  /** A model is given up once this many solvers have run out of time on it. */
  private static final int MOST_STALLS = 3;

  private final List<Solver> solvers;
  private final Deadline deadline;
  private final Duration longestSolve;
  private final Set<String> used = new TreeSet<>();

  /**
   * Takes the solvers in order of preference. A later one gets what the earlier ones cannot settle,
   * as happens once an integer variable has lost its bounds. If they ran out of time on it, it goes
   * first from then on.
   *
   * @param longestSolve a limit on each solve, since branching on such a variable may never end
   */
  Oracle(List<Solver> solvers, Deadline deadline, Duration longestSolve) {
    this.solvers = new ArrayList<>(solvers);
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
    int stalls = 0;
    for (int k = 0; k < solvers.size() && stalls < MOST_STALLS && !outOfTime(); k++) {
      Outcome outcome = solve(subsystem, List.of(solvers.get(k))).outcome();
      if (outcome.verified() || outcome.status() == Status.INFEASIBLE) {
        used.add(outcome.solver());
        if (stalls > 0) {
          solvers.add(0, solvers.remove(k));
        }
        return outcome.verified() ? Verdict.FEASIBLE : Verdict.INFEASIBLE;
      }
      stalls += outcome.stoppedBy().isPresent() ? 1 : 0;
    }
    return Verdict.UNDECIDED;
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
