package org.upkeep.upgrade.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Proof;
import org.upkeep.Upkeep;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.BruteForce;
import org.upkeep.upgrade.internal.Examples;

class ExhaustiveSearchTest {
  @Property(tries = 100, seed = "9")
  void equalsBruteForce(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, 9, 4).build();
    assertThat(ExhaustiveSearch.leastCost(problem, Double.POSITIVE_INFINITY).orElseThrow())
        .isCloseTo(BruteForce.optimum(problem), within(1e-7));
  }

  @Test
  void givesUpOnMuchWork() {
    assertThat(ExhaustiveSearch.leastCost(Examples.hard(), Double.POSITIVE_INFINITY)).isEmpty();
  }

  @Test
  void earnsThePapersOptimumANumericProof() {
    var problem = Examples.paper(Examples.LOW, Examples.MEDIUM, Examples.HIGH).build();
    assertThat(Upkeep.solve(problem).outcome().proof()).isEqualTo(Proof.NUMERIC);
  }

  @Test
  void catchesASolverThatCallsARulesPlanOptimal() {
    var problem = Examples.paper(Examples.MEDIUM);
    var ruled = Upkeep.solve(problem.rule(new Rule.PerformancePerCost()).build());
    var lie = Answer.optimal(ruled.planOrThrow(), ruled.objective());
    assertThat(faults(problem.rule(null).build(), lie))
        .singleElement()
        .asString()
        .startsWith("another plan costs 1625");
  }

  @Test
  void aPlanThatLeavesItsCycleIsCaught() {
    var problem = Examples.paper(Examples.MEDIUM);
    var best = Upkeep.solve(problem.build());
    var cycle = new Rule.Cycle(List.of(Replacement.of("CPU")));
    assertThat(
            faults(
                problem.rule(cycle).build(), Answer.feasible(best.planOrThrow(), best.objective())))
        .singleElement()
        .asString()
        .contains("the cycle replaces CPU");
  }

  @SuppressWarnings("unchecked") // The first formulation's raw answer is the plan.
  private static List<String> faults(PerformanceUpgrade problem, Answer<UpgradePlan> claim) {
    var form = (Form<UpgradePlan>) problem.formulations().get(0).build().form();
    return form.check((Answer.Found<UpgradePlan>) claim, Options.defaults());
  }
}
