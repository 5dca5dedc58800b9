package org.upkeep.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lease.RandomLeases.onGrid;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;

class SearchTest {
  @Tag("slow")
  @Property(tries = 60, seed = "1")
  void noPathOnAFineGridBeatsTheSearch(@ForAll long seed) {
    Lease lease = new RandomLeases(seed).next();
    assertThat(optimum(lease, "search"))
        .isLessThanOrEqualTo(optimum(onGrid(lease, 150, 30), "dp") * (1 + 1e-9));
  }

  @Property(tries = 40, seed = "2")
  void noUpgradeLevelBeatsTheSearchOverAllUpgrades(@ForAll long seed) {
    Lease lease = new RandomLeases(seed).next();
    assertThat(optimum(onGrid(lease, 17, null), "search"))
        .isLessThanOrEqualTo(optimum(onGrid(lease, 17, 500), "dp") * (1 + 1e-9));
  }

  @Tag("slow")
  @Property(tries = 25, seed = "3")
  void onAGridEveryFormulationHasTheSameOptimum(@ForAll long seed) {
    Lease lease = onGrid(new RandomLeases(seed).next(), 20, 4);
    double searched = optimum(lease, "search");
    assertThat(Upkeep.solve(lease, "search").outcome().proof()).isEqualTo(Proof.NUMERIC);
    for (String solver : List.of("dp", "glop", "scip")) {
      assertThat(optimum(lease, solver)).as(solver).isCloseTo(searched, withinPercentage(1e-5));
    }
  }

  @Test
  void finerGridsApproachTheOptimumFromAbove() {
    var lease =
        Lease.builder()
            .leaseLength(5)
            .failures(new Weibull(3, 1))
            .repairCost(100)
            .maintenance(100, 50);
    double optimum = optimum(lease.build(), "search");
    double before = Double.POSITIVE_INFINITY;
    for (int steps = 10; steps <= 2560; steps *= 4) {
      double excess = optimum(lease.timeStep(5.0 / steps).build(), "dp") - optimum;
      assertThat(excess).isPositive().isLessThan(before / 4);
      before = excess;
    }
    assertThat(before).isLessThan(1e-6 * optimum);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 8760, 1e6})
  void theUnitOfTimeChangesNothingElse(double unit) {
    Solution<LeasePlan> inYears = Upkeep.solve(measuredIn(1));
    Solution<LeasePlan> rescaled = Upkeep.solve(measuredIn(unit));
    assertThat(rescaled.objective()).isCloseTo(inYears.objective(), withinPercentage(1e-8));
    assertThat(rescaled.planOrThrow().upgrade() / unit)
        .isCloseTo(inYears.planOrThrow().upgrade(), within(1e-5));
    assertThat(
            rescaled.planOrThrow().visits().stream()
                .mapToDouble(visit -> visit.time() / unit)
                .toArray())
        .containsExactly(
            inYears.planOrThrow().visits().stream().mapToDouble(LeasePlan.Visit::time).toArray(),
            within(1e-5));
  }

  private static Lease measuredIn(double unit) {
    return Lease.builder()
        .leaseLength(5 * unit)
        .failures(new Weibull(2.6, unit))
        .repairCost(100)
        .age(4 * unit)
        .maintenance(100, 50 * unit)
        .upgrade(10 / unit, 0.01 / unit)
        .build();
  }

  /** With a shape of 2, k visits save C T² k / (k + 1), where T is 4.5 here. */
  @Test
  void twoHundredVisitsMatchTheClosedForm() {
    Solution<LeasePlan> solution =
        Upkeep.solve(
            Lease.builder()
                .leaseLength(5)
                .failures(new Weibull(2, 1))
                .repairCost(100)
                .maintenance(0.05, 50)
                .build());
    assertThat(solution.planOrThrow().visits()).hasSize(200);
    assertThat(solution.objective()).isCloseTo(2500 - 2025.0 * 200 / 201 + 10, within(1e-9));
  }

  @Test
  void upgradesThatWouldNeedCountlessVisitsDoNotHideAGoodOne() {
    Lease lease =
        Lease.builder()
            .leaseLength(3.2)
            .failures(new Lognormal(1.3, 0.017))
            .repairCost(100)
            .age(1)
            .maintenance(1e-7, 0)
            .upgrade(1e-7, 0.65)
            .build();
    assertThat(optimum(lease, "search")).isLessThan(1e-5);
  }

  @Test
  void withNoTimeTheSearchGivesAPlanAndClaimsNothing() {
    var hurried = Options.defaults().withTimeLimit(Duration.ofNanos(1));
    Lease lease =
        Lease.builder()
            .leaseLength(5)
            .failures(new Weibull(3, 1))
            .repairCost(100)
            .age(5)
            .maintenance(0.01, 50)
            .upgrade(10, 0.01)
            .build();
    Outcome outcome = Upkeep.of(lease).solvers("search").options(hurried).solve().outcome();
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  @Test
  void aGridOverContinuousTimeIsOnlyAnApproximation() {
    Lease lease = measuredIn(1);
    for (String solver : List.of("dp", "glop", "scip")) {
      Solution<LeasePlan> solution = Upkeep.solve(lease, solver);
      assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
      assertThat(solution.objective() / optimum(lease, "search")).isBetween(1.0, 1.01);
    }
  }

  private static double optimum(Lease lease, String solver) {
    Solution<LeasePlan> solution = Upkeep.solve(lease, solver);
    assertThat(solution.status()).as("%s for %s", solution, lease).isEqualTo(Status.OPTIMAL);
    return solution.objective();
  }
}
