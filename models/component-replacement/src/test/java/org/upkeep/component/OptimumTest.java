package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.component.Systems.parts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.dp.iteration.Range;
import org.upkeep.testkit.KnownCase;

class OptimumTest {
  static List<KnownCase> cases() {
    return Stream.of("cases.jsonl", "condition.jsonl")
        .flatMap(file -> KnownCase.read(OptimumTest.class, file).stream())
        .toList();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void theKnownAnswerIsFound(KnownCase known) {
    var system = known.problem(ComponentReplacement.class);
    known.assertMatches(system, Upkeep.solve(system), 1e-7, 1e-8);
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
  void theKernelAndTheLinearProgramAgree(@ForAll long seed) {
    ComponentReplacement system = Systems.random(new Random(seed), 3, 4);
    var byKernel = Upkeep.solve(system, "dp");
    var byProgram = Systems.byLinearProgram(system);
    assertThat(byKernel.status()).as("%s: %s", system, byKernel).isEqualTo(Status.OPTIMAL);
    assertThat(byProgram.status()).as("%s: %s", system, byProgram).isEqualTo(Status.OPTIMAL);
    double tolerance = 1e-7 * byProgram.objective() + 1e-9;
    assertThat(byKernel.objective()).isCloseTo(byProgram.objective(), within(tolerance));
    assertThat(byKernel.outcome().bound().orElseThrow())
        .isLessThan(byProgram.objective() + tolerance);
    if (byProgram.objective() > 0.01) {
      assertThat(byKernel.outcome().proof()).as("%s", system).isEqualTo(Proof.NUMERIC);
    }
    assertThat(system.analyse(byKernel.planOrThrow()).blocks()).isNotEmpty();
  }

  /** With nothing to gain from replacing together, each part is a renewal process of its own. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3",
        "1e-9",
        "0.24 0.6 1e-6",
        "2e-7 6e-7 8e-7",
        "0.24 1e-4 2e-6",
        "0.99999 0.9999 1",
        "0 0.5 1",
        "0 0",
        "0.24 0.6 0.8 1e-4 1e-5"
      })
  void matchesRenewalTheoryHoweverSlowlyTheChainMixes(String probabilities) {
    double[] wear =
        Arrays.stream(probabilities.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    for (Timing timing : Timing.values()) {
      ComponentReplacement system = parts(wear).replace(timing).build();
      double expected = 0;
      for (int i = 0; i < wear.length; i++) {
        expected += system.components().get(i).price() * wear[i] / (wear[i] + 5);
      }
      var solution = Upkeep.solve(system, "dp");
      assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(expected, within(2e-7 * expected));
    }
  }

  @Test
  void aDiscountFactorNearOneApproachesTheAverage() {
    var system = parts(0.24, 1, 0.82).bundleFactor(0.9, 0.8);
    double average = Upkeep.solve(system.build()).objective();
    var discounted = Upkeep.solve(system.discountFactor(1 - 1e-9).build());
    assertThat(discounted.status()).isEqualTo(Status.OPTIMAL);
    assertThat(discounted.objective() * 1e-9).isCloseTo(average, withinPercentage(1e-4));
  }

  @Test
  void aWearLimitOfOneReplacesEverythingEveryPeriod() {
    var system = parts(0.2, 0).wearLimit(1).bundleFactor(0.9, 0.5).setupCost(7).build();
    assertThat(Upkeep.solve(system).objective()).isCloseTo(57, within(1e-9));
  }

  @Test
  void aTimeLimitGivesAPolicyBetweenTrueBounds() {
    var system = parts(0.24, 0.6, 0.82, 0.4, 0.3).bundleFactor(0.9, 0.8).build();
    double optimum = Upkeep.solve(system).objective();
    var options = Options.defaults().withTimeLimit(Duration.ofNanos(1));
    var early =
        Upkeep.of(system).options(options.withProgress((steps, lower, upper) -> pause())).solve();
    assertThat(early.status()).isEqualTo(Status.FEASIBLE);
    assertThat(early.outcome().stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(optimum)
        .isStrictlyBetween(early.outcome().bound().orElseThrow() - 1e-9, early.objective());
  }

  @Test
  void anInterruptStopsTheSweepsAndLeavesACheckedPolicy() {
    var system = parts(0.24, 0.6, 0.82, 0.4, 0.3).bundleFactor(0.9, 0.8).build();
    var reports = new ArrayList<Long>();
    Progress interrupting =
        (steps, lower, upper) -> {
          reports.add(steps);
          Thread.currentThread().interrupt();
        };
    try {
      var solution =
          Upkeep.of(system).options(Options.defaults().withProgress(interrupting)).solve();
      assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
      assertThat(reports).hasSize(1);
    } finally {
      Thread.interrupted();
    }
  }

  /** Outlasts the millisecond that every solver is given. */
  private static void pause() {
    for (long start = System.nanoTime(); System.nanoTime() - start < 2_000_000; ) {
      Thread.onSpinWait();
    }
  }

  @Test
  void everyReportOfProgressHoldsTheOptimum() {
    var system = parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8).discountFactor(0.9).build();
    double optimum = Upkeep.solve(system, "glop").objective();
    var reports = new ArrayList<Range>();
    Progress listener = (steps, lower, upper) -> reports.add(new Range(lower - 1e-8, upper + 1e-8));
    Upkeep.of(system).options(Options.defaults().withProgress(listener)).solve();
    assertThat(reports)
        .hasSizeGreaterThan(10)
        .allMatch(bounds -> bounds.lower() <= optimum && optimum <= bounds.upper());
  }

  @Test
  void aCapIsMetByRandomisingAndIsRefusedByDp() {
    var free = parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8);
    double unlimited =
        free.build().figures(Upkeep.solve(free.build()).planOrThrow()).co2PerPeriod();
    var system = free.co2Cap(0.93 * unlimited).build();
    var policy = (PolicyTable) Upkeep.solve(system).planOrThrow();
    assertThat(policy.mixes()).hasSize(1);
    assertThat(system.figures(policy).co2PerPeriod()).isCloseTo(0.93 * unlimited, within(1e-7));
    assertThat(Upkeep.solve(system, "dp").status()).isEqualTo(Status.UNSUPPORTED);
  }

  @Test
  void aSpaceTooLargeForTheHeapIsRefusedWithItsSize() {
    var system = parts(0.1, 0.2, 0.3).wearLimit(1250).build();
    Assumptions.assumeTrue(Runtime.getRuntime().maxMemory() < 64e9);
    assertThatThrownBy(() -> Upkeep.solve(system))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContainingAll("1,953,125,000 states", "-Xmx");
  }
}
