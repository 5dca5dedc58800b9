package org.upkeep.upgrade.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.upkeep.Evaluation;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.spi.Answer;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.BruteForce;
import org.upkeep.upgrade.internal.Examples;
import org.upkeep.upgrade.internal.evaluation.ExhaustiveSearch;

class LabelsTest {
  @Tag("slow")
  @Property(tries = 200, seed = "1")
  void equalsBruteForce(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, 9, 4).build();
    Solution<UpgradePlan> solution = Upkeep.solve(problem, "dp");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(BruteForce.optimum(problem), within(1e-7));
  }

  @Property(tries = 12, seed = "2")
  void equalsBruteForceOnALongerGrid(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, 24, 3).build();
    assertThat(Upkeep.solve(problem, "dp").objective())
        .isCloseTo(BruteForce.optimum(problem), within(1e-7));
  }

  /** Small problems are proved by narrow passes, so this one starts from the pruned, exact pass. */
  @Property(tries = 80, seed = "3")
  void theRelaxationPrunesNoOptimum(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, 9, 4).build();
    for (DecayTable decay : DecayTable.candidates(problem)) {
      double optimum = new BruteForce(problem, decay.system()).optimum();
      var search = new SystemSearch(decay, WorkLimit.ofUnits(Long.MAX_VALUE));
      search.tighten();
      assertThat(search.bound()).isLessThanOrEqualTo(optimum + 1e-7);
      search.pass(LabelPass.UNLIMITED, optimum + 1e-6, labels -> true, () -> {});
      assertThat(search.cost()).isCloseTo(optimum, within(1e-7));
    }
  }

  @Property(tries = 60, seed = "4")
  void noSpanIsCheaperThanItsBound(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, 24, 3).build();
    for (DecayTable decay : DecayTable.candidates(problem)) {
      double[] exact = new BruteForce(problem, decay.system()).costsOfLasting(false);
      double[] bound = SpanBound.of(decay);
      for (int steps = 0; steps < exact.length; steps++) {
        assertThat(bound[steps]).isLessThanOrEqualTo(exact[steps] + 1e-7);
      }
    }
  }

  @Property(tries = 30, seed = "5")
  void aSearchCutShortHasATruePlanAndBound(@ForAll long seed) {
    PerformanceUpgrade problem = Examples.random(seed, seed % 4 == 0 ? 2500 : 150, 3).build();
    double optimum = Upkeep.solve(problem, "dp").objective();
    for (long units = 1; units < 5000; units *= 4) {
      var answer =
          (Answer.Found<UpgradePlan>)
              new Labels(problem, ExhaustiveSearch::leastCost)
                  .optimize(Options.defaults(), WorkLimit.ofUnits(units));
      Evaluation evaluation = problem.evaluate(answer.point());
      assertThat(evaluation.violations()).isEmpty();
      assertThat(evaluation.cost()).isBetween(optimum - 1e-6, answer.objective() + 1e-6);
      assertThat(answer.bound().orElseThrow()).isLessThanOrEqualTo(optimum + 1e-6);
      assertThat(answer.proved()).isEqualTo(answer.stoppedBy().isEmpty());
    }
  }

  @Property(tries = 100, seed = "6")
  void isNeverDearerThanARuleThatKeepsTheFloors(@ForAll long seed) {
    double optimum = Upkeep.solve(Examples.random(seed, 60, 3).build()).objective();
    var renew = new Rule.Cycle(List.of(Replacement.system()));
    for (Rule rule : List.of(renew, new Rule.LifePerCost(), new Rule.PerformancePerCost())) {
      Solution<UpgradePlan> ruled = Upkeep.solve(Examples.random(seed, 60, 3).rule(rule).build());
      if (ruled.status() != Status.INFEASIBLE) {
        assertThat(ruled.status()).isEqualTo(Status.FEASIBLE);
        assertThat(ruled.objective()).isGreaterThanOrEqualTo(optimum - 1e-7);
      }
    }
  }

  @Example
  void theRelaxationIsCloseAtATightFloor() {
    PerformanceUpgrade problem = Examples.paper(Examples.HIGH).minPerformance(85).build();
    double optimum = Upkeep.solve(problem).objective();
    var search = new SystemSearch(DecayTable.candidates(problem).get(0), WorkLimit.ofUnits(0));
    search.tighten();
    assertThat(search.bound()).isBetween(0.85 * optimum, optimum);
  }

  @Example
  void stopsAtTheTimeLimitWithAPlanAndABound() {
    Options hurried = Options.defaults().withTimeLimit(Duration.ofMillis(1));
    Outcome outcome = Upkeep.of(Examples.hard()).options(hurried).solve().outcome();
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    double cost = outcome.objective().orElseThrow();
    assertThat(outcome.bound().orElseThrow()).isBetween(0.7 * cost, cost);
  }

  @Example
  void stopsWhenTheLabelsWouldFillTheirMemory() {
    var answer =
        (Answer.Found<UpgradePlan>)
            new Labels(Examples.hard(), ExhaustiveSearch::leastCost, 2_000_000)
                .optimize(Options.defaults());
    assertThat(answer.proved()).isFalse();
    assertThat(answer.stoppedBy()).contains(Limit.MEMORY_LIMIT);
    assertThat(Examples.hard().evaluate(answer.point()).violations()).isEmpty();
    assertThat(answer.bound().orElseThrow()).isLessThan(answer.objective());
  }

  @Example
  void aFloorAtTheInitialPerformanceRenewsAtEveryStep() {
    var problem =
        Examples.paper(Examples.LOW).timeStep(1).minPerformance(60).priceDecline(0).build();
    assertThat(Upkeep.solve(problem).objective()).isEqualTo(11 * 700);
  }
}
