package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Proof;
import org.upkeep.study.internal.bench.ResultsLog;
import tools.jackson.databind.JsonNode;

/**
 * Files as users have stored them in format 1. Never regenerate them: a new format adds its own.
 */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "age.yaml",
        "calendar.yaml",
        "endless-fleet.yaml",
        "fleet.yaml",
        "lease.yaml",
        "mdp.yaml",
        "model.lp",
        "packed.yaml",
        "policy.yaml",
        "thresholds.yaml",
        "upgrade.yaml"
      })
  void aStoredPlanKeepsItsCostAndANewResultKeepsItsFields(String name, @TempDir Path folder) {
    Path problem = STORED.resolve(name);
    Path solution = STORED.resolve(name.replaceFirst("\\.\\w+$", ".solution.json"));
    JsonNode stored = Ran.JSON.readTree(solution);
    JsonNode checked = upkeep("check", problem, solution, "--json").ok().json();
    upkeep("solve", problem, "-o", folder.resolve("new.json")).ok();
    JsonNode solved = Ran.JSON.readTree(folder.resolve("new.json"));

    assertThat(checked.get("objective").asDouble())
        .isCloseTo(stored.get("objective").asDouble(), withinPercentage(1e-4));
    assertThat(solved.get("objective").asDouble())
        .isCloseTo(stored.get("objective").asDouble(), withinPercentage(1e-4));
    assertThat(fields("", solved)).containsAll(fields("", stored));
  }

  @Test
  void everyRowOfAStoredCampaignIsRead(@TempDir Path folder) throws IOException {
    Path file = Files.copy(STORED.resolve("results.jsonl"), folder.resolve("results.jsonl"));
    var stored = Files.readAllLines(file).stream().map(Ran.JSON::readTree).toList();
    try (var log = ResultsLog.open(file)) {
      assertThat(log.earlier())
          .hasSize(6)
          .zipSatisfy(
              stored,
              (row, line) -> {
                assertThat(row.trial().hash()).isEqualTo(line.get("hash").asString());
                assertThat(row.trial().options().timeLimit()).isEqualTo(20);
                assertThat(row.outcome().proof()).isEqualTo(Proof.SOLVER);
                assertThat(row.outcome().status()).hasToString(line.get("status").asString());
                assertThat(row.outcome().objective().orElse(0))
                    .isEqualTo(line.path("objective").asDouble(0));
                assertThat(row.outcome().seconds()).isEqualTo(line.get("seconds").asDouble());
              });
    }
    assertThat(file).hasSameBinaryContentAs(STORED.resolve("results.jsonl"));
  }

  /** Returns the path of every field, with a list's entries taken together. */
  private static Set<String> fields(String path, JsonNode node) {
    var paths = new TreeSet<>(Set.of(path));
    if (node.isArray()) {
      node.forEach(entry -> paths.addAll(fields(path, entry)));
    }
    node.forEachEntry((name, value) -> paths.addAll(fields(path + "." + name, value)));
    return paths;
  }
}
