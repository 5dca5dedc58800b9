package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.fleet.internal.FleetFamily;
import org.upkeep.io.InstanceFiles;
import org.upkeep.testkit.KnownCase;

/** Instances as files, with answers that were computed apart from this code. */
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
