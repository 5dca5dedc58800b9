package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.dp.Solving.proved;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.spi.Answer;

/** Processes with enough transitions to be swept before they are solved exactly. */
class LargeProcessTest {
  /** Listing each transition in parts makes a small process large, and changes nothing else. */
  @Tag("slow")
  @Property(tries = 100, seed = "1")
  void sweepsAreRightOrGiveWayOnSlowPeriodicAndMultichainProcesses(@ForAll long seed) {
    var small = new SmallProcess(seed, seed % 2 == 0 ? 0.125 : 0x1p-30, false);
    double factor = new double[] {0.5, 0.99, 0.999999, 1, 1}[Math.floorMod(seed, 5)];
    Criterion criterion = factor < 1 ? Criterion.discounted(factor) : Criterion.average();
    Answer.Found<Policy> found = proved(small.build(criterion, cost -> cost, 4096));
    double[] least = small.leastCosts(criterion);

    var close = within(1e-9 * Math.max(1, Arrays.stream(least).map(Math::abs).max().orElseThrow()));
    assertThat(found.objective()).isCloseTo(least[0], close);
    assertThat(found.bound().orElseThrow()).isCloseTo(least[0], close);
    assertThat(small.costs(found.point()::action, criterion)).containsExactly(least, close);
  }

  @Test
  void sweepsFindWhatALongHorizonDoes() {
    Answer.Found<Policy> endless = proved(random(300, Criterion.discounted(0.8)));
    Answer.Found<Policy> finite = proved(random(300, Criterion.horizon(200, 0.8)));

    assertThat(endless.objective()).isCloseTo(finite.objective(), withinPercentage(1e-7));
    assertThat(actions(endless)).isEqualTo(actions(finite));
  }

  /** No gap that sweeps could close leaves the work to policy iteration. */
  @Test
  void sweepsFindWhatPolicyIterationDoesOnAnyNumberOfThreads() {
    for (Criterion criterion : List.of(Criterion.average(), Criterion.discounted(0.999999))) {
      DecisionProcess process = random(2500, criterion);
      Answer.Found<Policy> exact = solve(process, Options.defaults().withGap(0));
      Answer.Found<Policy> alone = solve(process, Options.defaults().withThreads(1));
      Answer.Found<Policy> shared = solve(process, Options.defaults().withThreads(3));

      assertThat(exact.proved()).isTrue();
      assertThat(alone.objective()).isCloseTo(exact.objective(), withinPercentage(1e-7));
      assertThat(shared.objective()).isEqualTo(alone.objective());
      assertThat(actions(alone)).isEqualTo(actions(exact)).isEqualTo(actions(shared));
    }
  }

  @Test
  void anInterruptLeavesTheBestPolicySoFarWithATrueBound() {
    DecisionProcess process = random(300, Criterion.discounted(0.99));
    double least = proved(process).objective();
    Options interrupting =
        Options.defaults().withProgress((step, lower, upper) -> Thread.currentThread().interrupt());
    Answer.Found<Policy> found;
    try {
      found = solve(process, interrupting);
      assertThat(random(300, Criterion.horizon(9, 1)).optimize(interrupting))
          .isEqualTo(Answer.outOfTime());
      assertThatThrownBy(() -> OccupancyProgram.of(process).encode("stopped"))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> MarkovChain.builder(2).add(0, 1, 1).build().discounted(0, 0.5))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }

    assertThat(found.proved()).isFalse();
    assertThat(found.stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(least).isBetween(found.bound().orElseThrow(), found.objective());
    assertThat(process.check(found, Options.defaults())).isEmpty();
  }

  private static Answer.Found<Policy> solve(DecisionProcess process, Options options) {
    return (Answer.Found<Policy>) process.optimize(options);
  }

  private static int[] actions(Answer.Found<Policy> found) {
    return IntStream.range(0, found.point().states()).map(found.point()::action).toArray();
  }

  private static DecisionProcess random(int states, Criterion criterion) {
    var random = new SplittableRandom(states);
    var process = DecisionProcess.builder();
    for (int state = 0; state < states; state++) {
      process.state();
      for (int action = 0; action < 6; action++) {
        process.action(random.nextDouble());
        random.ints(8, 0, states).forEach(next -> process.to(next, 0.125));
      }
    }
    return process.build(0, criterion);
  }
}
