package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CommandLineTest {
  private static final Path DESKTOP =
      Ran.ROOT.resolve("instances/component-replacement/desktop.yaml");
  private static final String FLEET =
      """
      kind: fleet-replacement
      horizon: 8
      discountFactor: 0.91
      maxAge: 6
      purchasePrice: 25
      fixedCharge: 5
      operatingCost: [0, 5, 5, 6, 6, 7]
      salvageValue: [25, 20, 19, 19, 14, 14, 10]
      fleet: register.csv
      """;

  @TempDir Path folder;
  private Path fleet;

  @BeforeEach
  void writeFleet() throws IOException {
    fleet = Files.writeString(folder.resolve("fleet.yaml"), FLEET);
    Files.writeString(folder.resolve("register.csv"), "plate,age\nA,2\nB,2\nC,5\nD,6\n");
  }

  @Tag("slow")
  @Test
  void theMainJobAgreesAndSaysWhyChocoDoesNotApply() {
    Ran ran = upkeep("compare", DESKTOP).ok();
    assertThat(ran.out())
        .contains("answers agree: optimal at 28.412954")
        .containsPattern("choco +takes integers only");
    assertThat(List.of("dp", "glop", "clp", "highs", "ojalgo"))
        .allSatisfy(
            solver -> assertThat(ran.out()).containsPattern(solver + " +optimal +28.412954"));
  }

  @Test
  void everyFileGetsItsLineAndTheHighestStatusIsReturned() throws IOException {
    Path poor = Files.writeString(folder.resolve("poor.yaml"), FLEET + "budget: 1");
    Ran ran = upkeep("solve", "--json", folder.resolve("none.json"), poor, DESKTOP);
    assertThat(ran.lines())
        .extracting(line -> line.get("status").asString())
        .containsExactly("error", "infeasible", "optimal");
    assertThat(ran.lines().get(2).get("verified").asBoolean()).isTrue();
    assertThat(ran.lines().get(2).get("objective").asDouble())
        .isCloseTo(28.412953971, within(1e-5));
    assertThat(ran.status()).isEqualTo(3);
  }

  @Test
  void aSolverThatCannotTakeTheProblemSaysSo() {
    Ran ran = upkeep("solve", fleet, "--solver", "glop", "--json");
    assertThat(ran.json().get("status").asString()).isEqualTo("unsupported");
    assertThat(ran.json().get("message").asString()).contains("integer");
    assertThat(ran.status()).isEqualTo(4);
  }

  @Tag("slow")
  @Test
  void oneRunIsNotAgreement() {
    assertThat(
            upkeep("compare", DESKTOP, "--solver", "dp", "--json")
                .ok()
                .json()
                .get("agree")
                .isNull())
        .isTrue();
  }

  @Tag("slow")
  @Test
  void aTimeLimitedSolveInAWorkerGivesTheSamePlan() {
    JsonNode here = upkeep("solve", fleet, "--solver", "scip", "--json").ok().json();
    JsonNode there =
        upkeep("solve", fleet, "--solver", "scip", "--json", "--time-limit", 60).ok().json();
    assertThat(there.get("plan")).isEqualTo(here.get("plan"));
  }

  @Test
  void aRelaxationIsMarkedAndIsNoDearer() {
    Path saved = folder.resolve("relaxed.json");
    JsonNode relaxed =
        upkeep("solve", fleet, "--relax", "--formulation", "flow", "--json", "-o", saved)
            .ok()
            .json();
    assertThat(relaxed.get("relaxed").asBoolean()).isTrue();
    assertThat(relaxed.get("objective").asDouble())
        .isLessThan(upkeep("solve", fleet, "--json").json().get("objective").asDouble());
    assertThat(upkeep("check", fleet, saved, "--json").ok().json().get("objective"))
        .isEqualTo(relaxed.get("objective"));
  }

  @Test
  void checkPricesAPlanAfreshAndCatchesABrokenOne() throws IOException {
    Path plan = folder.resolve("plan.json");
    upkeep("solve", fleet, "-o", plan).ok();
    assertThat(upkeep("check", fleet, plan).ok().out()).doesNotContain("has changed");
    assertThat(upkeep("check", fleet, plan, "--set", "fixedCharge=50").ok().out())
        .contains("has changed");
    Ran idle = upkeep("check", fleet, Files.writeString(plan, "{\"trades\": []}"), "--json");
    assertThat(idle.status()).isEqualTo(1);
    assertThat(idle.json().get("verified").asBoolean()).isFalse();
    assertThat(idle.json().get("violations")).isNotEmpty();
  }

  @Test
  void noOutputReplacesAnInput() {
    Path register = folder.resolve("register.csv");
    upkeep("solve", fleet, "-o", fleet).refused("would replace");
    upkeep("solve", fleet, "-o", register).refused("would replace");
    upkeep("compare", fleet, "-o", register).refused("would replace");
    upkeep("sweep", fleet, "--vary", "horizon=2,3", "-o", register).refused("would replace");
    upkeep("bench", fleet, "-o", folder.resolve("register.jsonl")).refused("would replace");
    upkeep("new", "mdp", "-o", fleet).refused("exists already");
    assertThat(fleet).hasContent(FLEET);
    assertThat(register).content().startsWith("plate,age");
  }

  @Test
  void badUsageIsOneLine() {
    upkeep("slove", fleet).refused("did you mean \"solve\"?");
    upkeep("solve").refused("FILE");
    upkeep("solve", fleet, "--solver", "scpi")
        .refused("unknown solver \"scpi\"; did you mean \"scip\"?");
    upkeep("solve", fleet, "--formulation", "flows")
        .refused("fleet.yaml", "did you mean \"flow\"?");
    upkeep("solve", fleet, "--timelimit", 3).refused("did you mean \"--time-limit\"?");
    upkeep("solve", fleet, "--time-limit", "1,5").refused("write 1.5");
    upkeep("solve", fleet, "--time-limit", 0).refused("must be above 0");
    upkeep("solve", fleet, "--gap", "5%").refused("as a fraction");
    upkeep("solve", fleet, "--threads", "many").refused("--threads");
    upkeep("solve", fleet, "--set", "salvageValue=[1,2]").refused("salvageValue has 2 entries");
    upkeep("solve", fleet, "-o", folder.resolve("no/plan.json")).refused("does not exist");
    upkeep("solve", DESKTOP, "--set", "wearLimit=9000").refused("desktop.yaml", "states");
    upkeep("sweep", fleet, "--vary", "horison=1,2")
        .refused("matches nothing", "did you mean \"horizon\"?");
    upkeep("sweep", fleet, "--vary", "horizon=1:1000", "--vary", "fixedCharge=1:1000")
        .refused("1,000,000 points");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "compare",
        "check",
        "export",
        "explain",
        "sweep",
        "tornado",
        "frontier",
        "bench",
        "generate",
        "fit",
        "new",
        "schema",
        "solvers",
        "completion"
      })
  void helpHasAnExample(String command) {
    assertThat(upkeep(command, "--help").ok().out())
        .containsPattern("Examples?:\\R.*upkeep " + command);
    assertThat(upkeep("completion").out()).contains("_picocli_upkeep_" + command);
  }

  @Test
  void aSweepKeepsItsOrderAndGoesOnPastBadPoints() {
    List<JsonNode> rows =
        upkeep(
                "sweep",
                fleet,
                "--vary",
                "budget=1,-1,500",
                "--vary",
                "purchasePrice=0%,20%",
                "--json")
            .ok()
            .lines();
    assertThat(rows)
        .extracting(
            row ->
                row.get("point").toString()
                    + row.get("status").asString()
                    + row.get("decisionChanged"))
        .startsWith(
            "{\"budget\":1,\"purchasePrice\":25}infeasiblefalse",
            "{\"budget\":1,\"purchasePrice\":30}infeasiblefalse",
            "{\"budget\":-1,\"purchasePrice\":25}errorfalse",
            "{\"budget\":-1,\"purchasePrice\":30}errorfalse",
            "{\"budget\":500,\"purchasePrice\":25}optimaltrue");
    JsonNode alone =
        upkeep("solve", fleet, "--set", "budget=500", "--set", "purchasePrice=30", "--json").json();
    assertThat(rows.get(5).get("objective")).isEqualTo(alone.get("objective"));
  }

  @Tag("slow")
  @Test
  void aCampaignWritesRowsATableAndAPageWithNamesAsText() throws IOException {
    Files.move(fleet, folder.resolve("<script>.yaml"));
    Files.writeString(folder.resolve("not-an-instance.json"), "{}");
    Path page = folder.resolve("page.html");
    Object[] bench = {
      "bench",
      folder,
      "--solver",
      "dp,ojalgo",
      "--repeat",
      2,
      "-o",
      folder.resolve("r.jsonl"),
      "--report",
      page
    };
    assertThat(upkeep(bench).ok().out()).contains("6 runs on 1 instance, with no disagreement");
    assertThat(upkeep(bench).ok().err()).contains("has 6 of the 6 runs already");
    assertThat(Files.readAllLines(folder.resolve("r.jsonl"))).hasSize(6);
    assertThat(Files.readAllLines(folder.resolve("r.csv"))).hasSize(7);
    assertThat(Files.readString(page)).contains("Performance profile", "<svg");
    upkeep("solve", folder.resolve("<script>.yaml"), "--report", page).ok();
    assertThat(Files.readString(page)).contains("&lt;script&gt;").doesNotContain("<script");
  }

  @Test
  void theLocaleChangesNothing() {
    Object[] sweep = {
      "sweep", fleet, "--set", "discountFactor=0.95", "--vary", "purchasePrice=1200.5:1201.5:0.5"
    };
    Ran plain = upkeep(sweep).ok();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(upkeep(sweep)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
