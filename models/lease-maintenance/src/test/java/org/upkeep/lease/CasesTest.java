package org.upkeep.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The paper's tables, as corrected, and cases whose answers were computed independently. */
class CasesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases.jsonl")).stream()
        .map(JsonMapper.shared()::readTree)
        .map(each -> DynamicTest.dynamicTest(each.get("name").asString(), () -> solve(each)));
  }

  private void solve(JsonNode known) throws IOException {
    Path file = Files.writeString(folder.resolve("case.json"), known.get("instance").toString());
    Solution<LeasePlan> solution = Upkeep.solve(InstanceFiles.read(file, Lease.class));
    JsonNode expected = known.get("expect");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .isCloseTo(expected.get("objective").asDouble(), withinPercentage(1e-7));
    assertThat(solution.planOrThrow().upgrade())
        .isCloseTo(expected.path("plan.upgrade").asDouble(0), within(1e-6));
  }
}
