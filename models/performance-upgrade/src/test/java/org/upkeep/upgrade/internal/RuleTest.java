package org.upkeep.upgrade.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.upgrade.internal.Examples.LOW;
import static org.upkeep.upgrade.internal.Examples.MEDIUM;
import static org.upkeep.upgrade.internal.Examples.paper;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

class RuleTest {
  private static final Rule DISK_ONLY = new Rule.Cycle(List.of(Replacement.of("HDD")));

  @Test
  void aRuleThatCannotRestoreTheFloorSaysWhenAndAtWhatCost() {
    var system =
        Equipment.of("s", 100, 100, Component.priced("HDD", 0, 7), Component.unpriced("b", 1));
    var problem =
        paper(system).timeStep(0.5).minPerformance(60).setupCost(1).rule(DISK_ONLY).build();
    Outcome outcome = Upkeep.solve(problem).outcome();
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message().orElseThrow()).contains("HDD at time 2 ", "cost of 108 ");
  }

  @Test
  void aSystemOnWhichTheRuleFailsIsPassedOver() {
    var steady = Equipment.of("steady", 5000, 100, Component.priced("HDD", 0.1, 10));
    PerformanceUpgrade problem = paper(LOW, steady).rule(DISK_ONLY).build();
    UpgradePlan plan = Upkeep.solve(problem).planOrThrow();
    assertThat(plan.system()).isEqualTo("steady");
    assertThat(problem.figures(plan).systems().get(0).note()).startsWith("the rule fails");
  }

  @Test
  void withARuleTheExactFormulationsRefuse() {
    PerformanceUpgrade problem = paper(MEDIUM).rule(new Rule.LifePerCost()).build();
    for (String solver : List.of("dp", "scip")) {
      Outcome outcome = Upkeep.solve(problem, solver).outcome();
      assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
      assertThat(outcome.message().orElseThrow()).contains("asks for a rule");
    }
  }

  @Test
  void ofTheCheapestActionsThatLastTheLongestLastingIsTaken() {
    var system =
        Equipment.of(
            "s", 1000, 100, Component.priced("slow", 0.4, 10), Component.priced("fast", 0.5, 10));
    var problem = paper(system).horizon(2.5).rule(new Rule.LifePerCost()).build();
    assertThat(Upkeep.solve(problem).planOrThrow().actions())
        .extracting(UpgradePlan.Action::replace)
        .containsExactly(Replacement.of("fast"));
  }

  @Test
  void aFreeComponentIsReplacedOnlyForAGain() {
    var system =
        Equipment.of(
            "s", 1000, 100, Component.priced("free", 0, 0), Component.priced("paid", 1, 10));
    var problem = paper(system).horizon(2).minPerformance(60).rule(new Rule.PerformancePerCost());
    assertThat(Upkeep.solve(problem.build()).objective()).isEqualTo(1010);
  }

  @Test
  void aRatioRuleRefusesTooManyComponents() {
    Equipment large = new UpgradeFamily().generate(21, 1).systems().get(0);
    Outcome outcome = Upkeep.solve(paper(large).rule(new Rule.LifePerCost()).build()).outcome();
    assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(outcome.message().orElseThrow()).contains("at most 20");
  }
}
