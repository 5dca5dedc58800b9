package org.upkeep.age;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.SolutionFiles;
import org.upkeep.testkit.KnownCase;

/** Instances with independently computed answers, among them the paper's table. */
class CasesTest {
  @TempDir Path folder;

  static List<KnownCase> cases() {
    return KnownCase.read(CasesTest.class, "cases.jsonl");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void findsTheKnownOptimumAndTheGridComesClose(KnownCase known) {
    AgeReplacement problem = known.problem(AgeReplacement.class);
    Solution<AgePolicy> solution = Upkeep.solve(problem);
    known.assertMatches(problem, solution, 1e-9, 1e-6);

    Solution<AgePolicy> grid = Upkeep.solve(problem, "dp");
    assertThat(grid.status()).isEqualTo(Status.FEASIBLE);
    assertThat(grid.objective() / solution.objective()).isBetween(1 - 1e-9, 1.0001);

    Path saved = folder.resolve("solution.json");
    SolutionFiles.write(problem, solution, saved);
    assertThat(SolutionFiles.readPlan(problem, saved)).isEqualTo(solution.planOrThrow());
  }
}
