package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.testkit.Enumeration;
import org.upkeep.testkit.RandomModels;

/** Two adapters rest on searches of our own, and are quick, so they get many more models. */
class OwnSearchesTest {
  @Tag("slow")
  @Property(seed = "4", tries = 250, shrinking = ShrinkingMode.OFF)
  void theyAgreeWithEnumeration(@ForAll long seed) {
    LinearModel model = new RandomModels(7, 0, 4, 0).draw(seed);
    double least = Enumeration.leastCost(model);
    Options unproved = Options.defaults().withProof(ProofMode.NONE);
    for (String solver : List.of("ojalgo", "choco")) {
      Outcome outcome = Upkeep.of(model).solvers(solver).options(unproved).solve().outcome();
      assertThat(outcome.status())
          .as("%s", outcome)
          .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
      if (Double.isFinite(least)) {
        assertThat(model.sense().sign() * outcome.objective().orElseThrow())
            .isCloseTo(least, within(2e-7 * Math.abs(least) + outcome.error()));
      }
    }
  }
}
