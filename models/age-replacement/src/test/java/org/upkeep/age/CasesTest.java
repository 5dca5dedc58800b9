package org.upkeep.age;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.SolutionFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Instances with independently computed answers, among them the paper's table. */
class CasesTest {
  @TempDir Path folder;

  static Stream<Named<JsonNode>> cases() throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("cases.jsonl")) {
      var json = new JsonMapper();
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(json::readTree)
          .map(each -> Named.of(each.get("name").asString(), each));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheKnownOptimumAndTheGridComesClose(JsonNode known) throws IOException {
    Path file = Files.writeString(folder.resolve("case.json"), known.get("instance").toString());
    AgeReplacement problem = InstanceFiles.read(file, AgeReplacement.class);
    Solution<AgePolicy> solution = Upkeep.solve(problem);
    JsonNode expect = known.get("expect");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .isCloseTo(expect.get("objective").asDouble(), withinPercentage(1e-7));
    assertAge(solution.planOrThrow().opportunityAge(), expect.get("plan.opportunityAge"));
    assertAge(solution.planOrThrow().replacementAge(), expect.get("plan.replacementAge"));

    Solution<AgePolicy> grid = Upkeep.solve(problem, "dp");
    assertThat(grid.status()).isEqualTo(Status.FEASIBLE);
    assertThat(grid.objective() / solution.objective()).isBetween(1 - 1e-9, 1.0001);

    Path saved = folder.resolve("solution.json");
    SolutionFiles.write(problem, solution, saved);
    assertThat(SolutionFiles.readPlan(problem, saved)).isEqualTo(solution.planOrThrow());
  }

  private static void assertAge(Age age, JsonNode expected) {
    if (expected != null && expected.isNumber()) {
      assertThat(age.value()).isCloseTo(expected.asDouble(), withinPercentage(1e-4));
    } else if (expected != null) {
      assertThat(age).isEqualTo(Age.never());
    }
  }
}
