package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.dp.Solving.optimum;
import static org.upkeep.dp.Solving.proved;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;

class TotalCostTest {
  private static final int STATES = 6;

  /** Costs of 0 make free cycles common. Only arriving earns anything, so the total is defined. */
  @Tag("slow")
  @Property(tries = 60, seed = "1")
  void theTotalMatchesValueIterationAndTheLinearProgram(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var builder = DecisionProcess.builder();
    int[][][] next = new int[STATES][3][];
    double[][] cost = new double[STATES][3];
    for (int state = 0; state < STATES; state++) {
      builder.state();
      for (int action = 0; action < 3; action++) {
        boolean ends = action == 2;
        next[state][action] =
            ends ? new int[] {STATES, STATES} : random.ints(2, 0, STATES + 1).toArray();
        cost[state][action] = ends ? -random.nextInt(20) : Math.max(0, random.nextInt(-3, 3));
        builder.action(cost[state][action]);
        builder.to(next[state][action][0], 0.75).to(next[state][action][1], 0.25);
      }
    }
    DecisionProcess process = builder.state().action(0).to(STATES, 1).build(0, Criterion.total());
    double[] values = new double[STATES + 1];
    for (int step = 0; step < 3000 * STATES; step++) {
      int state = step % STATES;
      double[] totals = new double[3];
      Arrays.setAll(
          totals,
          a ->
              cost[state][a] + 0.75 * values[next[state][a][0]] + 0.25 * values[next[state][a][1]]);
      values[state] = Arrays.stream(totals).min().orElseThrow();
    }

    assertThat(proved(process).objective()).isCloseTo(values[0], within(1e-9));
    assertThat(optimum(OccupancyProgram.of(process).encode("total"), "glop").objective())
        .isCloseTo(values[0], within(1e-7));
  }

  @Test
  void aBillionStepsToTheEndCostNoDigits() {
    var process = DecisionProcess.builder();
    process.state().action(1).to(1, 1).action(3e9).to(2, 1);
    process.state().action(1).to(0, 1 - 0x1p-30).to(2, 0x1p-30);
    process.state().action(0).to(2, 1);

    assertThat(proved(process.build(0, Criterion.total())).objective()).isEqualTo(0x1p31);
  }

  @Test
  void aTotalThatIsNotDefinedIsRefusedWithTheReason() {
    assertRefused(loop(1, 1).state().action(2).to(2, 1), "no state ends the process");
    assertRefused(
        loop(1, 1).state().action(0).to(2, 1).state().action(1).to(3, 1),
        "from the state \"3\" no policy reaches");
    assertRefused(loop(1, -2).state().action(0).to(2, 1), "at a mean cost of 0 or less");
    assertRefused(loop(2, -2).state().action(0).to(2, 1), "at a mean cost of 0 or less");
    assertRefused(loop(0, 0).state().action(0).to(2, 1), "beats ending");
  }

  @Test
  void aCycleThatCostsSomethingOnTheWholeIsHarmless() {
    var process = loop(3, -2).state().action(0).to(2, 1).build(1, Criterion.total());

    assertThat(proved(process).objective()).isEqualTo(8);
  }

  /** States 0 and 1 can go to each other, and 0 can go to state 2 for 10. */
  private static DecisionProcess.Builder loop(double there, double back) {
    var process = DecisionProcess.builder();
    process.state().action(there).to(1, 1).action(10).to(2, 1);
    return process.state().action(back).to(0, 1);
  }

  private static void assertRefused(DecisionProcess.Builder builder, String reason) {
    DecisionProcess process = builder.build(0, Criterion.total());
    assertThatThrownBy(() -> process.optimize(Options.defaults()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
    assertThatThrownBy(() -> OccupancyProgram.of(process).encode("total"))
        .hasMessageContaining(reason);
  }
}
