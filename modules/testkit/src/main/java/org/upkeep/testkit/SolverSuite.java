package org.upkeep.testkit;

import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInfo;
import org.upkeep.spi.LinearSolver;

/**
 * The tests that every linear solver passes. Those that need a capability which the solver does not
 * declare are skipped, and so are all of them where it is unavailable.
 *
 * <pre>{@code
 * class SimplexTest extends SolverSuite {
 *   SimplexTest() {
 *     super(new Simplex());
 *   }
 * }
 * }</pre>
 *
 * <p>The solver must be right with the exact proof turned off, since the proof would correct it.
 */
public abstract class SolverSuite {
  private final LinearSolver subject;

  /** Tests this solver, which need not be installed. */
  protected SolverSuite(LinearSolver solver) {
    this.subject = solver;
  }

  /** Returns how many random models of each kind are set against exact enumeration. */
  protected int randomModels() {
    return 60;
  }

  /** Returns the tests that this solver is known to fail, by name, each with the reason. */
  protected Map<String, String> knownFaults() {
    return Map.of();
  }

  @BeforeEach
  void skipWhatCannotRun(TestInfo test) {
    subject
        .unavailable()
        .or(() -> test.getTestMethod().map(method -> knownFaults().get(method.getName())))
        .ifPresent(Assumptions::abort);
  }

  @Nested
  class Statuses extends StatusChecks {
    Statuses() {
      super(subject);
    }
  }

  @Nested
  class Numbers extends NumberChecks {
    Numbers() {
      super(subject);
    }
  }

  @Nested
  class Limits extends LimitChecks {
    Limits() {
      super(subject);
    }
  }

  @Nested
  class Random extends RandomChecks {
    Random() {
      super(subject, randomModels());
    }
  }
}
