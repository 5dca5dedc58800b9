package org.upkeep.mixedfleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.fleet.ByAge;
import org.upkeep.io.InstanceFiles;

class InputTest {
  private static final String FLEET =
      """
      kind: mixed-fleet
      horizon: 2
      discountFactor: 0.9
      types:
        - {name: diesel, duty: van, maxAge: 2, operatingCost: [1, 2], salvageValue: [3, 2, 1]}
        - {name: lorry, duty: truck, maxAge: 1, purchasePrice: 9, operatingCost: 1, salvageValue: 0}
      fleet:
        - {type: diesel, age: 1}
      demand: {truck: [1, 2]}
      """;

  @TempDir Path folder;

  private MixedFleet read(String text) throws IOException {
    Files.writeString(folder.resolve("register.csv"), "Unit,Class,Age\nV1,diesel,1\nT1,lorry,0\n");
    Files.writeString(folder.resolve("typo.csv"), "Unit,Class,Age\nV1,diesel,1\nT1,lory,0\n");
    Files.writeString(
        folder.resolve("costs.csv"),
        "type,age,Running cost,Resale\ndiesel,1,20,2\ndiesel,0,10,3\ndiesel,2,,1\nlorry,1,5,5\n");
    return InstanceFiles.read(
        Files.writeString(folder.resolve("fleet.yaml"), text), MixedFleet.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: diesel | type: desel | fleet.yaml:8: fleet[0].type is "desel", which is not one of the types; did you mean "diesel"?
          {truck: [1, 2]} | {trucks: 1} | fleet.yaml:9: demand.trucks is for a duty that no type serves; did you mean "truck"?
          {truck: [1, 2]} | 3 | fleet.yaml:9: demand is for one duty, but the types have 2; give it by duty
          {truck: [1, 2]} | {truck: [1]} | fleet.yaml:9: demand.truck has 1 entry, but horizon 2 needs 2
          [3, 2, 1] | [3, 2] | fleet.yaml:5: types[0].salvageValue has 2 entries, but maxAge 2 needs 3 (ages 0 to 2)
          name: lorry | name: diesel | fleet.yaml:6: types[1].name repeats
          purchasePrice: 9 | capacity: 0 | fleet.yaml:6: types[1].capacity is 0, but must be above 0
          - {type: diesel, age: 1} | typo.csv | typo.csv:3: type is "lory"
          [3, 2, 1] | costs.csv | costs.csv:5: age 1 comes twice
          [3, 2, 1] | {file: costs.csv, where: {type: lorry}} | no salvageValue for age 0
          """)
  void badInputGetsItsLineAndALikelyFix(String good, String bad, String message) {
    assertThatThrownBy(() -> read(FLEET.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFleetAndTheCostsMayBeTables() throws IOException {
    String table = "{file: costs.csv, where: {type: diesel}}";
    MixedFleet fleet =
        read(
            FLEET
                .replace("- {type: diesel, age: 1}", "register.csv")
                .replace("[3, 2, 1]", table)
                .replace("Cost: [1, 2]", "Cost: " + table));

    assertThat(fleet.fleet())
        .containsExactly(new Assets("diesel", 1, 1, "V1"), new Assets("lorry", 0, 1, "T1"));
    assertThat(fleet.type("diesel").operatingCost()).isEqualTo(ByAge.always(10, 20));
    assertThat(fleet.type("diesel").salvageValue()).isEqualTo(ByAge.always(3, 2, 1));
  }

  @Test
  void aTypeMayBeSpelledAsARegisterDoesUnlessTwoCouldBeMeant() throws IOException {
    String spelled =
        FLEET
            .replace("name: diesel", "name: diesel-van")
            .replace("type: diesel", "type: Diesel Van");

    assertThat(read(spelled).fleet()).containsExactly(new Assets("diesel-van", 1, 1));
    assertThatThrownBy(() -> read(spelled.replace("name: lorry", "name: diesel_van")))
        .hasMessageContaining("not one of the types");
  }

  @Test
  void aTypeThatNothingNeedsIsWarnedOf() throws IOException {
    assertThat(read(FLEET).warnings()).isEmpty();
    assertThat(read(FLEET.replace("demand: {truck: [1, 2]}", "")).warnings())
        .singleElement()
        .asString()
        .contains("\"lorry\" is never bought");
  }
}
