package org.upkeep.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lease.RandomLeases.onGrid;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Accuracy;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.lifetime.Weibull;
import org.upkeep.lifetime.numerics.Minima;

/** The allowance, fixed and fractional upgrades, and the periodic rule. */
class ExtensionsTest {
  private static Lease.Builder base() {
    return Lease.builder()
        .leaseLength(5)
        .failures(new Weibull(2, 1))
        .repairCost(100)
        .maintenance(100, 50);
  }

  /** Returns a random lease whose allowance is near the failures that its best plan expects. */
  private static Lease withAllowance(long seed, Lease lease) {
    var random = new SplittableRandom(seed);
    double failures =
        new PlanEvaluation(lease, Upkeep.solve(lease).planOrThrow()).expectedFailures();
    return lease.toBuilder()
        .repairCost(random.nextInt(3) * 20)
        .failurePenalty(random.nextDouble(50, 400))
        .failureAllowance(1 + (int) Math.min(1e5, failures * random.nextDouble(0.5, 1.5)))
        .build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 25, 26, 60})
  void thePenaltyFallsOnThePoissonExcess(int allowance) {
    double excess = 0;
    double chance = Math.exp(-25);
    for (int count = 0; count < 300; count++) {
      excess += chance * Math.max(0, count - allowance);
      chance *= 25.0 / (count + 1);
    }
    Lease lease = base().repairCost(0).failurePenalty(1).failureAllowance(allowance).build();

    assertThat(lease.evaluate(new LeasePlan(0, List.of())).cost())
        .isCloseTo(excess, withinPercentage(1e-9));
  }

  @Tag("slow")
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void withAnAllowanceTheGridOptimumIsTheBestOfAllSchedules(@ForAll long seed) {
    int steps = 7;
    Lease lease = withAllowance(seed, onGrid(new RandomLeases(seed).next(), steps, 1));
    double least =
        IntStream.range(0, 1 << (steps - 1))
            .mapToDouble(set -> leastCost(lease, set))
            .min()
            .orElseThrow();

    Solution<LeasePlan> solution = Upkeep.solve(lease);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(least, withinPercentage(1e-5));
  }

  /** Takes the visits' steps as bits. Any total reduction is best made as early as possible. */
  private static double leastCost(Lease lease, int set) {
    double start = lease.failures().hazard(lease.age());
    double end = lease.failures().hazard(lease.age() + lease.leaseLength());
    DoubleUnaryOperator cost =
        total -> {
          var visits = new ArrayList<LeasePlan.Visit>();
          double removed = 0;
          for (int bit = 0; set >> bit > 0; bit++) {
            if ((set >> bit & 1) == 1) {
              double time = (bit + 1) * lease.timeStep();
              double room = Math.min(lease.failures().hazard(lease.age() + time), end) - start;
              double reduction = Math.max(0, Math.min(room, total) - removed);
              visits.add(new LeasePlan.Visit(time, reduction));
              removed += reduction;
            }
          }
          return lease.evaluate(new LeasePlan(0, visits)).cost();
        };
    double last = (Integer.SIZE - Integer.numberOfLeadingZeros(set)) * lease.timeStep();
    double most = Math.min(lease.failures().hazard(lease.age() + last), end) - start;
    return most > 0
        ? Math.min(cost.applyAsDouble(most), Minima.between(cost, 0, most).value())
        : cost.applyAsDouble(0);
  }

  @Test
  void withAnAllowanceTheLastVisitMayRemoveOnlyPartOfTheRise() {
    Lease lease =
        base()
            .repairCost(0)
            .failurePenalty(300)
            .failureAllowance(20)
            .maintenance(5, 100)
            .timeStep(2.5)
            .build();

    Solution<LeasePlan> solution = Upkeep.solve(lease);

    assertThat(solution.planOrThrow().visits().get(0).reduction()).isBetween(1.0, 4.9);
    assertThat(solution.objective()).isCloseTo(leastCost(lease, 1), withinPercentage(1e-7));
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void withAnAllowanceNoGridBeatsTheSearch(@ForAll long seed) {
    Lease lease = withAllowance(seed, onGrid(new RandomLeases(seed).next(), null, 3));

    Solution<LeasePlan> solution = Upkeep.solve(lease);

    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .isLessThanOrEqualTo(Upkeep.solve(onGrid(lease, 120, null)).objective() * (1 + 1e-9));
  }

  @Test
  void withAnAllowanceNoLevelBeatsTheSearchOverAllUpgrades() {
    Lease lease = base().age(5).upgrade(10, 0.01).failurePenalty(200).failureAllowance(20).build();

    assertThat(Upkeep.solve(lease).objective() / Upkeep.solve(onGrid(lease, null, 200)).objective())
        .isBetween(0.9999, 1 + 1e-9);
  }

  @Test
  void withAnAllowanceAPathIsExactOnlyWithoutMaintenance() {
    var lease =
        base()
            .failurePenalty(200)
            .failureAllowance(40)
            .age(5)
            .upgrade(10, 0.01, List.of(2.0, 3.0))
            .timeStep(0.5);
    assertThat(Upkeep.solve(lease.build(), "dp").outcome().accuracy())
        .isEqualTo(Accuracy.APPROXIMATE);

    Lease unmaintained = lease.maintenance(null).build();
    Solution<LeasePlan> path = Upkeep.solve(unmaintained, "dp");

    assertThat(path.status()).isEqualTo(Status.OPTIMAL);
    assertThat(path.objective())
        .isCloseTo(Upkeep.solve(unmaintained).objective(), withinPercentage(1e-9));
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void thePeriodicRuleLiesBetweenTheOptimumAndItsOwnBestOnAGrid(@ForAll long seed) {
    Lease drawn = onGrid(new RandomLeases(seed).next(), null, 3);
    Lease free = seed % 2 == 0 ? drawn : withAllowance(seed, drawn);
    Lease periodic = free.toBuilder().rule(new Rule.Periodic()).build();
    double optimum = Upkeep.solve(free).objective();

    Solution<LeasePlan> solution = Upkeep.solve(periodic);

    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.objective())
        .isBetween(
            optimum * (1 - 1e-9),
            Upkeep.solve(onGrid(periodic, 1000, null)).objective() * (1 + 1e-9));
    assertThat(periodic.figures(solution.planOrThrow()).gapToOptimum())
        .isCloseTo(solution.objective() / optimum - 1, within(1e-9));
  }

  @Test
  void freeVisitsStopBeforeAnEndThatRoundingHides() {
    for (int steps = 20; steps < 80; steps++) {
      double length = 3.8006950203288374;
      Lease lease =
          base()
              .leaseLength(length)
              .maintenance(0, 0)
              .timeStep(length / steps)
              .failurePenalty(100)
              .failureAllowance(1)
              .build();

      assertThat(Upkeep.solve(lease, "search").planOrThrow().visits()).hasSize(steps - 1);
    }
  }

  @Test
  void aFixedUpgradeIsTheOnlyOneAllowed() {
    Lease lease = base().age(5).upgrade(new Lease.Upgrade(10, 0.01, null).fixedAt(4)).build();

    assertThat(lease.evaluate(new LeasePlan(0, List.of())).violations())
        .containsExactly("upgrade is 0, but the lease fixes it at 4");
    assertThatThrownBy(() -> lease.toBuilder().age(4).build())
        .hasMessageContaining("upgrade.amount is 4, but must be below the age");
    assertThatThrownBy(() -> new Lease.Upgrade(10, 0.01, List.of(1.0), 2.0, null))
        .hasMessageContaining("both are given");
  }

  @Test
  void fractionsAreOfTheAge() {
    Lease lease =
        base().age(3).upgrade(new Lease.Upgrade(10, 0.01, null, null, List.of(0.1, 0.4))).build();

    assertThat(lease.figures(Upkeep.solve(lease).planOrThrow()).costByUpgrade())
        .extracting(LeaseFigures.CostWithUpgrade::upgrade)
        .containsExactly(0.0, 0.3, 1.2);
    assertThat(lease.evaluate(new LeasePlan(0.4, List.of())).feasible()).isFalse();
  }
}
