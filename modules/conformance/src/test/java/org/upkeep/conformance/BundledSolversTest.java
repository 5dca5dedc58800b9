package org.upkeep.conformance;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Upkeep;
import org.upkeep.spi.LinearSolver;
import org.upkeep.testkit.SolverSuite;

/** The test kit's suite on Upkeep's own linear solvers, which rank below 100. A new one joins. */
@Tag("slow")
@ParameterizedClass(name = "{0}")
@MethodSource("solvers")
class BundledSolversTest extends SolverSuite {
  BundledSolversTest(LinearSolver solver) {
    super(solver);
  }

  static Stream<Named<LinearSolver>> solvers() {
    return Upkeep.solvers().stream()
        .filter(solver -> solver instanceof LinearSolver && solver.rank() < 100)
        .map(solver -> Named.of(solver.name(), (LinearSolver) solver));
  }
}
