package org.upkeep.upgrade.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.Examples;
import org.upkeep.upgrade.internal.evaluation.Simulation;

class TimeIndexedTest {
  @Tag("slow")
  @Property(tries = 25, seed = "1")
  void equalsTheLabels(@ForAll long seed) {
    assertAgrees(Examples.random(seed, 8, 3).build(), "scip");
  }

  /** The floor is a hair on either side of the lowest point of the best plan at a lower floor. */
  @Tag("slow")
  @Example
  void solverTolerancesDecideNoFloor() {
    var settings = Examples.paper(Examples.MEDIUM).timeStep(1);
    PerformanceUpgrade base = settings.build();
    var replay = new Simulation(base, Examples.MEDIUM, Upkeep.solve(base).planOrThrow());
    double lowest = Double.POSITIVE_INFINITY;
    while (replay.advance()) {
      lowest = Math.min(lowest, replay.performance());
    }
    for (double hair : new double[] {-1e-9, 1e-9}) {
      for (String solver : List.of("scip", "cbc", "cp-sat")) {
        assertAgrees(settings.minPerformance(lowest + hair).build(), solver);
      }
    }
  }

  @Example
  void aPlanThatMissesTheFloorByAHairIsCutOff() {
    var system =
        Equipment.of("s", 100, 100, Component.priced("a", 0.3, 10), Component.unpriced("b", 0.1));
    double untouched = 50 * (Math.exp(-0.3 * 3) + Math.exp(-0.1 * 3));
    var settings = PerformanceUpgrade.builder().horizon(3).timeStep(1).system(system);
    for (String solver : List.of("dp", "scip", "cbc", "highs", "cp-sat", "ojalgo", "choco")) {
      assertThat(
              Upkeep.solve(settings.minPerformance(untouched + 1e-8).build(), solver).objective())
          .as(solver)
          .isEqualTo(110);
      assertThat(
              Upkeep.solve(settings.minPerformance(untouched - 1e-8).build(), solver).objective())
          .as(solver)
          .isEqualTo(100);
    }
  }

  @Example
  void isInfeasibleWhenNoSystemStartsAboveTheFloor() {
    var problem = Examples.paper(Examples.LOW).timeStep(1).minPerformance(61).build();
    assertThat(Upkeep.solve(problem, "scip").status()).isEqualTo(Status.INFEASIBLE);
  }

  @Example
  void theForecastIsCloseToTheSize() {
    Formulation<UpgradePlan> milp =
        Examples.paper(Examples.MEDIUM).timeStep(0.25).build().formulation("time-indexed");
    Size size = milp.model().size().orElseThrow();
    Size forecast = milp.estimate().orElseThrow();
    assertThat(forecast.rows()).isBetween(size.rows() / 2, 2 * size.rows());
    assertThat(forecast.columns()).isBetween(size.columns(), 2 * size.columns());
  }

  private static void assertAgrees(PerformanceUpgrade problem, String solver) {
    Solution<UpgradePlan> solution = Upkeep.solve(problem, solver);
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .as(solver)
        .isCloseTo(Upkeep.solve(problem, "dp").objective(), within(1e-4));
  }
}
