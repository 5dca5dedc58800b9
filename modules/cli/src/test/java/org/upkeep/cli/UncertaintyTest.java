package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class UncertaintyTest {
  private static final String WEAR =
      """
      time,event,count
      400,1,1
      600,1,1
      800,1,2
      1000,1,3
      1200,1,4
      1400,1,6
      1600,1,7
      1800,1,9
      2000,1,10
      2200,1,12
      2200,0,245
      """;
  private static final String AGE =
      "kind: age-replacement\nfailureCost: 5000\nplannedCost: 400\nlifetime: ";
  private static final String FITTED = "{distribution: weibull, fitTo: wear.csv}";

  @TempDir Path folder;

  private Path instance(String text, String records) throws IOException {
    Files.writeString(folder.resolve("wear.csv"), records);
    return Files.writeString(folder.resolve("unit.yaml"), text);
  }

  private static JsonNode doubt(Path instance, int seed) {
    return upkeep("solve", instance, "--uncertainty", "--replicates", 40, "--seed", seed, "--json")
        .ok()
        .json()
        .get("uncertainty");
  }

  private static double width(JsonNode limits) {
    return limits.get("upper").asDouble() - limits.get("lower").asDouble();
  }

  @Test
  void theDoubtInAnAgeIsSeededAndShrinksWithTheRootOfTheRecords() throws IOException {
    Path instance = instance(AGE + FITTED, WEAR);
    JsonNode few = doubt(instance, 1);
    JsonNode age = few.at("/decisions/replacementAge");
    assertThat(age.get("estimate").asDouble()).isCloseTo(1327.20, withinPercentage(1e-3));
    assertThat(1327.20).isStrictlyBetween(age.get("lower").asDouble(), age.get("upper").asDouble());
    assertThat(doubt(instance, 1)).isEqualTo(few);
    assertThat(doubt(instance, 2).get("cost")).isNotEqualTo(few.get("cost"));

    JsonNode many = doubt(instance(AGE + FITTED, WEAR.replaceAll("(\\d)\n", "$100\n")), 1);
    assertThat(width(age) / width(many.at("/decisions/replacementAge"))).isBetween(6.0, 17.0);
    assertThat(few.at("/excess/mean").asDouble() / many.at("/excess/mean").asDouble())
        .isBetween(40.0, 250.0);
  }

  @Test
  void aLeaseKeepsItsVisitsTimesUnderEveryRefit() throws IOException {
    String lease =
        "kind: lease-maintenance\nleaseLength: 3000\nrepairCost: 1000\nmaintenance: {fixedCost: 10, costPerReduction: 50}\nfailures: ";
    JsonNode found = doubt(instance(lease + FITTED, WEAR), 1);
    assertThat(found.get("unworkable").asInt()).isZero();
    assertThat(found.get("replicates").asInt()).isEqualTo(40);
    assertThat(width(found.at("/decisions/visitCount"))).isBetween(1.0, 8.0);

    // With a million times the records, each refit is the fit, under which the plan is the best.
    JsonNode sure = doubt(instance(lease + FITTED, WEAR.replaceAll("(\\d)\n", "$1000000\n")), 1);
    assertThat(sure.at("/relativeExcess/upper").asDouble()).isLessThan(1e-6);
    assertThat(found.at("/relativeExcess/mean").asDouble()).isGreaterThan(1e-3);
  }

  @Test
  void neverIsALimitWhenTheRecordsAllowAFallingHazard() throws IOException {
    Path instance = instance(AGE + FITTED, "time\n5\n19\n30\n52\n90\n170\n");
    assertThat(doubt(instance, 1).at("/decisions/replacementAge/upper").asString())
        .isEqualTo("never");
  }

  @Test
  void withNothingToRefitOrABadOptionItIsRefused() throws IOException {
    Path stated = instance(AGE + "{distribution: weibull, shape: 2, scale: 9}", WEAR);
    upkeep("solve", stated, "--uncertainty").refused("unit.yaml", "fitTo");
    upkeep("solve", stated, "--uncertainty", "--replicates", 3).refused("replicates is 3");
    upkeep("solve", stated, "--replicates", 300).refused("need --uncertainty");
  }
}
