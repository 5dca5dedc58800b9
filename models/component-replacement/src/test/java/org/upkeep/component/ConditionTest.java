package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.lifetime.Weibull;
import org.upkeep.view.Warning;

/** Wear laws, redundancy and downtime, against figures that are known by other means. */
class ConditionTest {
  /** One part with a lifetime is age replacement in whole periods. */
  @Test
  void aLifetimeGivesTheBestAgeOfRenewalTheory() {
    var life = new Weibull(2.5, 20);
    double least = Double.POSITIVE_INFINITY;
    int bestAge = 0;
    double periods = 0;
    for (int age = 1; age < 30; age++) {
      periods += life.survival(2 * (age - 1));
      double rate = (100 + (400 + 50) * life.failureProbability(2 * age)) / periods;
      bestAge = rate < least ? 2 * age : bestAge;
      least = Math.min(least, rate);
    }
    var system =
        ComponentReplacement.builder()
            .component(Component.of("pump", 100).withLifetime(life).withLimitCost(400))
            .wearLimit(30)
            .periodLength(2.0)
            .downtimeCost(50)
            .build();
    var solution = Upkeep.solve(system);
    assertThat(solution.objective()).isCloseTo(least, within(1e-7));
    assertThat(system.summary(solution.planOrThrow()).sentence())
        .isEqualTo("Replace pump at age " + bestAge + ", or sooner if it fails.");
  }

  @Test
  void tooFewLevelsForALifetimeAreWarnedAbout() {
    var system =
        ComponentReplacement.builder()
            .component(Component.of("pump", 100).withLifetime(new Weibull(2, 50)))
            .wearLimit(5)
            .periodLength(1.0)
            .build();
    assertThat(system.analyse(Upkeep.solve(system).planOrThrow()).blocks())
        .filteredOn(Warning.class::isInstance)
        .singleElement()
        .asString()
        .contains("age no further");
  }

  @Test
  void twoOutOfThreeIsAvailableAsTheBinomialSays() {
    var system =
        Systems.parts(0.25, 0.25, 0.25).wearLimit(2).replace(Timing.AT_LIMIT).needed(2).build();
    double up = 0.8;
    assertThat(system.figures(Upkeep.solve(system).planOrThrow()).availability())
        .isCloseTo(up * up * up + 3 * up * up * (1 - up), within(1e-8));
  }

  @Test
  void aSpareThatIsNotWorthItsPriceIsNeverReplaced() {
    var system = Systems.parts(0.5, 0.5).mayStayAtLimit(true).needed(1).downtimeCost(40).build();
    assertThat(system.summary(Upkeep.solve(system).planOrThrow()).sentence())
        .endsWith("Never replace p0.");
  }

  /** Large enough for the sweep and the check to share their work among threads. */
  @Test
  @Tag("slow")
  void unrelatedPartsCostWhatEachDoesAlone() {
    var system = ComponentReplacement.builder().wearLimit(4).wearsWhenNew(true);
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      Component part =
          Component.of("p" + i, 10 + i).withLimitCost(5 * i).withWearSteps(0.3, 0.5, 0.2);
      system.component(part);
      sum +=
          Upkeep.solve(
                  ComponentReplacement.builder()
                      .wearLimit(4)
                      .wearsWhenNew(true)
                      .component(part)
                      .build(),
                  "glop")
              .objective();
    }
    var solution = Upkeep.of(system.build()).options(Options.defaults().withThreads(3)).solve();
    assertThat(solution.objective()).isCloseTo(sum, within(2e-7 * sum));
    assertThat(solution.outcome().proof()).isEqualTo(Proof.NUMERIC);
  }

  @Test
  void aCapMayBeMetByWaitingAndOnlyARareChoiceIsWarnedAbout() {
    var system =
        Systems.parts(0.5).wearLimit(2).mayStayAtLimit(true).downtimeCost(1000).co2Cap(1.0).build();
    var solution = Systems.byLinearProgram(system);
    // Kept going, it is down a third of the time, at 70 + 1000 and 10 of CO2 each time.
    assertThat(solution.objective()).isCloseTo(0.3 * 1070 / 3 + 0.7 * 1000, within(1e-5));
    assertThat(system.analyse(solution.planOrThrow()).blocks())
        .noneMatch(Warning.class::isInstance);

    var rarely = List.of(new PolicyTable.Share(0, 1 - 1e-9), new PolicyTable.Share(1, 1e-9));
    var idle =
        PolicyTable.of(
            StateSpace.of(system),
            state -> state == 0 ? List.of(new PolicyTable.Share(0, 1)) : rarely);
    assertThat(system.analyse(idle).blocks()).anyMatch(Warning.class::isInstance);
  }

  /** A cap is met at the cost that some price on CO2 makes best, and no price does better. */
  @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
  void aCapCostsWhatItsPriceSays(@ForAll long seed) {
    var free = Systems.random(new Random(seed), 2, 4).toBuilder().discountFactor(null).co2Price(0);
    var priced = free.build().toBuilder().co2Price(3).build();
    var best = Upkeep.solve(priced, "dp");
    double co2 = priced.figures(best.planOrThrow()).co2PerPeriod();
    var capped = Systems.byLinearProgram(free.co2Cap(co2 + 1e-7).build());
    assertThat(capped.status()).as("%s: %s", priced, capped).isEqualTo(Status.OPTIMAL);
    assertThat(capped.objective() + 3 * co2).isCloseTo(best.objective(), within(1e-4));
  }
}
