package org.upkeep.lease;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Upkeep;
import org.upkeep.testkit.KnownCase;

/** The paper's tables, as corrected, and cases whose answers were computed independently. */
class CasesTest {
  static List<KnownCase> cases() {
    return KnownCase.read(CasesTest.class, "cases.jsonl");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void theSearchGivesTheKnownAnswer(KnownCase known) {
    Lease lease = known.problem(Lease.class);
    known.assertMatches(lease, Upkeep.solve(lease), 1e-9, 1e-7);
  }
}
