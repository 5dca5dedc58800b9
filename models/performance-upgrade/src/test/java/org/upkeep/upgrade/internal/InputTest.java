package org.upkeep.upgrade.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upkeep.upgrade.internal.Examples.LOW;
import static org.upkeep.upgrade.internal.Examples.paper;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.internal.evaluation.Timeline;

class InputTest {
  @Test
  void aHorizonMustBeAMultipleOfTheStep() {
    assertThatThrownBy(() -> paper(LOW).timeStep(0.3).build())
        .hasMessage(
            "horizon is 10, which is no multiple of timeStep 0.3; use 9.9 or 10.2, or another step");
    assertThatThrownBy(() -> paper(LOW).timeStep(1e12).build()).hasMessageContaining("no multiple");
    assertThat(Timeline.of(10, 0.0833333333).last()).isEqualTo(120);
  }

  @Test
  void aGridPastTheLimitIsRefused() {
    assertThatThrownBy(() -> paper(LOW).timeStep(1e-9).build())
        .hasMessageContaining("more than 1,000,000 steps");
  }

  @ParameterizedTest
  @CsvSource({"HD, did you mean \"HDD\"", "rest, has no price in \"low\""})
  void aCycleNamesOnlyPricedComponents(String name, String expected) {
    var cycle = new Rule.Cycle(List.of(Replacement.system(), Replacement.of(name)));
    assertThatThrownBy(() -> paper(LOW).rule(cycle).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("rule.actions[1]", expected);
  }

  @Test
  void pricesMayNotRiseSinceWaitingWouldThenLose() {
    assertThatThrownBy(() -> paper(LOW).priceDecline(-0.1).build())
        .hasMessage("priceDecline is -0.1, but must be 0 or more");
  }

  @Test
  void aWeightThatHasNoEffectIsWarnedOf() {
    var system = Equipment.of("s", 1, 100, Component.unpriced("a", 0.1).withWeight(2));
    assertThat(paper(system).build().warnings()).isEmpty();
    assertThat(paper(system).aggregate(Aggregate.MINIMUM).build().warnings()).hasSize(1);
  }

  @Test
  void aComponentsFloorCanLeaveASystemOut() {
    var system = Equipment.of("s", 1, 50, Component.unpriced("a", 0.1).withMinPerformance(55));
    Outcome outcome = Upkeep.solve(paper(system).build()).outcome();
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message().orElseThrow()).contains("below a component's floor of 55");
  }

  @Test
  void generatedProblemsRepeatAndSolve() {
    var family = new UpgradeFamily();
    assertThat(family.generate(4, 7))
        .isEqualTo(family.generate(4, 7))
        .isNotEqualTo(family.generate(4, 8));
    assertThat(Upkeep.solve(family.generate(4, 7)).status()).isEqualTo(Status.OPTIMAL);
  }
}
