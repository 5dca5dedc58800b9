package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.component.Systems.parts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.upkeep.Evaluation;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.component.internal.plan.StateSpace;

class RulesTest {
  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void theBestThresholdsAreTheBestOfAll(@ForAll long seed) {
    var random = new Random(seed);
    var builder =
        Systems.random(random, 3, 4).toBuilder().minPerformance(null).rule(new Rule.Thresholds());
    if (random.nextInt(3) == 0) {
      builder.discountFactor(null).co2Cap(5.123 + random.nextInt(30));
    }
    ComponentReplacement system = builder.build();
    var space = StateSpace.of(system);
    OptionalDouble least =
        IntStream.range(0, space.size())
            .mapToObj(
                state -> system.evaluate(ThresholdPlan.of(named(system, space.levels(state)))))
            .filter(Evaluation::feasible)
            .mapToDouble(Evaluation::cost)
            .min();
    var solution = Upkeep.solve(system, "dp");
    assertThat(solution.status())
        .as("%s: %s", system, solution)
        .isEqualTo(least.isPresent() ? Status.FEASIBLE : Status.INFEASIBLE);
    least.ifPresent(
        cost -> assertThat(solution.objective()).isCloseTo(cost, within(1e-7 * cost + 1e-9)));
  }

  @Test
  void thresholdsShowTheirGapToTheOptimum() {
    var builder = parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8);
    double optimum = Upkeep.solve(builder.build()).objective();
    var system = builder.rule(new Rule.Thresholds()).build();
    var solution = Upkeep.solve(system);
    assertThat(system.figures(solution.planOrThrow()).gapToOptimum())
        .isPositive()
        .isCloseTo(solution.objective() / optimum - 1, within(1e-9));
    assertThat(Upkeep.solve(system, "glop").status()).isEqualTo(Status.UNSUPPORTED);
  }

  @Test
  void thresholdsOutOfTimeAreCheckedButNotSetAgainstTheOptimum() {
    // So many combinations that no machine tries them in the millisecond that is the least limit.
    var system =
        parts(0.24, 0.6, 0.82, 0.4).bundleFactor(0.9, 0.8).rule(new Rule.Thresholds()).build();

    var solution =
        Upkeep.of(system).options(Options.defaults().withTimeLimit(Duration.ofNanos(1))).solve();

    var plan = (ThresholdPlan) solution.planOrThrow();
    var bare = ThresholdPlan.of(plan.thresholds());
    assertThat(plan).isEqualTo(bare);
    assertThat(solution.objective()).isCloseTo(system.evaluate(bare).cost(), within(1e-7));
    assertThat(system.figures(bare).optimalCost()).isNotNull();
    assertThat(solution.outcome().stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(system.figures(plan).optimalCost()).isNull();
  }

  @Test
  void foundThresholdsArePricedAfreshUnderOtherData() {
    var builder = parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8).rule(new Rule.Thresholds());
    var plan = (ThresholdPlan) Upkeep.solve(builder.wearLimit(4).build()).planOrThrow();
    var bare = ThresholdPlan.of(plan.thresholds());

    var other = builder.wearLimit(6).setupCost(30).build();

    assertThat(other.evaluate(plan)).isEqualTo(other.evaluate(bare));
    assertThat(other.figures(plan)).isEqualTo(other.figures(bare));
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void theBestCommonCycleIsTheBestOfAll(@ForAll long seed) {
    var system = dated(new Random(seed), new Rule.CommonCycle(2.0, null));
    double least = Double.POSITIVE_INFINITY;
    for (int cycle = 1; cycle <= 8; cycle++) {
      least =
          Math.min(least, leastCost(system, 2, cycle, IntStream.rangeClosed(1, cycle).toArray()));
    }
    assertThat(Upkeep.solve(system).objective()).isCloseTo(least, within(1e-9));
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void theBestPowersOfTwoAreTheBestOfAll(@ForAll long seed, @ForAll boolean freeBase) {
    var system = dated(new Random(seed), new Rule.PowerOfTwo(freeBase ? null : 2.0));
    var bases = new ArrayList<>(List.of(2.0));
    for (int k = 1; freeBase && k <= 16; k *= 2) {
      for (Component each : system.components()) {
        bases.add(1 / each.decayRate() / k);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (double base : bases) {
      least = Math.min(least, leastCost(system, base, 16, new int[] {1, 2, 4, 8, 16}));
    }
    assertThat(Upkeep.solve(system).objective()).isCloseTo(least, within(1e-9));
  }

  /** Returns up to four components with lives from 2 to 16. */
  private static ComponentReplacement dated(Random random, Rule rule) {
    var system = ComponentReplacement.builder().wearLimit(6).stepRatio(0.1).rule(rule);
    for (int i = random.nextInt(4); i >= 0; i--) {
      system.component(
          Component.of("c" + i, Math.pow(200, random.nextDouble()))
              .withDecayRate(1 / (2 + 14 * random.nextDouble()))
              .withCo2(random.nextInt(10)));
    }
    return system
        .bundleFactor(0.3 + random.nextDouble(), 0.3 + random.nextDouble())
        .setupCost(random.nextBoolean() ? 0 : random.nextInt(100))
        .co2Price(random.nextInt(2))
        .build();
  }

  private static double leastCost(
      ComponentReplacement system, double base, int cycle, int[] intervals) {
    List<int[]> choices = List.of(new int[0]);
    for (Component each : system.components()) {
      var longer = new ArrayList<int[]>();
      for (int[] choice : choices) {
        for (int interval : intervals) {
          if (interval * base * each.decayRate() < 1.01) {
            longer.add(IntStream.concat(Arrays.stream(choice), IntStream.of(interval)).toArray());
          }
        }
      }
      choices = longer;
    }
    return choices.stream()
        .map(every -> system.evaluate(new CalendarPlan(base, cycle, named(system, every))))
        .filter(Evaluation::feasible)
        .mapToDouble(Evaluation::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Map<String, Integer> named(ComponentReplacement system, int[] values) {
    var byName = new LinkedHashMap<String, Integer>();
    system.components().forEach(each -> byName.put(each.name(), values[byName.size()]));
    return byName;
  }

  @Test
  void aCalendarIsHeldToItsRule() {
    var system =
        ComponentReplacement.builder()
            .component(Component.of("CPU", 70).withDecayRate(0.05))
            .component(Component.of("GPU", 170).withDecayRate(0.18))
            .wearLimit(6)
            .stepRatio(0.8)
            .rule(new Rule.PowerOfTwo(5.0))
            .build();
    assertThat(system.evaluate(new CalendarPlan(4, 6, Map.of("CPU", 3, "GPU", 2))).violations())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("GPU is kept for 8 periods"),
            line -> assertThat(line).isEqualTo("basePeriod is 4, but the rule asks for 5"),
            line -> assertThat(line).endsWith("3 is not a power of two"));
    assertThat(system.evaluate(new CalendarPlan(5, 4, Map.of("CPU", 0, "GPU", 1))).violations())
        .containsExactly("every gives CPU 0, but it must be from 1 to 4");
    assertThat(system.evaluate(ThresholdPlan.of(Map.of())).feasible()).isFalse();
  }
}
