package org.upkeep.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lease.RandomLeases.onGrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.Weibull;
import org.upkeep.view.Analysis;

class FiguresTest {
  private final Lease used =
      Lease.builder()
          .leaseLength(5)
          .failures(new Weibull(2, 1))
          .repairCost(100)
          .age(5)
          .maintenance(100, 50)
          .upgrade(10, 0.01, List.of(2.0, 2.5, 3.0))
          .build();

  @Test
  void theFourOptionsAreThePapers() {
    assertThat(figures(used).options().stream().mapToDouble(LeaseFigures.Option::cost).toArray())
        .containsExactly(new double[] {7500, 6280, 6012.55, 4792.55}, within(0.005));
  }

  @Test
  void theCostByVisitsHasItsClosedForm() {
    assertThat(figures(used).costByVisits())
        .hasSizeGreaterThan(7)
        .allSatisfy(
            each ->
                assertThat(each.cost())
                    .isCloseTo(
                        6012.5520828
                            + 100 * each.visits()
                            - 2025.0 * each.visits() / (each.visits() + 1),
                        within(1e-6)));
  }

  @Property(tries = 30, seed = "1")
  void onAGridTheComparisonsMatchEnumeration(@ForAll long seed) {
    int steps = 9;
    Lease lease = onGrid(new RandomLeases(seed).next(), steps, 1);
    double[] byCount = new double[steps];
    Arrays.fill(byCount, Double.POSITIVE_INFINITY);
    double even = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << steps; set += 2) {
      int[] points = BitSet.valueOf(new long[] {set}).stream().toArray();
      double cost =
          cost(lease, Arrays.stream(points).mapToDouble(point -> point * lease.timeStep()));
      byCount[points.length] = Math.min(byCount[points.length], cost);
      boolean evenlySpaced =
          IntStream.range(0, points.length).allMatch(j -> points[j] == (j + 1) * points[0]);
      even = evenlySpaced ? Math.min(even, cost) : even;
    }
    LeaseFigures figures = figures(lease);
    var close = withinPercentage(1e-7);
    assertThat(figures.costs().total())
        .isCloseTo(Arrays.stream(byCount).min().orElseThrow(), close);
    assertThat(figures.evenlySpaced() == null ? byCount[0] : figures.evenlySpaced().cost())
        .isCloseTo(even, close);
    assertThat(figures.costByVisits())
        .allSatisfy(each -> assertThat(each.cost()).isCloseTo(byCount[each.visits()], close));
  }

  @Tag("slow")
  @Property(tries = 30, seed = "2")
  void theBestEvenScheduleLiesBetweenTheOptimumAndAnyOnAGrid(@ForAll long seed) {
    Lease lease = onGrid(new RandomLeases(seed).next(), null, 1);
    assertThat(evenCost(lease))
        .isBetween(
            Upkeep.solve(lease).objective() * (1 - 1e-9),
            evenCost(onGrid(lease, 2000, 1)) * (1 + 1e-9));
  }

  @Property(tries = 30, seed = "3")
  void theIntervalsAddUpAndEveryPlanCanBeExplained(@ForAll long seed) {
    Lease lease = new RandomLeases(seed).next();
    Solution<LeasePlan> solution = Upkeep.solve(lease);
    Analysis analysis = lease.analyse(solution.planOrThrow());
    var figures = (LeaseFigures) analysis.figures();
    assertThat(figures.intervals().stream().mapToDouble(LeaseFigures.Interval::failures).sum())
        .isCloseTo(
            figures.expectedFailures(), within(1e-10 * figures.failuresWithoutMaintenance()));
    assertThat(figures.options())
        .allMatch(option -> option.cost() >= solution.objective() * (1 - 1e-9));
    assertThat(analysis.toString()).doesNotContain("NaN", "undefined");
  }

  /** Draws failures by thinning a Poisson process, and a repair time for each. */
  @Test
  void aSimulationAgreesWithTheFormula() {
    var repairTime = new Weibull(0.5, 0.5);
    Lease lease =
        Lease.builder()
            .leaseLength(3)
            .failures(new Weibull(2.5, 1.5))
            .repairCost(100)
            .age(2)
            .failurePenalty(50)
            .lateRepair(1, 80, repairTime)
            .maintenance(40, 30)
            .upgrade(10, 0.05)
            .build();
    Solution<LeasePlan> solution = Upkeep.solve(lease);
    LeasePlan plan = solution.planOrThrow();
    double age = 2 - plan.upgrade();
    double highest = lease.failures().hazard(age + 3);
    var random = new SplittableRandom(1);
    int leases = 50_000;
    double paid = 0;
    for (int run = 0; run < leases; run++) {
      for (double time = random.nextExponential() / highest;
          time < 3;
          time += random.nextExponential() / highest) {
        double rate = lease.failures().hazard(age + time);
        for (LeasePlan.Visit visit : plan.visits()) {
          rate -= visit.time() <= time ? visit.reduction() : 0;
        }
        if (random.nextDouble(highest) < rate) {
          paid += 150 + 80 * Math.max(0, repairTime.quantile(random.nextDouble()) - 1);
        }
      }
    }
    double planned =
        10 * plan.upgrade() / (1 - Math.exp(-0.05 * age))
            + plan.visits().stream().mapToDouble(visit -> 40 + 30 * visit.reduction()).sum();
    assertThat(plan.visits()).isNotEmpty();
    assertThat(paid / leases).isCloseTo(solution.objective() - planned, withinPercentage(1));
  }

  private static LeaseFigures figures(Lease lease) {
    return lease.figures(Upkeep.solve(lease).planOrThrow());
  }

  private static double evenCost(Lease lease) {
    LeaseFigures figures = figures(lease);
    return figures.evenlySpaced() == null
        ? figures.options().get(0).cost()
        : figures.evenlySpaced().cost();
  }

  /** Prices visits that each remove all that they may. */
  private static double cost(Lease lease, DoubleStream times) {
    DoubleUnaryOperator rate = time -> lease.failures().hazard(lease.age() + time);
    var visits = new ArrayList<LeasePlan.Visit>();
    double level = rate.applyAsDouble(0);
    for (double time : times.toArray()) {
      double room =
          Math.max(
              0,
              Math.min(rate.applyAsDouble(time), rate.applyAsDouble(lease.leaseLength())) - level);
      visits.add(new LeasePlan.Visit(time, room));
      level += room;
    }
    return lease.evaluate(new LeasePlan(0, visits)).cost();
  }
}
