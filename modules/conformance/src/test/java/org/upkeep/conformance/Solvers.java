package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.upkeep.Options;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.LinearSolver;
import org.upkeep.spi.Solver;
import org.upkeep.spi.Solver.Capability;

/** The installed linear solvers, by what they declare. A new one joins every test unasked. */
final class Solvers {
  static final String ALL = "org.upkeep.conformance.Solvers#all";
  static final String CONTINUOUS = "org.upkeep.conformance.Solvers#continuous";
  static final String INTEGER = "org.upkeep.conformance.Solvers#integer";
  static final String MIXED = "org.upkeep.conformance.Solvers#mixed";
  static final String DUALS = "org.upkeep.conformance.Solvers#duals";

  private Solvers() {}

  static List<String> all() {
    return with();
  }

  static List<String> continuous() {
    return with(Capability.CONTINUOUS);
  }

  static List<String> integer() {
    return with(Capability.INTEGERS);
  }

  static List<String> mixed() {
    return with(Capability.CONTINUOUS, Capability.INTEGERS);
  }

  static List<String> duals() {
    return with(Capability.DUALS);
  }

  static boolean can(String solver, Capability capability) {
    return with(capability).contains(solver);
  }

  static Solution<Point> solve(LinearModel model, String solver, Options options) {
    return Upkeep.of(model).solvers(solver).options(options).solve();
  }

  static Point assertOptimum(LinearModel model, String solver, double optimum) {
    Solution<Point> solution = assertStatus(model, solver, Status.OPTIMAL);
    assertThat(solution.objective())
        .as("%s on %s", solver, model)
        .isCloseTo(optimum, within(2e-7 * Math.abs(optimum) + solution.outcome().error()));
    return solution.planOrThrow();
  }

  static Solution<Point> assertStatus(LinearModel model, String solver, Status status) {
    Solution<Point> solution = Upkeep.solve(model, solver);
    assertThat(solution.status()).as("%s: %s", model, solution).isEqualTo(status);
    return solution;
  }

  private static List<String> with(Capability... needed) {
    return Upkeep.solvers().stream()
        .filter(solver -> solver instanceof LinearSolver)
        .filter(solver -> solver.capabilities().containsAll(List.of(needed)))
        .map(Solver::name)
        .toList();
  }
}
