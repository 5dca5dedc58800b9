package org.upkeep.component.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.component.Systems.parts;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upkeep.Options;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Policy;
import org.upkeep.component.Systems;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.formulation.ListedProcess;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Range;
import org.upkeep.spi.Answer;

class PolicyEvaluationTest {
  /** Returns a policy that replaces what it must, and now and then more, or a mix of two sets. */
  private static PolicyTable randomPolicy(
      ComponentReplacement system, Random random, boolean mixing) {
    var space = StateSpace.of(system);
    return PolicyTable.of(
        space,
        state -> {
          int due =
              space.atLimit(space.levels(state))
                  & (system.mayStayAtLimit() ? random.nextInt() : -1);
          int more = due | random.nextInt(space.everything() + 1);
          return mixing && random.nextInt(4) == 0
              ? List.of(new PolicyTable.Share(due, 0.25), new PolicyTable.Share(more, 0.75))
              : List.of(new PolicyTable.Share(random.nextInt(3) == 0 ? more : due, 1));
        });
  }

  private static ComponentReplacement unrestricted(Random random) {
    return Systems.random(random, 3, 4).toBuilder()
        .minPerformance(null)
        .replace(Timing.ANYTIME)
        .build();
  }

  @Property(tries = 200, seed = "7", shrinking = ShrinkingMode.OFF)
  void anyPolicyCostsWhatItsListedChainSaysWhateverTheHint(@ForAll long seed) {
    var random = new Random(seed);
    ComponentReplacement system = unrestricted(random);
    PolicyTable policy = randomPolicy(system, random, false);
    var listed =
        (Answer.Found<?>) ListedProcess.following(system, policy).optimize(Options.defaults());
    double tolerance = 2e-7 * listed.objective() + 1e-7;
    assertThat(system.evaluate(policy).cost()).isCloseTo(listed.objective(), within(tolerance));

    int size = policy.space().size();
    var lie =
        new Hint(
            system,
            random.doubles(size, -1e3, 1e3).toArray(),
            BitSet.valueOf(new long[] {1 | random.nextLong() >>> (64 - size)}),
            1,
            1);
    var hinted =
        new PolicyTable(
            policy.space(), IntStream.range(0, size).map(policy::set).toArray(), Map.of(), lie);
    assertThat(system.evaluate(hinted).cost()).isCloseTo(listed.objective(), within(tolerance));
  }

  @Property(tries = 100, seed = "9", shrinking = ShrinkingMode.OFF)
  void aSinglePassGivesTheBoundsOfAFirstSweepAndLeavesTheValues(@ForAll long seed) {
    var random = new Random(seed);
    assertSinglePassIsFirstSweep(unrestricted(random), random);
  }

  /** The decisions are more than are tabulated, and the two threads part within a table's run. */
  @Test
  void aSinglePassAlsoHoldsOnALargerSpace() {
    var system = parts(0.2, 0.3, 0.5, 0.6, 0.7).wearLimit(9).setupCost(7).downtimeCost(11);
    assertSinglePassIsFirstSweep(system.build(), new Random(1));
  }

  private static void assertSinglePassIsFirstSweep(ComponentReplacement system, Random random) {
    PolicyTable plain = randomPolicy(system, random, false);
    double[] values = random.doubles(plain.space().size(), -1e3, 1e3).toArray();
    double[] before = values.clone();
    PolicyTable policy = plain.hinted(new Hint(system, values, null, 1, 2));
    var chain = new Chain(system, policy);
    var sweeps = new PolicyResiduals(system, chain, chain.tabulate(new Period(system)::cost), null);
    sweeps.restartFrom(values);
    Range swept = sweeps.sweep();
    Range single = SinglePass.bounds(system, policy, chain.wear(), values);

    var close = within(1e-12 * (Math.abs(swept.lower()) + Math.abs(swept.upper())));
    assertThat(single.lower()).isCloseTo(swept.lower(), close);
    assertThat(single.upper()).isCloseTo(swept.upper(), close);
    assertThat(values).isEqualTo(before);
  }

  @Property(tries = 100, seed = "8", shrinking = ShrinkingMode.OFF)
  void frequenciesAddUpToTheCost(@ForAll long seed, @ForAll boolean mixing) {
    var random = new Random(seed);
    var original = unrestricted(random);
    var emissions =
        ComponentReplacement.builder()
            .periodLength(original.periodLength())
            .wearsWhenNew(original.wearsWhenNew())
            .mayStayAtLimit(original.mayStayAtLimit())
            .dependence(original.dependence())
            .co2Price(1);
    for (Component each : original.components()) {
      emissions.component(
          new Component(
              each.name(),
              0,
              each.wearProbability(),
              null,
              each.wearLimit(),
              0,
              null,
              1,
              each.co2(),
              each.wearLaw()));
    }
    var system = emissions.build();
    PolicyTable policy = randomPolicy(system, random, mixing);
    assertThat(system.figures(policy).co2PerPeriod())
        .isCloseTo(system.evaluate(policy).cost(), within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void aSimulationComesNearTheExactFrequencies(Dependence dependence) {
    var system = parts(0.24, 0.6, 0.82).dependence(dependence).build();
    PolicyTable policy = randomPolicy(system, new Random(1), true);
    Frequencies exact = LongRun.of(system, policy);
    Frequencies simulated = LongRun.simulate(system, policy, 4_000_000);
    assertThat(exact.simulatedPeriods()).isNull();
    assertThat(simulated.co2()).isCloseTo(exact.co2(), within(0.005 * exact.co2()));
    assertThat(simulated.interventions()).isCloseTo(exact.interventions(), within(0.002));
  }

  @Test
  void eachBrokenRuleIsNamedWithItsFirstState() {
    var system = parts(0.5, 0.5).wearLimit(2);
    assertThat(system.build().evaluate(system.build().policy(levels -> List.of("p0"))).violations())
        .containsExactly(
            "at p0 1, p1 2 the policy keeps p1 at the wear limit (and in 1 more state)");
    Policy always = system.build().policy(levels -> List.of("p0", "p1"));
    assertThat(system.build().evaluate(always).cost()).isCloseTo(100, within(1e-7));
    assertThat(system.co2Cap(20.0).build().evaluate(always).violations())
        .containsExactly("the plan emits 21 of CO2 a period, above the co2Cap of 20");
    assertThat(system.co2Cap(null).replace(Timing.AT_LIMIT).build().evaluate(always).violations())
        .singleElement()
        .asString()
        .contains("replaces p0 and p1 early");
    assertThat(system.wearLimit(3).build().evaluate(always).violations())
        .singleElement()
        .asString()
        .contains("with wear limits [2, 2]");
  }

  @Test
  void aPolicyIsHeldToThePerformanceFloor() {
    var system =
        ComponentReplacement.builder()
            .component(Component.of("fan", 10).withWearProbability(0.5).withDecayRate(0.5))
            .wearLimit(3)
            .minPerformance(0.5)
            .build();
    Policy late = system.policy(levels -> levels.get(0) == 3 ? List.of("fan") : List.of());
    assertThat(system.evaluate(late).violations())
        .containsExactly(
            "at fan 2 the policy leaves a performance of 0.367879, below minPerformance");
  }
}
