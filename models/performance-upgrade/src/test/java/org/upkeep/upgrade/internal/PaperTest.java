package org.upkeep.upgrade.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.upgrade.internal.Examples.HIGH;
import static org.upkeep.upgrade.internal.Examples.LOW;
import static org.upkeep.upgrade.internal.Examples.MEDIUM;
import static org.upkeep.upgrade.internal.Examples.paper;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradeFigures;
import org.upkeep.upgrade.UpgradePlan;

/** The figures that Ramjiawan prints. */
class PaperTest {
  private static final Map<String, Equipment> COMPUTERS =
      Map.of("low", LOW, "medium", MEDIUM, "high", HIGH);

  @ParameterizedTest
  @CsvSource({
    "CPU, low,    1760 1805 1880 1920 2000 2040 2120 2160 2200 2275 2315",
    "CPU, medium, 1570 1585 1585 1625 1625 1625 1625 1725 1725 1725 1725",
    "GPU, low,    1805 1805 1925 1925 2000 2040 2115 2160 2195 2270 2275",
    "GPU, medium, 1415 1470 1570 1570 1570 1625 1725 1725 1780 1780 1795",
    "HDD, low,    1845 1960 1960 1960 2000 2040 2080 2120 2160 2200 2240",
    "HDD, medium, 1515 1570 1570 1570 1625 1625 1680 1680 1680 1735 1735"
  })
  void tablesF1ToF3(String component, String computer, String printed) {
    String costs =
        IntStream.rangeClosed(-5, 5)
            .mapToObj(tenths -> decaying(COMPUTERS.get(computer), component, 1 + tenths / 10.0))
            .map(system -> Upkeep.solve(paper(system).rule(new Rule.LifePerCost()).build()))
            .map(solution -> Numbers.exact(solution.objective()))
            .collect(joining(" "));
    assertThat(costs).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource({
    "CPU GPU HDD,     2195,    1800,    2560",
    "CPU HDD GPU,     2195,    1855,    2560",
    "GPU HDD CPU,     2190,    1685,    2560",
    "GPU CPU HDD,     2190,    1800,    2560",
    "HDD CPU GPU,     2115,    1855,    2560",
    "HDD GPU CPU,     2115,    1685,    2560",
    "CPU+GPU HDD,     2585,    2180,    3000",
    "CPU+HDD GPU,     2510,    1855,    2890",
    "GPU+HDD CPU,     2350,    1855,    2850",
    "CPU+GPU+HDD,     3175,    2235,    3620",
    "system,          4215.30, 3026.72, 4292.90",
    "CPU system,      3646.56, 2650.72, 3739.33",
    "GPU system,      3937.27, 2591.91, 3661.70",
    "HDD system,      3494.71, 2460.36, 3420.54",
    "CPU GPU system,  3463.57, 2380.42, 3302.55",
    "CPU HDD system,  3167.21, 2198.23, 3068.59",
    "GPU HDD system,  3160.57, 2088.20, 2990.32"
  })
  void tablesB1ToB3(String cycle, double low, double medium, double high) {
    var actions =
        Arrays.stream(cycle.split(" "))
            .map(
                set ->
                    set.equals("system") ? Replacement.system() : Replacement.of(set.split("\\+")))
            .toList();
    double[] costs =
        Stream.of(LOW, MEDIUM, HIGH)
            .mapToDouble(
                each -> Upkeep.solve(paper(each).rule(new Rule.Cycle(actions)).build()).objective())
            .toArray();
    assertThat(costs).containsExactly(new double[] {low, medium, high}, within(0.005));
  }

  /** The paper prints the final performances of a step earlier: 50.34, 45.40 and 45.86. */
  @ParameterizedTest
  @CsvSource({"low, 2120, 18, 50.15", "medium, 1755, 6, 45.31", "high, 2350, 7, 45.72"})
  void table9(String computer, double cost, int actions, double last) {
    assertRule(new Rule.PerformancePerCost(), computer, cost, actions, last);
  }

  /** The paper prints 48.03 for the medium computer's mean of 48.0249. */
  @ParameterizedTest
  @CsvSource({
    "low,    2040, 18, 41.56, 44.54, 0.0218",
    "medium, 1625, 6,  40.52, 48.02, 0.0296",
    "high,   2330, 8,  40.98, 50.73, 0.0218"
  })
  void tables10And12(
      String computer, double cost, int actions, double last, double mean, double perCost) {
    UpgradeFigures figures = assertRule(new Rule.LifePerCost(), computer, cost, actions, last);
    assertThat(figures.meanPerformance()).isCloseTo(mean, within(0.005));
    assertThat(figures.performancePerCost()).isCloseTo(perCost, within(0.00005));
  }

  @Test
  void tableC1() {
    UpgradePlan plan = Upkeep.solve(paper(HIGH).rule(new Rule.LifePerCost()).build()).planOrThrow();
    assertThat(plan.actions())
        .extracting(UpgradePlan.Action::time)
        .containsExactly(2.61, 3.93, 4.89, 5.68, 6.36, 7.74, 8.79, 9.52);
  }

  private static UpgradeFigures assertRule(
      Rule rule, String computer, double cost, int actions, double last) {
    PerformanceUpgrade problem = paper(COMPUTERS.get(computer)).rule(rule).build();
    Solution<UpgradePlan> solution = Upkeep.solve(problem);
    UpgradeFigures figures = problem.figures(solution.planOrThrow());
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.objective()).isEqualTo(cost);
    assertThat(figures.actionCount()).isEqualTo(actions);
    assertThat(figures.finalPerformance()).isCloseTo(last, within(0.005));
    return figures;
  }

  private static Equipment decaying(Equipment system, String name, double factor) {
    var components =
        system.components().stream()
            .map(
                each ->
                    each.name().equals(name)
                        ? Component.priced(name, factor * each.decayRate(), each.price())
                        : each)
            .toList();
    return new Equipment(system.name(), system.price(), system.initialPerformance(), components);
  }
}
