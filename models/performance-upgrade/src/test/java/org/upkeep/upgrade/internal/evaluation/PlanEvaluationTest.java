package org.upkeep.upgrade.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.upgrade.internal.Examples.MEDIUM;
import static org.upkeep.upgrade.internal.Examples.paper;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Evaluation;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.UpgradePlan.Action;

class PlanEvaluationTest {
  private static final PerformanceUpgrade PROBLEM = paper(MEDIUM).horizon(4).setupCost(5).build();

  @Test
  void pricesActionsInAnyOrder() {
    Evaluation evaluation =
        evaluate(new Action(2, Replacement.system()), new Action(1, Replacement.of("CPU", "HDD")));
    assertThat(evaluation.violations()).isEmpty();
    assertThat(evaluation.cost()).isCloseTo(1095 + 230 + 1095 / 1.21 + 5, within(1e-9));
  }

  @Test
  void saysWhenAFloorFirstBreaks() {
    assertThat(evaluate().violations())
        .singleElement()
        .asString()
        .contains("at time 2.92, below its floor of 40", "108 later grid times");
  }

  @Test
  void holdsTheFloorAtTheHorizonAndForEachComponent() {
    var system = Equipment.of("s", 1, 100, Component.unpriced("a", 1).withMinPerformance(37));
    var problem = paper(system).horizon(1).minPerformance(0).build();
    assertThat(problem.evaluate(new UpgradePlan("s", List.of())).violations())
        .containsExactly("\"a\" performs at 36.7879 at time 1, below its floor of 37");
  }

  @ParameterizedTest
  @CsvSource({
    "1.005, CPU,     no multiple of 0.01",
    "-1,    CPU,     from 0 to 4",
    "4.01,  CPU,     from 0 to 4",
    "NaN,   CPU,     no multiple",
    "1e300, CPU,     no multiple",
    "1,     CUP,     did you mean \"CPU\"",
    "1,     rest,    has no price",
    "1,     system,  without brackets",
    "1,     CPU CPU, twice",
    "1,     ,        replaces nothing"
  })
  void aMalformedActionIsAViolation(double time, String names, String expected) {
    Replacement replacement = names == null ? Replacement.of() : Replacement.of(names.split(" "));
    assertThat(evaluate(new Action(time, replacement)).violations())
        .singleElement()
        .asString()
        .contains("actions[0]", expected);
  }

  @Test
  void anUnknownSystemIsAViolation() {
    assertThat(PROBLEM.evaluate(new UpgradePlan("medum", List.of())).violations())
        .containsExactly("unknown system \"medum\"; did you mean \"medium\"?");
  }

  private static Evaluation evaluate(Action... actions) {
    return PROBLEM.evaluate(new UpgradePlan("medium", List.of(actions)));
  }
}
