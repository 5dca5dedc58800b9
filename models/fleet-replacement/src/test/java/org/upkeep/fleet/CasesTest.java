package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.fleet.internal.FleetFamily;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.internal.Inputs;
import org.upkeep.testkit.KnownCase;

/** Instances as files, with answers that were computed apart from this code. */
@Tag("slow")
class CasesTest {
  @TempDir Path folder;

  static List<KnownCase> cases() {
    return KnownCase.read(CasesTest.class, "cases.jsonl");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyFormulationThatTakesACaseGivesItsAnswer(KnownCase known) {
    FleetReplacement problem = known.problem(FleetReplacement.class);
    var taking = problem.formulations().stream().filter(f -> f.refusal().isEmpty()).toList();
    assertThat(taking).isNotEmpty();
    for (var formulation : taking) {
      var solution = Upkeep.of(problem).formulations(List.of(formulation)).solve();
      known.assertMatches(problem, solution, 1e-7, 1e-6);
    }
  }

  @Test
  void aRegisterHasARowForEachAssetAndAnyOtherColumns() throws IOException {
    Files.writeString(folder.resolve("register.csv"), "unit,age\nA,2\nB,9\nC,2\nD,6\n");
    FleetReplacement problem =
        read(
            "fleet.yaml",
            """
            kind: fleet-replacement
            horizon: 100
            discountFactor: 0.91
            maxAge: 6
            purchasePrice: 25
            fixedCharge: 5
            operatingCost: [0, 5, 5, 6, 6, 7]
            salvageValue: [25, 20, 19, 19, 14, 14, 10]
            fleet: register.csv
            """);
    var merged = Samples.paperCosts(25, 5).cluster(2, 2).cluster(6, 2).build();
    assertThat(Upkeep.solve(problem).plan()).isEqualTo(Upkeep.solve(merged).plan());
    assertThat(problem.warnings()).singleElement().asString().contains("1 asset older than maxAge");
    assertThat(merged.warnings()).isEmpty();
  }

  private static final String VANS =
      """
      kind: fleet-replacement
      horizon: 10
      discountFactor: 0.95
      maxAge: 8
      purchasePrice: 42000
      fixedCharge: 3000
      operatingCost: [3000, 3400, 4000, 4900, 6100, 7600, 9500, 11800]
      salvageValue: [36000, 30000, 25000, 20500, 16500, 13000, 10000, 7500, 5500]
      fleet: {file: vans.csv, asOf: 2026-12-01, where: {Class: Van}}
      """;

  private Path vans(String instance) throws IOException {
    Files.writeString(
        folder.resolve("vans.csv"),
        "Class,Model Year,Vehicles\nVan,2025,2\nVan,2023,1\nVan,2022,2\nBus,2020,1\nVan,2020,1\nVan,2019,2\n");
    return Files.writeString(folder.resolve("vans.yaml"), instance);
  }

  @Test
  void aRegisterMayCountVehiclesByModelYear() throws IOException {
    assertThat(Upkeep.solve(InstanceFiles.read(vans(VANS))).outcome().objective().orElseThrow())
        .isCloseTo(563925.54, within(0.01));
  }

  @Test
  void oneSalvageValueStandsForAllAges() throws IOException {
    var one = InstanceFiles.read(vans(VANS), "salvageValue=9");
    var all = InstanceFiles.read(vans(VANS), "salvageValue=[9, 9, 9, 9, 9, 9, 9, 9, 9]");
    assertThat(Upkeep.solve(one).outcome().objective())
        .isEqualTo(Upkeep.solve(all).outcome().objective());
  }

  @Test
  void aRateForAFactorAndThousandsInAListAreNamed() throws IOException {
    assertThat(Inputs.read(vans(VANS), List.of()).warnings()).isEmpty();
    assertThat(Inputs.read(vans(VANS.replace("0.95", "0.05")), List.of()).warnings())
        .singleElement()
        .asString()
        .endsWith(
            ":3: discountFactor is 0.05, which looks like a rate; for a rate of 5% a period, give the factor 0.952381");
    assertThatThrownBy(() -> InstanceFiles.read(vans(VANS.replace("36000", "36,000"))))
        .hasMessageContaining(":8: salvageValue has the entry 000; commas separate entries");
  }

  @Test
  void theStarterSolves() throws IOException {
    assertThat(Upkeep.solve(read("starter.yaml", new FleetFamily().starter())).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aGeneratedFleetIsReproducibleAndSurvivesAFile() {
    FleetReplacement problem = new FleetFamily().generate(5, 7);
    InstanceFiles.write(problem, folder.resolve("generated.json"));
    assertThat(InstanceFiles.read(folder.resolve("generated.json")))
        .isEqualTo(new FleetFamily().generate(5, 7))
        .isNotEqualTo(new FleetFamily().generate(5, 8));
  }

  private FleetReplacement read(String name, String text) throws IOException {
    return (FleetReplacement) InstanceFiles.read(Files.writeString(folder.resolve(name), text));
  }
}
