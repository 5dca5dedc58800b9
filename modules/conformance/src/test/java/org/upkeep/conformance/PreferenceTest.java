package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.Size;
import org.upkeep.Upkeep;
import org.upkeep.spi.Solver;
import org.upkeep.testkit.SampleModels;

/** Which solvers run when the user names none. */
class PreferenceTest {
  @Test
  void aSmallModelGoesToGlopOrScip() {
    assertThat(Upkeep.solve(SampleModels.production(false, 1, 1)).outcome().solver())
        .isEqualTo("glop");
    assertThat(Upkeep.solve(SampleModels.closeKnapsack(1)).outcome().solver()).isEqualTo("scip");
  }

  @Test
  void onlyWhatIsPlainlyTooLargeIsSkipped() {
    assertThat(skipping(new Size(900, 1_400, 2_700, 1_400))).isEmpty();
    assertThat(skipping(new Size(730, 4_913, 25_000, 0)))
        .contains("choco")
        .doesNotContain("ojalgo");
    assertThat(skipping(new Size(6_562, 83_521, 551_105, 0)))
        .contains("glop", "clp", "scip", "highs", "cbc", "ojalgo")
        .doesNotContain("pdlp");
  }

  private static List<String> skipping(Size size) {
    return Upkeep.solvers().stream()
        .filter(solver -> solver.impractical(size).isPresent())
        .map(Solver::name)
        .toList();
  }
}
