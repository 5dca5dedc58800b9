package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Problem;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.view.Summary;
import org.upkeep.view.Text;
import tools.jackson.databind.JsonNode;

/** Sweeps and tornadoes, among them the commands that reproduce the lease and age papers. */
class StudiesTest {
  private static final Path AGE = Ran.ROOT.resolve("instances/age-replacement");
  private static final Path LEASE = Ran.ROOT.resolve("instances/lease-maintenance");

  @TempDir Path folder;

  private static double[] numbers(List<JsonNode> lines, String pointer) {
    return lines.stream().mapToDouble(line -> line.at(pointer).asDouble()).toArray();
  }

  private static String words(Ran ran) {
    return ran.ok().out().replaceAll("\\s+", " ");
  }

  @Test
  void theAgePapersTableIsOneSweep() throws IOException {
    Path table = folder.resolve("table.csv");

    Ran ran =
        upkeep("sweep", AGE.resolve("gamma.yaml"), "--vary", "failureCost=3.5,4,4.5", "-o", table);

    assertThat(words(ran))
        .startsWith(
            "Over 3 points, as failureCost goes from 3.5 to 4.5, replacementAge falls from 3.20485 to 2.22288")
        .doesNotContain("never changes");
    assertThat(
            Files.readAllLines(table).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.replaceAll(".*,", "")))
                .toArray())
        .containsExactly(new double[] {3.205, 2.603, 2.223}, within(5e-4));
  }

  /** The paper's ages fall with the cost of a failure, and rise with the rate and the share. */
  @Tag("slow")
  @Test
  void theAgePapersFiguresAreOneSweepEach() {
    for (String age : List.of("opportunity", "replacement")) {
      Path page = folder.resolve(age + ".html");
      List<JsonNode> lines =
          upkeep(
                  "sweep",
                  AGE.resolve("best-" + age + "-age.yaml"),
                  "--vary",
                  "failureCost=3.5,4,4.5",
                  "--vary",
                  "opportunities.rate=4,5,6",
                  "--vary",
                  "opportunities.acceptProbability=0.2,0.5,0.8",
                  "--json",
                  "--report",
                  page)
              .ok()
              .lines();
      double[] ages =
          lines.stream()
              .map(line -> line.at("/columns/" + age + "Age"))
              .mapToDouble(cell -> cell.isNumber() ? cell.asDouble() : Double.MAX_VALUE)
              .toArray();

      for (int point = 0; point < ages.length; point++) {
        assertThat(ages[point % 3 == 0 ? point : point - 1]).isLessThanOrEqualTo(ages[point]);
        assertThat(ages[point % 9 < 3 ? point : point - 3]).isLessThanOrEqualTo(ages[point]);
        assertThat(ages[point < 9 ? point : point - 9]).isGreaterThanOrEqualTo(ages[point]);
      }
      assertThat(page)
          .content()
          .contains(
              age + "Age against failureCost",
              "opportunities.rate = 6, opportunities.acceptProbability = 0.8");
    }
  }

  @Test
  void theLeaseThesissTablesAreOneSweepEach() {
    assertThat(
            numbers(
                upkeep(
                        "sweep",
                        LEASE.resolve("used-any-upgrade.yaml"),
                        "--vary",
                        "upgrade.amount=0:4.5:0.5",
                        "--json")
                    .lines(),
                "/objective"))
        .containsExactly(
            new double[] {
              6280, 5893.63, 5535.03, 5216.12, 4956.72, 4792.55, 4795.05, 5130.88, 6300.03, 10802.52
            },
            within(0.005));

    List<JsonNode> byAge =
        upkeep("sweep", LEASE.resolve("used-tenths.yaml"), "--vary", "age=0:7", "--json").lines();
    assertThat(numbers(byAge, "/columns/upgrade"))
        .containsExactly(0, 0, 0.6, 1.2, 2, 2.5, 3.6, 4.2);
    assertThat(numbers(byAge, "/objective"))
        .containsExactly(
            new double[] {1280, 2280, 3111.58, 3752.68, 4290.03, 4792.55, 5198.07, 5601.10},
            within(0.005));
  }

  @Test
  void theLeaseThesissOptionsHoldForAPenaltyRateOf100() {
    List<JsonNode> lines =
        upkeep(
                "sweep",
                LEASE.resolve("used.yaml"),
                "--set",
                "lateRepair={limit: 2, penaltyRate: 100, repairTime: {distribution: weibull, shape: 0.5, scale: 0.5}}",
                "--vary",
                "failurePenalty=0,200",
                "--show",
                "options[1].cost,plan.options[2].cost",
                "--json")
            .lines();

    assertThat(numbers(lines, "/objective"))
        .containsExactly(new double[] {5814.75, 9610.07}, within(0.005));
    assertThat(numbers(lines, "/columns/options[1].cost"))
        .containsExactly(new double[] {8517.71, 19214.06}, within(0.005));
    assertThat(numbers(lines, "/columns/options[2].cost"))
        .containsExactly(new double[] {7842.08, 15941.05}, within(0.005));
  }

  @Tag("slow")
  @Test
  void aLeasesPageStartsWithTheAnswerAndDrawsBothCostCurves() {
    Path page = folder.resolve("lease.html");

    upkeep("solve", LEASE.resolve("used.yaml"), "--report", page).ok();

    assertThat(page)
        .content()
        .containsSubsequence(
            "Upgrade from age 5 to 2.5",
            "4,792.55 (optimal",
            "Cost against the upgrade",
            "Cost against the number of visits",
            "Solved by search",
            "Proof: ");
  }

  @Test
  void aSweepsWarningNamesThePointThatItIsAbout() {
    Ran ran = upkeep("sweep", LEASE.resolve("used-tenths.yaml"), "--vary", "age=0,5").ok();

    assertThat(ran.err()).contains("since the equipment is new; give its age (at age = 0)");
  }

  @Tag("slow")
  @Test
  void copiesOfAnInstanceEachKeepTheirPartOfThePage() throws IOException {
    Path page = folder.resolve("both.html");
    Path one = Files.copy(LEASE.resolve("used.yaml"), folder.resolve("one.yaml"));
    Path other = Files.copy(one, folder.resolve("other.yaml"));

    upkeep("solve", one, other, "--report", page).ok();

    assertThat(page)
        .content()
        .containsSubsequence(
            "one.yaml)</h2>", "4,792.55 (opt", "other.yaml)</h2>", "4,792.55 (opt");
  }

  @Test
  void aPageNamesNoOptionOfTheCommand() throws IOException {
    Path page = folder.resolve("rows.html");
    String rows =
        IntStream.range(0, 201).mapToObj(i -> " x >= " + i + "\n").collect(Collectors.joining());
    Path model =
        Files.writeString(folder.resolve("rows.lp"), "Minimize\n x\nSubject To\n" + rows + "End\n");

    Ran ran = upkeep("solve", model, "--duals", "--report", page).ok();

    assertThat(page).content().contains("Rows (the first 200 of 201)").doesNotContain("--json");
    assertThat(ran.err()).contains("--json gives every row and column");
  }

  static List<String> shippedKinds() throws IOException {
    try (var folders = Files.list(Ran.ROOT.resolve("instances"))) {
      return folders
          .filter(Files::isDirectory)
          .map(kind -> kind.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shippedKinds")
  void everyFamilyHasColumnsAndStartsWithItsAnswer(String kind) {
    Path starter = folder.resolve("starter.yaml");
    upkeep("new", kind, "-o", starter).ok();

    assertSummarised(InstanceFiles.read(starter));
  }

  private static <P> void assertSummarised(Problem<P> problem) {
    P plan = Upkeep.solve(problem).planOrThrow();
    Summary summary = problem.summary(plan);

    assertThat(summary.entries()).anyMatch(Summary.Entry::decision);
    assertThat(problem.analyse(plan).blocks().get(0)).isEqualTo(new Text(summary.sentence()));
  }

  @Test
  void nothingIsSaidToChangeOnlyWhenNothingDoes() {
    Path lease = LEASE.resolve("new.yaml");

    assertThat(words(upkeep("sweep", lease, "--vary", "maintenance.fixedCost=90,100")))
        .contains("The decision never changes.");
    assertThat(words(upkeep("sweep", lease, "--vary", "leaseLength=5,5.1")))
        .contains("the plan changes in its details");
  }

  @Tag("slow")
  @Test
  void aShownFieldIsTheChartsYAndTwoFieldsGiveAHeatMap() {
    Path page = folder.resolve("sweep.html");

    upkeep(
            "sweep",
            LEASE.resolve("new.yaml"),
            "--vary",
            "repairCost=50,100,200",
            "--vary",
            "leaseLength=3:6",
            "--show",
            "costs.visits",
            "--time-limit",
            60,
            "--report",
            page)
        .ok();

    assertThat(page)
        .content()
        .contains(
            "costs.visits against leaseLength",
            "repairCost = 200",
            "costs.visits by repairCost and leaseLength")
        .doesNotContain("lease against");
  }

  @Test
  void aFieldThatNoPlanCanHaveIsRefused() {
    Path lease = LEASE.resolve("new.yaml");

    upkeep("sweep", lease, "--vary", "age=0,1", "--show", "costs.upgrad")
        .refused("did you mean \"upgrade\"?");
    assertThat(upkeep("sweep", lease, "--vary", "age=0,1", "--show", "visits[90].time").ok().out())
        .contains("no point's plan has visits[90].time");
  }

  /** With k visits this lease costs 2500 − 2025 k / (k + 1) + k · fixedCost. */
  @Test
  void aTornadoRanksTheInputsAndFindsWhereTheDecisionChanges() {
    List<JsonNode> lines =
        upkeep(
                "tornado",
                LEASE.resolve("new.yaml"),
                "--only",
                "maintenance,repairCost",
                "--by",
                "10%",
                "--json")
            .ok()
            .lines();

    assertThat(lines)
        .extracting(line -> line.get("input").asString())
        .containsExactly("repairCost", "maintenance.fixedCost", "maintenance.costPerReduction");
    JsonNode fixedCost = lines.get(1);
    assertThat(fixedCost.at("/lowered/objective").asDouble()).isCloseTo(1240, within(1e-9));
    assertThat(fixedCost.at("/raised/objective").asDouble()).isCloseTo(1311.25, within(1e-9));
    assertThat(fixedCost.at("/lowered/holdsToValue").asDouble())
        .isBetween(2025.0 / 30, 2025.0 / 30 + 0.5);
    assertThat(fixedCost.at("/raised/holdsToValue").asDouble())
        .isBetween(2025.0 / 20 - 0.5, 2025.0 / 20);
    assertThat(fixedCost.at("/raised/beyond").asString()).isEqualTo("3 visits");
  }

  @Test
  void aTornadoKeepsCountsWholeAndChancesValid() {
    JsonNode allowance =
        upkeep(
                "tornado",
                LEASE.resolve("new-penalties.yaml"),
                "--set",
                "failureAllowance=2",
                "--only",
                "failureAllowance",
                "--reach",
                "0%",
                "--json")
            .json();
    JsonNode share =
        upkeep(
                "tornado",
                AGE.resolve("plant-stops.yaml"),
                "--only",
                "opportunities.acceptProbability",
                "--by",
                "50%",
                "--reach",
                "0%",
                "--json")
            .json();

    assertThat(numbers(List.of(allowance.get("lowered"), allowance.get("raised")), "/value"))
        .containsExactly(1, 3);
    assertThat(numbers(List.of(share.get("lowered"), share.get("raised")), "/value"))
        .containsExactly(0.375, 0.9375);
  }

  @Test
  void aTornadoRefusesWhatItCannotMove() {
    Path lease = LEASE.resolve("new.yaml");

    upkeep("tornado", lease, "--by", "0.2").refused("--by", "% sign");
    upkeep("tornado", lease, "--only", "repairCots").refused("did you mean \"repairCost\"?");
    upkeep("tornado", lease, "--only", "age").refused("age holds no number");
  }
}
