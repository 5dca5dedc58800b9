package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A solver's parameters, log and start, and Ctrl-C, on the command line. */
class SolverOptionsTest {
  @TempDir Path folder;

  private Path model;

  /** A market split that has points at every turn, and that no solver proves in hours. */
  @BeforeEach
  void writeModel() throws IOException {
    var random = new Random(1);
    var text = new StringBuilder("Minimize\n obj: one");
    IntStream.range(0, 7).forEach(i -> text.append(" + over" + i + " + under" + i));
    text.append("\nSubject To\n");
    for (int i = 0; i < 7; i++) {
      IntStream.range(0, 60).forEach(j -> text.append(" + " + random.nextInt(100) + " x" + j));
      text.append(" - over" + i + " + under" + i + " = 1500\n");
    }
    text.append("Bounds\n one = 1\nBinary\n");
    IntStream.range(0, 60).forEach(j -> text.append(" x" + j));
    model = Files.writeString(folder.resolve("split.lp"), text.append("\nEnd\n"));
  }

  @Test
  void aStoppedRunHasItsCountsItsTrailAndAChartOfIt() {
    Path page = folder.resolve("page.html");
    String solver = "scip[limits/nodes=20,presolving/maxrounds=0]";
    JsonNode result =
        upkeep("solve", model, "--solver", solver, "--json", "--report", page).ok().json();
    assertThat(result.get("solver").asString()).isEqualTo(solver);
    assertThat(result.get("stoppedBy").asString()).isEqualTo("node-limit");
    assertThat(result.get("nodes").asInt()).isEqualTo(20);
    assertThat(result.get("trail").size()).isGreaterThan(2);
    assertThat(page).content().contains("The best plan and the bound");
    upkeep("solve", model, "--solver", "highs,scip[limits/node=1]").refused("limits/nodes");
  }

  @Test
  void theLogGoesToAFileAndNeverOverAnInput() {
    Path log = folder.resolve("run.log");
    upkeep("solve", "--log", log, model, "--solver", "scip[limits/nodes=1]").ok();
    assertThat(log).content().contains("node limit reached");
    upkeep("solve", "--log=" + model, model).refused("split.lp");
    upkeep("solve", "--log", model, "--solver", "scip[limits/nodes=1,display/verblevel=0]").ok();
    assertThat(model).content().startsWith("Minimize");
  }

  @Test
  void aRunIsNeverWorseThanItsStart() throws IOException {
    Path saved = folder.resolve("saved.json");
    double good = objective("scip[limits/nodes=200]", "-o", saved);
    String idle = "scip[limits/nodes=1,heuristics/emphasis=off]";
    assertThat(objective(idle, "--start", saved)).isEqualTo(good);
    Path partial = Files.writeString(folder.resolve("start.sol"), "x1 1\nx200 0\n");
    upkeep("solve", model, "--start", partial).refused("start.sol", "x200");
    upkeep("solve", model, "--start", model).refused("no start");
  }

  private double objective(String solver, String option, Path file) {
    return upkeep("solve", model, "--json", "--solver", solver, option, file)
        .ok()
        .json()
        .get("objective")
        .asDouble();
  }

  /** The second runs in a worker. A request to terminate takes the same path as Ctrl-C. */
  @ParameterizedTest
  @ValueSource(strings = {"--threads=2", "--time-limit=600"})
  @Tag("slow")
  void aSignalLeavesTheBestCheckedPlan(String option) throws IOException, InterruptedException {
    assumeTrue(
        ProcessHandle.current().supportsNormalTermination(), "this system has no such signal");
    Path saved = folder.resolve("saved.json");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dupkeep.terminal=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                model.toString(),
                option,
                "-o",
                saved.toString())
            .start();
    try (var progress = process.errorReader()) {
      assertThat(progress.lines().anyMatch(line -> line.matches(".*best .*, bound .*, gap .*")))
          .isTrue();
      process.toHandle().destroy();
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(saved).content().contains("\"interrupt\"");
    upkeep("check", model, saved).ok();
  }
}
