package org.upkeep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.upkeep.cli.Ran.upkeep;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.io.ModelFiles;
import tools.jackson.databind.JsonNode;

/** Model files through solve, compare, check, export and explain. */
class ModelCommandsTest {
  private static final String MIX =
      """
      Maximize
       gain: 3 x + 2 y + z + 10
      Subject To
       hours: x + y + z <= 4
       steel: x + 3 y <= 9
      Bounds
       x <= 3
      End
      """;
  private static final Path DESKTOP = Ran.ROOT.resolve("instances/component-replacement");

  @TempDir Path folder;

  @Test
  void solveShowsDualsReducedCostsAndSlacks() throws IOException {
    JsonNode result = upkeep("solve", file("mix.lp", MIX), "--duals", "--json").ok().json();
    assertThat(result.at("/objective").asDouble()).isCloseTo(21, within(1e-9));
    assertThat(result.at("/rows/0/dual").asDouble()).isCloseTo(2, within(1e-9));
    assertThat(result.at("/rows/1/slack").asDouble()).isCloseTo(3, within(1e-9));
    assertThat(result.at("/columns/2/reducedCost").asDouble()).isCloseTo(-1, within(1e-9));
  }

  @Test
  void aMilpHasSlacksOnly() throws IOException {
    Ran ran = upkeep("solve", file("mix.lp", MIX.replace("End", "General\n x\nEnd")), "--duals");
    assertThat(ran.ok().out()).contains("slack").doesNotContain("reduced cost");
    assertThat(ran.err()).contains("no duals", "--relax");
  }

  @Test
  void aDamagedModelIsBadInput() throws IOException {
    upkeep("solve", file("cut.lp", MIX.replace("End\n", ""))).refused("cut.lp:7:", "cut short");
    upkeep("solve", file("mix.lp", MIX), "--set", "a=1").refused("--set changes instances");
  }

  @Tag("slow")
  @Test
  void compareShowsRangesAndWarnsOfBadScaling() throws IOException {
    Ran plain = upkeep("compare", file("mix.lp", MIX), "--solver", "glop,clp").ok();
    assertThat(plain.out()).containsPattern("matrix +1 +3").doesNotContain("badly scaled");
    Path wide = file("wide.lp", MIX.replace("x + 3 y", "1e-6 x + 3e4 y"));
    assertThat(upkeep("compare", wide, "--solver", "glop").out())
        .contains("badly scaled: the matrix spans 10 orders of magnitude");
  }

  @Test
  void exportConvertsAndNeverReplacesItsInput() throws IOException {
    Path mix = file("mix.lp", MIX);
    Path mps = folder.resolve("mix.mps.gz");
    upkeep("export", mix, "-o", mps).ok();
    assertThat(objective("solve", mps)).isCloseTo(21, within(1e-9));
    assertThat(upkeep("export", mix, "-o", mps, "--portable").ok().err()).contains("negated");
    assertThat(objective("solve", mps)).isCloseTo(-21, within(1e-9));
    upkeep("export", mix, "-o", mix).refused("would replace");
    upkeep("export", mix, "-o", folder.resolve("mix.txt")).refused(".mps or .lp");
  }

  @Test
  void aPortableExportCountsTheRowsThatItAdds() throws IOException {
    Path lots = file("lots.lp", MIX.replace("x <= 3", "2 <= x <= 3\nSemi\n x"));
    Path plain = folder.resolve("plain.lp");

    JsonNode written = upkeep("export", lots, "--portable", "-o", plain, "--json").ok().json();

    assertThat(written.at("/size/rows").asInt())
        .isGreaterThan(2)
        .isEqualTo(ModelFiles.read(plain).model().rowCount());
  }

  @Test
  void checkTakesAnotherSolversAnswer() throws IOException {
    Path mix = file("mix.lp", MIX);
    Ran negated = upkeep("check", mix, file("a.sol", "=obj= -21\nx 3\ny 1\nupkeep.constant 1\n"));
    assertThat(negated.ok().out()).contains("Objective: 21").doesNotContain("Warning");
    assertThat(upkeep("check", mix, file("b.sol", "=obj= 30\nx 3\n")).ok().out())
        .contains("Objective: 19", "the file says 30");
    Ran broken = upkeep("check", mix, file("c.sol", "x 3\ny 2\n"));
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("row hours is 5, above 4");
    upkeep("check", mix, file("d.sol", "x 3\nwidget 2\n")).refused("d.sol:2: unknown variable");
  }

  @Test
  void aStartFileOfIntegersIsCompleted() throws IOException {
    Path mix = file("mix.lp", MIX.replace("End", "General\n x\nEnd"));

    JsonNode completed = upkeep("check", mix, file("a.mst", "x 1\n"), "--json").ok().json();

    assertThat(completed.get("objective").asDouble()).isCloseTo(56.0 / 3, within(1e-9));
    assertThat(completed.at("/notes/0").asString()).contains("only integers");
    assertThat(upkeep("check", mix, file("b.mst", "x 5\n")).out())
        .contains("fails its check", "no values of the continuous");
  }

  @ParameterizedTest
  @CsvSource({"-o", "-w"})
  void glpsolsAnswerIsCheckedEvenWithSixDigits(String style) throws Exception {
    Path thirds =
        file(
            "thirds.lp",
            "Minimize\n a_very_long_name + y\nSubject To\n 3 a_very_long_name - 3 y = 1\n 3 y >= 30001\nEnd\n");
    Path answer = folder.resolve("answer.txt");
    run("glpsol", "--lp", thirds, style, answer);

    JsonNode checked = upkeep("check", thirds, answer, "--json").ok().json();

    assertThat(checked.get("objective").asDouble()).isCloseTo(20001, within(1e-6));
    assertThat(checked.has("statedObjective")).isFalse();
  }

  @Tag("slow")
  @Test
  void aDashIsStandardInputEvenForAWorker() {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(MIX.getBytes(UTF_8)));
    try {
      Ran ran = upkeep("solve", "-", "--time-limit", 60, "--solver", "ojalgo", "--json");
      assertThat(ran.ok().json().get("objective").asDouble()).isCloseTo(21, within(1e-9));
    } finally {
      System.setIn(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"flow, m.mps", "clusters, m.lp"})
  void anInstanceGoesToCbcAndComesBackAsAPlan(String formulation, String name) throws Exception {
    Path fleet = fleet();
    Path model = folder.resolve(name);
    Path answer = folder.resolve("answer.sol");
    upkeep("export", fleet, "--formulation", formulation, "-o", model).ok();
    run("cbc", model, "solve", "solu", answer);
    JsonNode checked = upkeep("check", fleet, answer, "--json").ok().json();
    assertThat(checked.at("/objective").asDouble())
        .isCloseTo(objective("solve", fleet), within(1e-3));
    assertThat(checked.has("plan")).isTrue();
    assertThat(checked.has("statedObjective")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"glpsol, --freemps, m.mps", "glpsol, --lp, m.lp", "cbc, , m.mps", "cbc, , m.lp"})
  void outsideSolversReachTheDesktopsOptimum(String program, String format, String name)
      throws Exception {
    Path model = folder.resolve(name);
    Path answer = folder.resolve("answer.txt");
    upkeep("export", DESKTOP.resolve("desktop.yaml"), "-o", model).ok();
    if (format == null) {
      run(program, model, "solve", "solu", answer);
    } else {
      run(program, format, model, "-o", answer);
    }
    assertThat(Files.readString(answer)).containsPattern("(obj =|objective value) 28\\.41295");
  }

  @Test
  void explainNamesTheConflictAndSavesItAsAModel() throws IOException {
    Path clash = file("clash.lp", MIX.replace("steel: x + 3 y <= 9", "order: x - z >= 3.5"));
    Path saved = folder.resolve("conflict.lp");
    Ran ran = upkeep("explain", clash, "--json", "-o", saved);
    assertThat(ran.status()).isEqualTo(3);
    assertThat(ran.json().get("conflict"))
        .extracting(member -> member.get("kind").asString() + " " + member.get("name").asString())
        .containsExactly("row order", "upper x", "lower z");
    assertThat(ran.json().get("minimal").asBoolean()).isTrue();
    assertThat(upkeep("solve", saved).status()).isEqualTo(3);
    assertThat(saved).content().doesNotContain("hours");
  }

  @Test
  void explainSpeaksInTheUsersTerms() throws IOException {
    Path fleet = fleet();
    assertThat(upkeep("explain", fleet).ok().out()).startsWith("Feasible");
    assertThat(upkeep("explain", fleet, "--set", "budget=1").out())
        .startsWith("Infeasible")
        .containsPattern("budget.* in period \\d");
  }

  private Path fleet() throws IOException {
    return file("fleet.yaml", upkeep("new", "fleet-replacement").ok().out());
  }

  private static double objective(String command, Path file) {
    return upkeep(command, file, "--json").ok().json().get("objective").asDouble();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void run(Object... command) throws InterruptedException {
    var builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    try {
      assertThat(builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor())
          .isZero();
    } catch (IOException e) {
      abort(command[0] + " is not installed; Debian has it in glpk-utils or coinor-cbc");
    }
  }
}
