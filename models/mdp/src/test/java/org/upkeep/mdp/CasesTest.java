package org.upkeep.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

/** Processes whose answers were published, or computed independently. */
class CasesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases.jsonl")).stream()
        .map(JsonMapper.shared()::readTree)
        .map(each -> DynamicTest.dynamicTest(each.get("name").asString(), () -> solve(each)));
  }

  private void solve(JsonNode known) throws IOException {
    Mdp mdp =
        InstanceFiles.read(
            Files.writeString(folder.resolve("case.json"), known.get("instance").toString()),
            Mdp.class);
    for (String solver : List.of("dp", "glop", "ojalgo")) {
      Solution<MdpPlan> solution = Upkeep.solve(mdp, solver);
      assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective())
          .isCloseTo(known.at("/expect/objective").asDouble(), withinPercentage(1e-7));
    }
  }
}
