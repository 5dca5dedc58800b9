package org.upkeep.mdp;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Upkeep;
import org.upkeep.testkit.KnownCase;

/** Processes whose answers were published, or computed independently. */
class CasesTest {
  static List<KnownCase> cases() {
    return KnownCase.read(CasesTest.class, "cases.jsonl");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void eachSolverGivesTheKnownAnswer(KnownCase known) {
    Mdp mdp = known.problem(Mdp.class);
    for (String solver : List.of("dp", "glop", "ojalgo")) {
      known.assertMatches(mdp, Upkeep.solve(mdp, solver), 1e-9, 1e-6);
    }
  }
}
