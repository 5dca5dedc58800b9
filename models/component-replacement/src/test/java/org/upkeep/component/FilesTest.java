package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.component.Systems.parts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.component.internal.ComponentFamily;
import org.upkeep.component.internal.plan.PlanCodec;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.component.internal.plan.StoredPlan;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.SolutionFiles;

class FilesTest {
  private static final Path INSTANCES =
      Path.of(System.getProperty("upkeep.root"), "instances", "component-replacement");

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"desktop", "desktop-co2-cap", "desktop-thresholds", "desktop-common-cycle"})
  void aPlanReadsBackAsItWasWritten(String name) {
    var system = InstanceFiles.read(INSTANCES.resolve(name + ".yaml"), ComponentReplacement.class);
    var solution = Upkeep.solve(system);
    SolutionFiles.write(system, solution, folder.resolve("plan.json"));
    ReplacementPlan read = SolutionFiles.readPlan(system, folder.resolve("plan.json"));
    assertThat(system.evaluate(read).violations()).isEmpty();
    assertThat(system.evaluate(read).cost()).isCloseTo(solution.objective(), within(1e-8));
  }

  @Test
  void aHugePolicyIsPackedAndAnEntryOverridesIt() {
    var system = ComponentReplacement.builder().wearLimit(4);
    for (int i = 0; i < 10; i++) {
      system.component(
          Component.of("c" + i, 1).withWearProbability(0.5).withWearLimit(i == 0 ? 5 : 4));
    }
    var space = StateSpace.of(system.build());
    int[] sets = IntStream.range(0, space.size()).map(state -> state / 7 % 1024).toArray();
    var policy = new PolicyTable(space, sets, Map.of(), null);
    var codec = new PlanCodec();
    StoredPlan stored = codec.write(policy);
    List<String> packed = List.copyOf(stored.packedPolicy());
    assertThat(packed).hasSize(2);
    assertThat(codec.read(stored)).isEqualTo(policy);

    var entry = new StoredPlan.Entry(Collections.nCopies(10, 1), List.of("c9"), null);
    var edited = new StoredPlan(space.names(), space.limits(), List.of(entry), packed, null, null);
    assertThat(((PolicyTable) codec.read(edited)).set(0)).isEqualTo(512);

    var cut = List.of(packed.get(0), packed.get(1).substring(0, 40));
    assertThatThrownBy(
            () -> codec.read(new StoredPlan(space.names(), space.limits(), null, cut, null, null)))
        .hasMessageContaining("packedPolicy[1] is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {levels: [1], replace: []} | no entry for p0 2
          {levels: [3], replace: []} | policy[0] is wrong: no state has the levels [3]
          {levels: [1], replace: [p9]} | unknown component "p9"
          {levels: [1], replace: []}, {levels: [1], replace: [p0]} | for p0 1 sum to 2
          {levels: [1], replace: [], probability: -1} | probability is -1
          """)
  void aBadlyEditedPolicyIsRefusedWithItsPlace(String entries, String message) throws IOException {
    String plan = "plan: {components: [p0], wearLimits: [2], policy: [" + entries + "]}";
    Path file = Files.writeString(folder.resolve("plan.yaml"), plan);
    assertThatThrownBy(() -> SolutionFiles.readPlan(parts(0.5).wearLimit(2).build(), file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          components[1].price=-1 | price is -1, but must be 0 or more
          components[0].wearProbability=1.5 | must be from 0 to 1
          components[0].decayRate=0.5 | which is above 1
          components[1].name=CPU | repeats "CPU"
          components[0].operatingCost=[1, 2] | has 2 entries, but wearLimit 6 needs 6
          stepRatio=1 | stepRatio is 1
          wearLimit=0 | wearLimit is 0
          discountFactor=1 | leave it out for the long-run average
          co2Cap=10;discountFactor=0.9 | cannot go with discountFactor
          minPerformance=0.5;replace=at-limit | needs early replacement
          minPerformance=0.5;rule={name: thresholds} | does not look at performance
          co2Cap=10;rule={name: power-of-two} | takes co2Price only
          components[0].wearSteps=[0.5, 0.4] | wearSteps sums to 0.9, but must sum to 1
          components[0].wearSteps=[1.5, -0.5] | wearSteps[0] is 1.5
          components[0].wearSteps=[1];components[0].wearProbability=0.5 | has one wear law
          components[0].wearSteps=[1];components[0].wearMatrix=[[1]] | wearMatrix cannot go with wearSteps
          components[0].wearProbability=[0.1, 0.2] | has 2 entries, but wearLimit 6 needs 5
          components[0].wearMatrix=[[1, 0], [1]] | wearMatrix[1] has 1 column
          components[0].wearMatrix=[[1, 0], [0, 1]] | has 2 rows, but wearLimit 6 needs 6
          components[0].lifetime={distribution: exponential, mean: 3} | periodLength is missing
          components[0].lifetime={distribution: exponential, mean: 3};wearLimit=1 | wearLimit of 2 or more
          components[0].wearSteps=[1];dependence=nested | needs a single wear probability
          components[0].operatingCost=[1, 1, 1, 1, 1, 1, 1] | needs mayStayAtLimit
          needed=4 | needed is 4
          minPerformance=0.5;replace=at-limit-or-all | needs early replacement
          components[0].wearSteps=[1];rule={name: power-of-two} | wearSteps cannot go with the rule
          downtimeCost=1;rule={name: common-cycle} | downtimeCost cannot go with the rule
          mayStayAtLimit=true;rule={name: common-cycle} | mayStayAtLimit cannot go with the rule
          rule={name: power-of-two, basePeriod: 6} | within the shortest life
          rule={name: power-of-two, basePeriod: 1e-9} | use a longer basePeriod
          rule={name: common-cycle, cycleLength: 20} | whole multiple of the base period
          rule={name: common-cycle, basePeriod: 5, cycleLength: 25} | within the longest life
          """)
  void badInputIsRefusedWithItsCause(String settings, String message) {
    assertThatThrownBy(
            () -> InstanceFiles.read(INSTANCES.resolve("desktop.yaml"), settings.split(";", -1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMatrixIsReadFromATableAndRoundedRowsAreScaled() throws IOException {
    Files.writeString(folder.resolve("wear.csv"), "0.333,0.333,0.333\n0,0.5,0.5\n0,0,1\n");
    Path file =
        Files.writeString(
            folder.resolve("part.yaml"),
            """
      kind: component-replacement
      wearLimit: 3
      replace: at-limit
      components: [{name: part, price: 7, wearMatrix: wear.csv}]
      """);
    var system = InstanceFiles.read(file, ComponentReplacement.class);
    assertThat(system.warnings()).singleElement().asString().contains("scaled");
    // A life is 1.5 periods at level 1, on average 1 at level 2, and the 1 of the replacement.
    assertThat(Upkeep.solve(system).objective()).isCloseTo(7 / 3.5, within(1e-8));
  }

  @Test
  void fieldsThatACalendarLeavesOutAreWarnedAbout() {
    var system =
        InstanceFiles.read(
            INSTANCES.resolve("desktop-common-cycle.yaml"),
            "dependence=nested",
            "components[0].limitCost=5");
    assertThat(system.warnings()).singleElement().asString().endsWith("limitCost, dependence");
  }

  @Test
  void aCapThatNoPlanMeetsIsWarnedAboutWithTheLeastThatCanBeEmitted() {
    Path desktop = INSTANCES.resolve("desktop.yaml");
    assertThat(InstanceFiles.read(desktop, "co2Cap=9").warnings())
        .singleElement()
        .asString()
        .contains("9.9627305");
    assertThat(InstanceFiles.read(desktop, "co2Cap=9.97").warnings()).isEmpty();
  }

  @Test
  void theStarterAndGeneratedSystemsSolve() throws IOException {
    var family = new ComponentFamily();
    Path starter = Files.writeString(folder.resolve("starter.yaml"), family.starter());
    assertThat(Upkeep.solve(InstanceFiles.read(starter)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(family.generate(4, 7))
        .isEqualTo(family.generate(4, 7))
        .isNotEqualTo(family.generate(4, 8));
    assertThat(Upkeep.solve(family.generate(4, 7)).status()).isEqualTo(Status.OPTIMAL);
  }
}
