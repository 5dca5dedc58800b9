package org.upkeep.upgrade.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.upkeep.upgrade.internal.Examples.HIGH;
import static org.upkeep.upgrade.internal.Examples.LOW;
import static org.upkeep.upgrade.internal.Examples.MEDIUM;
import static org.upkeep.upgrade.internal.Examples.paper;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradeFigures;
import org.upkeep.upgrade.UpgradeFigures.RuleCost;
import org.upkeep.upgrade.UpgradeFigures.SystemCost;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.Examples;
import org.upkeep.view.Analysis;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

class PlanReportTest {
  @Test
  void provesTheCostOfEachSystem() {
    PerformanceUpgrade problem = paper(LOW, MEDIUM, HIGH).build();
    UpgradePlan plan = Upkeep.solve(problem).planOrThrow();
    assertThat(problem.decision(plan)).isEqualTo("buy medium");
    assertThat(problem.summary(plan).sentence())
        .startsWith("Buy medium, then replace")
        .contains("HDD 4 times", "GPU twice");
    assertThat(problem.analyse(plan).blocks().get(0))
        .isEqualTo(new Text(problem.summary(plan).sentence()));
    assertThat(problem.figures(plan).systems())
        .extracting(SystemCost::cost, SystemCost::bound)
        .containsExactly(tuple(2040.0, 2040.0), tuple(1625.0, 1625.0), tuple(2330.0, 2330.0));
    assertThat(problem.analyse(plan).blocks())
        .filteredOn(Warning.class::isInstance)
        .singleElement()
        .asString()
        .contains("CPU is left to fall");
  }

  @Test
  void givesTheGapOfEachRuleAndWhyASystemIsLeftOut() {
    PerformanceUpgrade problem = paper(LOW, HIGH).minPerformance(70).build();
    UpgradeFigures figures = problem.figures(Upkeep.solve(problem).planOrThrow());
    assertThat(figures.systems().get(0).note()).isEqualTo("starts at 60, below the floor of 70");
    assertThat(figures.rules().get(1))
        .isEqualTo(new RuleCost("life-per-cost", "high", 5800.0, 90 / 5710.0, null));
  }

  @Test
  void provesTheTightestFloorOfThePaper() {
    PerformanceUpgrade problem = paper(HIGH).minPerformance(85).build();
    SystemCost cost = problem.figures(Upkeep.solve(problem).planOrThrow()).systems().get(0);
    assertThat(cost.bound()).isEqualTo(cost.cost());
  }

  @Test
  void doesNotCallAnUnprovedCostTheOptimum() {
    PerformanceUpgrade problem = Examples.hard();
    Options hurried = Options.defaults().withTimeLimit(Duration.ofMillis(1));
    Analysis analysis = problem.analyse(Upkeep.of(problem).options(hurried).solve().planOrThrow());
    SystemCost cost = ((UpgradeFigures) analysis.figures()).systems().get(0);
    assertThat(cost.bound()).isLessThan(cost.cost());
    assertThat(analysis.blocks().toString()).contains("best plan known").doesNotContain("optimum");
  }

  @Test
  void aFreeSystemHasNoPerformancePerCost() {
    var problem = paper(Equipment.of("gift", 0, 100, Component.priced("a", 1, 0))).build();
    UpgradeFigures figures = problem.figures(Upkeep.solve(problem).planOrThrow());
    assertThat(figures.performancePerCost()).isNull();
    assertThat(figures.rules()).extracting(RuleCost::gap).containsExactly(0.0, 0.0);
  }
}
