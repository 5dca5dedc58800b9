package org.upkeep.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.LinearSolver;
import org.upkeep.spi.Solver.Capability;

/**
 * What each group of a solver's checks starts from. The exact proof corrects a wrong answer, and
 * would so hide a solver's fault, so every run has it off. A verdict must then also stand with it.
 */
abstract class SolverChecks {
  final LinearSolver solver;

  SolverChecks(LinearSolver solver) {
    this.solver = solver;
  }

  boolean can(Capability... needed) {
    return solver.capabilities().containsAll(List.of(needed));
  }

  void assumeItCan(Capability... needed) {
    assumeTrue(can(needed), () -> solver.name() + " does not declare " + List.of(needed));
  }

  /** Returns the solver's own answer, checked but not proved. */
  Solution<Point> solve(LinearModel model, Options options) {
    return run(model, options.withProof(ProofMode.NONE));
  }

  /** Returns the solver's own point. */
  Point assertOptimum(LinearModel model, double optimum) {
    List<Solution<Point>> solutions = assertStatusUnprovedAndProved(model, Status.OPTIMAL);
    for (Solution<Point> solution : solutions) {
      assertThat(solution.objective())
          .as("%s on %s", solver.name(), model)
          .isCloseTo(optimum, within(2e-7 * Math.abs(optimum) + solution.outcome().error()));
    }
    return solutions.get(0).planOrThrow();
  }

  /** Returns the solver's own answer. */
  Solution<Point> assertStatus(LinearModel model, Status status) {
    return assertStatusUnprovedAndProved(model, status).get(0);
  }

  private List<Solution<Point>> assertStatusUnprovedAndProved(LinearModel model, Status status) {
    Solution<Point> unproved = solve(model, Options.defaults());
    assertThat(unproved.status()).as("%s: %s", model, unproved).isEqualTo(status);
    Solution<Point> proved = run(model, Options.defaults());
    assertThat(proved.status()).as("%s, with the proof: %s", model, proved).isEqualTo(status);
    return List.of(unproved, proved);
  }

  Solution<Point> run(LinearModel model, Options options) {
    return Upkeep.of(model).solvers(List.of(solver)).options(options).solve();
  }
}
