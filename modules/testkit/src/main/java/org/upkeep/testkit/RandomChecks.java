package org.upkeep.testkit;

import static org.upkeep.spi.Solver.Capability.CONTINUOUS;
import static org.upkeep.spi.Solver.Capability.INTEGERS;

import org.junit.jupiter.api.Test;
import org.upkeep.Status;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.LinearSolver;

/** The solver against exact enumeration, on seeded models. */
abstract class RandomChecks extends SolverChecks {
  private final int tries;

  RandomChecks(LinearSolver solver, int tries) {
    super(solver);
    this.tries = tries;
  }

  @Test
  void linearPrograms() {
    assumeItCan(CONTINUOUS);
    assertAgreement(new RandomModels(0, 3, 3, 6));
  }

  @Test
  void integerPrograms() {
    assumeItCan(INTEGERS);
    assertAgreement(new RandomModels(7, 0, 4, 6));
  }

  @Test
  void unscaledIntegerPrograms() {
    assumeItCan(INTEGERS);
    assertAgreement(new RandomModels(7, 0, 4, 0));
  }

  @Test
  void mixedPrograms() {
    assumeItCan(CONTINUOUS, INTEGERS);
    assertAgreement(new RandomModels(3, 2, 3, 6));
  }

  private void assertAgreement(RandomModels models) {
    for (int seed = 0; seed < tries; seed++) {
      LinearModel model = models.draw(seed);
      double least = Enumeration.leastCost(model);
      if (Double.isFinite(least)) {
        assertOptimum(model, model.sense().sign() * least);
      } else {
        assertStatus(model, least > 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
      }
    }
  }
}
