package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;

/** The figures that Paspalas prints, from the instances that the manual names. */
class PaperTest {
  private static ComponentReplacement read(String name, String... settings) {
    Path file =
        Path.of(
            System.getProperty("upkeep.root"),
            "instances",
            "component-replacement",
            name + ".yaml");
    return (ComponentReplacement) InstanceFiles.read(file, settings);
  }

  private static ReplacementFigures.Action action(ComponentReplacement system, String... names) {
    return system.figures(Upkeep.solve(system).planOrThrow()).actions().stream()
        .filter(each -> each.replace().equals(List.of(names)))
        .findFirst()
        .orElseThrow();
  }

  /** It prints 3.5%, 8.9% and 12%, and performances of 67%, 64% and 56%. */
  @ParameterizedTest
  @CsvSource({"CPU, 0.0356, 0.658", "HDD, 0.089, 0.631", "GPU, 0.1203, 0.558"})
  void figure4point10(String name, double share, double performance) {
    var action = action(read("desktop-at-limit", "components[GPU].weight=2"), name);
    assertThat(action.perPeriod()).isCloseTo(share, within(1e-4));
    assertThat(action.performanceBefore()).isCloseTo(performance, within(5e-4));
  }

  /** It prints 7.6% and 8.4%. */
  @ParameterizedTest
  @CsvSource({"independent, 0.0766", "nested, 0.0844"})
  void figures4point12And15(String dependence, double share) {
    var system = read("desktop-limit-or-all", "dependence=" + dependence);
    assertThat(action(system, "CPU", "HDD", "GPU").perPeriod()).isCloseTo(share, within(5e-5));
  }

  /** It names the two states that the deeper discount adds. */
  @ParameterizedTest
  @CsvSource({"6, 9", "9, 7"})
  void figures4point2And3(int cpu, int gpu) {
    var shallow = (Policy) Upkeep.solve(read("two-parts-limit9")).planOrThrow();
    var deep =
        (Policy) Upkeep.solve(read("two-parts-limit9", "bundleFactor.full=0.8")).planOrThrow();
    assertThat(shallow.at(cpu, gpu).get(0).replace()).hasSize(1);
    assertThat(deep.at(cpu, gpu).get(0).replace()).hasSize(2);
  }

  /** It prints 39.27, 35.67 and 34.7, from lives that it cuts to one decimal. */
  @ParameterizedTest
  @CsvSource({"5.555555556, 38.88", "11.11111111, 35.64", "16.66666667, 34.56"})
  void table4point4(String cycle, double cost) {
    assertThat(Upkeep.solve(read("desktop-common-cycle", "rule.cycleLength=" + cycle)).objective())
        .isCloseTo(cost, within(1e-6));
  }
}
