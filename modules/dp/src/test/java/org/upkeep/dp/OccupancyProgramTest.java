package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.dp.Solving.optimum;
import static org.upkeep.dp.Solving.proved;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

class OccupancyProgramTest {
  @Tag("slow")
  @Property(tries = 150, seed = "1")
  void thePolicyAttainsTheValueAndIsOptimalFromEveryState(@ForAll long seed) {
    Criterion criterion = seed % 3 == 0 ? Criterion.discounted(0.95) : Criterion.average();
    var small = new SmallProcess(seed, 0.1, seed % 3 == 1);
    var encoding = OccupancyProgram.of(small.build(criterion)).encode("test");
    Point point = optimum(encoding, seed % 5 == 0 ? "pdlp" : "glop");
    double[] least = small.leastCosts(criterion);
    assertThat(point.objective()).isCloseTo(least[0], within(1e-6));
    assertThat(small.costs(encoding.decoder().apply(point)::action, criterion))
        .containsExactly(least, within(1e-10));
  }

  @Property(tries = 40, seed = "2")
  void aHorizonHasTheValueOfTheRecursion(@ForAll long seed) {
    DecisionProcess process = new SmallProcess(seed, 0.1, false).build(Criterion.horizon(5, 0.9));
    var encoding = OccupancyProgram.of(process).encode("test");
    Point point = optimum(encoding, "glop");
    assertThat(point.objective()).isCloseTo(proved(process).objective(), within(1e-9));
    assertAttains(process, encoding.decoder().apply(point), point);
  }

  /** A ring through all states lets them communicate, so some stationary policy comes close. */
  @Property(tries = 120, seed = "3")
  void aLimitedOptimumIsAttainedAndKeepsItsLimit(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int states = random.nextInt(2, 8);
    var costed = DecisionProcess.builder();
    var emitting = DecisionProcess.builder();
    double[][] emissions = new double[states][3];
    for (int state = 0; state < states; state++) {
      costed.state();
      emitting.state();
      for (int action = 0; action < 3; action++) {
        int first = action == 0 ? (state + 1) % states : random.nextInt(states);
        int second = random.nextBoolean() ? first : random.nextInt(states);
        emissions[state][action] = random.nextInt(1, 9);
        costed.action(random.nextInt(1, 9)).to(first, 0.7).to(second, 0.3);
        emitting.action(emissions[state][action]).to(first, 0.7).to(second, 0.3);
      }
    }
    DecisionProcess process = costed.build(0, Criterion.average());
    DecisionProcess emitted = emitting.build(0, Criterion.average());
    double cap = proved(emitted).objective() + random.nextDouble(0.1, 2);
    var encoding =
        OccupancyProgram.of(process)
            .limit("cap", "the cap", (s, a) -> emissions[s][a], cap)
            .encode("test");
    Point point = optimum(encoding, seed % 3 == 0 ? "pdlp" : "glop");
    Policy policy = encoding.decoder().apply(point);
    assertAttains(process, policy, point);
    assertThat(
            emitted.check((Answer.Found<Policy>) Answer.feasible(policy, cap), Options.defaults()))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"glop", "scip", "highs"})
  void aRareMoveThatIsWorthWaitingForIsNotLostInTheTolerance(String solver) {
    var process = DecisionProcess.builder();
    process.state().action(5).to(0, 1).action(6).to(0, 1 - 1e-9).to(1, 1e-9);
    process.state().action(1).to(1, 1);
    var encoding = OccupancyProgram.of(process.build(0, Criterion.average())).encode("test");
    assertThat(optimum(encoding, solver).objective()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aLimitIsMetByRandomising() {
    var process = DecisionProcess.builder().state().action(1).to(0, 1).action(5).to(0, 1);
    List<Policy.Choice> choices =
        limited(process, (state, action) -> action == 0 ? 4.0 : 0, 1).choices(0);
    assertThat(choices).extracting(Policy.Choice::action).containsExactly(1, 0);
    assertThat(choices.get(0).probability()).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void closedClassesAreMixedOnTheWayInWhenTheyCanBe() {
    var process = DecisionProcess.builder();
    process.state().action(0).to(1, 1).action(0).to(2, 1);
    process.state().action(1).to(1, 1);
    process.state().action(5).to(2, 1);
    Policy policy = limited(process, (state, action) -> state == 1 ? 4.0 : 0, 1);
    assertThat(policy.choices(0).get(1).probability()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aMixThatNeedsOneDrawForEverIsRefused() {
    var process = DecisionProcess.builder();
    process.state().action(1).to(0, 1).action(0).to(1, 1);
    process.state().action(5).to(1, 1);
    assertThatThrownBy(() -> limited(process, (state, action) -> state == 0 ? 4.0 : 0, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the optimum under the limit, 4,");
  }

  @Test
  void rowsAddedAfterwardsShapeThePolicy() {
    DecisionProcess process =
        DecisionProcess.builder()
            .state()
            .action(1)
            .to(0, 1)
            .action(5)
            .to(0, 1)
            .build(0, Criterion.discounted(0.5));
    var encoding =
        OccupancyProgram.of(process)
            .named(state -> "up", (state, action) -> action == 0 ? "cheap" : "dear")
            .encode("test");
    ModelBuilder model = ((LinearModel) encoding.form()).toBuilder();
    model.require("ban", model.variable("x(up,cheap)").atMost(0));
    assertThat(
            encoding.decoder().apply(Upkeep.solve(model.build(), "glop").planOrThrow()).action(0))
        .isEqualTo(1);
  }

  private static Policy limited(
      DecisionProcess.Builder builder, OccupancyProgram.ByAction<Double> amount, double cap) {
    DecisionProcess process = builder.build(0, Criterion.average());
    var encoding = OccupancyProgram.of(process).limit("cap", "the cap", amount, cap).encode("test");
    Point point = optimum(encoding, "glop");
    Policy policy = encoding.decoder().apply(point);
    assertAttains(process, policy, point);
    return policy;
  }

  private static void assertAttains(DecisionProcess process, Policy policy, Point point) {
    var claim =
        (Answer.Found<Policy>)
            Answer.feasible(policy, point.objective()).withBound(point.objective());
    assertThat(process.check(claim, Options.defaults())).isEmpty();
  }
}
