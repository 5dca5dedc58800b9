package org.upkeep.conformance;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.upkeep.Status;
import org.upkeep.linear.LinearModel;

/** Every solver against exact enumeration. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class RandomModelsTest {
  @Property(seed = "1")
  void linearPrograms(@ForAll long seed) {
    assertAllAgree(new Sample(0, 3, 3, 6).draw(seed), Solvers.continuous());
  }

  @Property(seed = "2")
  void integerPrograms(@ForAll long seed) {
    assertAllAgree(new Sample(7, 0, 4, 6).draw(seed), Solvers.integer());
  }

  @Property(seed = "3")
  void mixedPrograms(@ForAll long seed) {
    assertAllAgree(new Sample(3, 2, 3, 6).draw(seed), Solvers.mixed());
  }

  /** These two rest on searches of our own, and are quick, so they get many more models. */
  @Property(seed = "4", tries = 250)
  void ourOwnSearches(@ForAll long seed) {
    assertAllAgree(new Sample(7, 0, 4, 0).draw(seed), List.of("ojalgo", "choco"));
  }

  private static void assertAllAgree(LinearModel model, List<String> solvers) {
    double least = Enumeration.leastCost(model);
    for (String solver : solvers) {
      if (Double.isFinite(least)) {
        Solvers.assertOptimum(model, solver, model.sense().sign() * least);
      } else {
        Solvers.assertStatus(model, solver, least > 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
      }
    }
  }
}
