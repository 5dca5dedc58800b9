package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.dp.Solving.proved;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.spi.Answer;

class DecisionProcessTest {
  @Property(tries = 150, seed = "1")
  void averageCostIsTheLeastOfAllPoliciesFromEveryState(@ForAll long seed) {
    assertOptimal(new SmallProcess(seed, 0.1, seed % 2 == 0), Criterion.average());
  }

  @Property(tries = 150, seed = "2")
  void aChanceOfOneInABillionStillDecidesTheLongRun(@ForAll long seed) {
    assertOptimal(new SmallProcess(seed, 1e-9, seed % 2 == 0), Criterion.average());
  }

  @Property(tries = 100, seed = "3")
  void discountedCostIsTheLeastOfAllPoliciesFromEveryState(@ForAll long seed) {
    double factor = new double[] {0, 0.9, 0.99999, 1 - 1e-12}[Math.floorMod(seed, 4)];
    assertOptimal(new SmallProcess(seed, 1e-9, false), Criterion.discounted(factor));
  }

  @Property(tries = 50, seed = "4")
  void aHorizonMatchesTheDecisionTree(@ForAll long seed) {
    var small = new SmallProcess(seed, 0.1, false);
    assertThat(proved(small.build(Criterion.horizon(4, 0.8))).objective())
        .isCloseTo(small.leastCost(0, 4, 0.8), within(1e-12));
  }

  private static void assertOptimal(SmallProcess small, Criterion criterion) {
    Answer.Found<Policy> found = proved(small.build(criterion));
    double[] least = small.leastCosts(criterion);
    var close =
        within(1e-12 * Math.max(1, Arrays.stream(least).map(Math::abs).max().orElseThrow()));
    assertThat(found.objective()).isCloseTo(least[0], close);
    assertThat(found.bound().orElseThrow()).isCloseTo(least[0], close);
    assertThat(small.costs(found.point()::action, criterion)).containsExactly(least, close);
  }

  /**
   * Staying costs 5 for ever. Walking returns to the start, but once in 3^60 times gets through.
   */
  @ParameterizedTest
  @CsvSource({"1, 9, 1", "8, 0, 5"})
  void longOddsAreCertainInTheLongRun(double beyond, double walking, double least) {
    var process = DecisionProcess.builder().state().action(5).to(0, 1).action(walking).to(1, 1);
    for (int state = 1; state < 60; state++) {
      process.state().action(walking).to(state - 1, 0.75).to(state + 1, 0.25);
    }
    process.state().action(beyond).to(60, 1);
    assertThat(proved(process.build(0, Criterion.average())).objective())
        .isCloseTo(least, within(1e-12));
  }

  @Test
  void ofWaysToTheSameClassTheCheapestIsTaken() {
    var process = DecisionProcess.builder();
    process.state().action(1).to(1, 1).action(3).to(2, 1);
    process.state().action(100).to(2, 1);
    process.state().action(2).to(2, 1);
    assertThat(proved(process.build(0, Criterion.average())).point().action(0)).isEqualTo(1);
  }

  /** The far end of the queue is 2^5000 times rarer than the near, or commoner if served slowly. */
  @Test
  void aLongQueueCostsWhatAShortOneDoes() {
    assertThat(proved(queue(5000)).objective())
        .isCloseTo(proved(queue(80)).objective(), within(1e-12));
  }

  private static DecisionProcess queue(int places) {
    var process = DecisionProcess.builder();
    for (int waiting = 0; waiting < places; waiting++) {
      int fewer = Math.max(0, waiting - 1);
      int more = Math.min(places - 1, waiting + 1);
      process.state().action(waiting).to(fewer, 0.15).to(more, 0.3).to(waiting, 0.55);
      process.action(waiting + 10).to(fewer, 0.6).to(more, 0.3).to(waiting, 0.1);
    }
    return process.build(0, Criterion.average());
  }

  /** Two tangled halves, too dense to eliminate, in which every step costs 1 and 4. */
  @Test
  void aTangledChainThatBarelyMixesIsStillExact() {
    int half = 1500;
    var random = new SplittableRandom(1);
    var process = DecisionProcess.builder();
    for (int state = 0; state < 2 * half; state++) {
      int home = state < half ? 0 : half;
      double crossing = state < half ? 1e-9 : 2e-9;
      process.state().action(state < half ? 1 : 4).to(half - home, crossing);
      for (int k = 0; k < 5; k++) {
        process.to(home + random.nextInt(half), (1 - crossing) / 5);
      }
    }
    assertThat(proved(process.build(0, Criterion.average())).objective())
        .isCloseTo(2, within(1e-10));
  }

  @Test
  void aSavingAtTheEndOfALongCorridorIsFoundInAFewSteps() {
    int length = 50_000;
    var process = DecisionProcess.builder();
    for (int state = 0; state < length; state++) {
      process.state().action(1).to(state, 1).action(1.5).to(state + 1, 1);
    }
    process.state().action(-10).to(length, 1);
    var steps = new ArrayList<Long>();
    var options = Options.defaults().withProgress((step, lower, upper) -> steps.add(step));
    var found =
        (Answer.Found<Policy>) process.build(0, Criterion.discounted(0.99999)).optimize(options);
    double arrival = Math.pow(0.99999, length);
    assertThat(found.objective())
        .isCloseTo((1.5 - 11.5 * arrival) / (1 - 0.99999), withinPercentage(1e-8));
    assertThat(steps).hasSizeLessThan(4);
  }

  /** With a hazard of 18t, replacing at age T costs about (1 + 90 T²) / T for a unit of time. */
  @Test
  void aThresholdOnAFineGridIsFoundInAFewSteps() {
    int ages = 5000;
    var process = DecisionProcess.builder();
    for (int age = 0; age < ages; age++) {
      double failing = 18.0 * age / ages / ages;
      process
          .state()
          .action(10 * failing, 1.0 / ages)
          .to(0, failing)
          .to(Math.min(ages - 1, age + 1), 1 - failing);
      process.action(1, 1.0 / ages).to(0, 1);
    }
    var steps = new ArrayList<Long>();
    var options = Options.defaults().withProgress((step, lower, upper) -> steps.add(step));
    var found = (Answer.Found<Policy>) process.build(0, Criterion.average()).optimize(options);
    assertThat(found.proved()).isTrue();
    assertThat(found.objective()).isBetween(18.0, 19.0);
    assertThat(steps).hasSizeLessThan(40);
  }

  @Test
  void aRunWithNoTimeSaysSo() {
    var answer = queue(5000).optimize(Options.defaults().withTimeLimit(Duration.ofNanos(1)));
    assertThat(answer.stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  @Test
  void theCheckCatchesFalseClaims() {
    DecisionProcess process = queue(20);
    Answer.Found<Policy> found = proved(process);
    Policy policy = found.point();
    assertThat(faults(process, Answer.optimal(policy, found.objective() - 0.01)))
        .singleElement()
        .asString()
        .contains("more than the claimed");
    assertThat(faults(process, Answer.optimal(policy, found.objective() + 0.01)))
        .singleElement()
        .asString()
        .contains("less than the claimed");
    assertThat(faults(queue(21), found)).containsExactly("the policy belongs to another process");
  }

  private static List<String> faults(DecisionProcess process, Answer<Policy> claim) {
    return process.check((Answer.Found<Policy>) claim, Options.defaults());
  }

  @Test
  void aMalformedProcessIsRefused() {
    assertRefused(DecisionProcess.builder().state(), "has no action");
    assertRefused(DecisionProcess.builder().state().action(1).to(0, 0.9), "sum to 0.9");
    assertRefused(DecisionProcess.builder().state().action(1).to(1, 1), "not listed");
    assertRefused(DecisionProcess.builder().state().action(1, 2).to(0, 1), "durations");
  }

  private static void assertRefused(DecisionProcess.Builder builder, String reason) {
    assertThatThrownBy(() -> builder.build(0, Criterion.discounted(0.5)))
        .hasMessageContaining(reason);
  }
}
