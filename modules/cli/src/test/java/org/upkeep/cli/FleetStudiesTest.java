package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The frontier, the planner's words for a conflict, and the commands for the fleet thesis. */
class FleetStudiesTest {
  /**
   * Each of four vans costs 10 and emits 6 as a diesel, and costs 30 and emits 1 as an electric.
   */
  private static final String VANS =
      """
      kind: mixed-fleet
      horizon: 1
      discountFactor: 1
      demand: {van: 4}
      types:
        - {name: diesel, duty: van, maxAge: 2, purchasePrice: 10, operatingCost: 0, salvageValue: 0, emissions: 6}
        - {name: electric, duty: van, maxAge: 2, purchasePrice: 30, operatingCost: 0, salvageValue: 0, emissions: 1, entryCost: 50}
      """;

  @TempDir Path folder;

  private Path vans() throws IOException {
    return Files.writeString(folder.resolve("vans.yaml"), VANS);
  }

  private static double[] numbers(List<JsonNode> lines, String pointer) {
    return lines.stream().mapToDouble(line -> line.at(pointer).asDouble()).toArray();
  }

  @Test
  void aFrontierHasThePlansThatNoPriceWouldPick() throws IOException {
    List<JsonNode> lines = upkeep("frontier", vans(), "--points", "9", "--json").ok().lines();

    assertThat(numbers(lines, "/amount")).containsExactly(24, 19, 14, 9, 4);
    assertThat(numbers(lines, "/objective")).containsExactly(40, 110, 130, 150, 170);
    assertThat(numbers(lines.subList(1, 5), "/marginalCost")).containsExactly(14, 4, 4, 4);
  }

  @Test
  void aFrontierKeepsToTheBudget() throws IOException {
    assertThat(upkeep("frontier", vans(), "--set", "budget=135").ok().out().replaceAll("\\s+", " "))
        .startsWith(
            "The cheapest plan has a total CO2 of 24 tonnes. Cutting that to 14 costs 90 more, or 9 for each tonne avoided.");
    assertThat(upkeep("frontier", vans(), "--set", "budget=1").status()).isEqualTo(3);
    upkeep("frontier", vans(), "--points", "1").refused("--points");
    upkeep("frontier", Ran.ROOT.resolve("instances/fleet-replacement/charge5.yaml"))
        .refused("nothing to trade");
  }

  @Tag("slow")
  @Test
  void aConflictIsInThePlannersWords() throws IOException {
    Ran ran =
        upkeep(
            "explain",
            vans(),
            "--set",
            "horizon=4",
            "--set",
            "budget=60",
            "--set",
            "co2Cap=[24,24,24,14]",
            "--json");

    assertThat(ran.lines().get(0).get("cause").asString())
        .matches(
            "the CO2 cap in period 3 cannot be met within the budgets? of period.*, given the demand for van in period.*");
  }

  @Test
  void theFleetThesisExamplesAreOneSweep() {
    Path fleet = Ran.ROOT.resolve("instances/fleet-replacement/charge5.yaml");
    List<JsonNode> lines =
        upkeep("sweep", fleet, "--vary", "fixedCharge=0,5,12", "--json").ok().lines();

    assertThat(numbers(lines, "/objective"))
        .containsExactly(new double[] {3005.69, 3029.46, 3060.37}, within(0.01));
  }

  @Test
  void theFleetThesisFiguresAreOnePage() throws IOException {
    Path page = folder.resolve("thesis.html");
    upkeep("solve", Ran.ROOT.resolve("instances/fleet-replacement/charge5.yaml"), "--report", page)
        .ok();

    assertThat(Files.readString(page))
        .contains(
            "Assets by age",
            "Equivalent annual cost of a new cluster",
            "Equivalent annual cost of keeping a starting cluster")
        .doesNotContain("-o plan.csv", "--json");
  }
}
