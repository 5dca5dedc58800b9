package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Formulation;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Size;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.fleet.internal.FleetFamily;

class FormulationsTest {
  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void recursionMatchesBruteForceForAnyCosts(@ForAll("seeds") Random random) {
    FleetReplacement problem = small(random).build();
    assertOptimum(problem, "recursion", "dp", BruteForce.optimum(problem));
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void integerProgramsMatchBruteForce(@ForAll("seeds") Random random) {
    FleetReplacement problem = small(random).build();
    double optimum = BruteForce.optimum(problem);
    assertOptimum(problem, "flow", "scip", optimum);
    assertOptimum(problem, "clusters", "scip", optimum);
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void flowMatchesBruteForceUnderDemandAndBudget(@ForAll("seeds") Random random) {
    int maxAge = 1 + random.nextInt(3);
    int periods = 1 + random.nextInt(5);
    var builder = Samples.wildCosts(random, maxAge, periods);
    boolean demand = random.nextInt(3) > 0;
    Samples.withFleet(builder, random, maxAge, (demand ? 0 : 1) + random.nextInt(3), 2);
    if (demand) {
      builder.demand(Samples.byPeriod(random, periods, 0, 3));
    }
    if (!demand || random.nextBoolean()) {
      builder.budget(Samples.byPeriod(random, periods, 0, 90));
    }
    FleetReplacement problem = builder.build();
    assertOptimum(problem, "flow", "scip", BruteForce.optimum(problem));
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void bothEndlessRecursionsMatchBruteForce(@ForAll("seeds") Random random) {
    int maxAge = 1 + random.nextInt(4);
    FleetReplacement problem =
        Samples.withFleet(Samples.stationaryCosts(random, maxAge), random, maxAge, 3, 2).build();
    double optimum = BruteForce.optimum(problem);
    assertOptimum(problem, "recursion", "dp", optimum);
    assertOptimum(problem, "recursion", "glop", optimum);
  }

  @Property(tries = 6, seed = "5", shrinking = ShrinkingMode.OFF)
  void recursionMatchesClustersBeyondBruteForce(@ForAll("seeds") Random random) {
    FleetReplacement problem =
        Samples.withFleet(Samples.wildCosts(random, 8, 16), random, 8, 10, 9)
            .fixedCharge(Samples.byPeriod(random, 16, 100, 400))
            .build();
    assertOptimum(problem, "recursion", "dp", solve(problem, "clusters", "cbc").objective());
  }

  @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF)
  void recursionMatchesEverySetOfOrderPeriods(@ForAll("seeds") Random random) {
    FleetReplacement problem =
        Samples.withFleet(Samples.wildCosts(random, 6, 10), random, 6, 9, 6)
            .fixedCharge(Samples.byPeriod(random, 10, 30, 250))
            .build();
    assertOptimum(problem, "recursion", "dp", BruteForce.overOrderPeriods(problem));
  }

  @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
  void endlessRecursionsAgreeWhenTheFutureCounts(@ForAll("seeds") Random random) {
    FleetReplacement problem =
        Samples.withFleet(Samples.stationaryCosts(random, 6), random, 6, 4, 50)
            .discountFactor(1 - Math.pow(10, -1 - 2 * random.nextDouble()))
            .build();
    assertOptimum(problem, "recursion", "dp", solve(problem, "recursion", "glop").objective());
  }

  @Provide
  Arbitrary<Random> seeds() {
    return Arbitraries.randomValue(source -> new Random(source.nextLong()));
  }

  @Test
  void thirtyAgesOverSixtyPeriodsAreProved() {
    assertThat(Upkeep.solve(new FleetFamily().generate(30, 1)).outcome())
        .returns("dp", Outcome::solver)
        .returns(Status.OPTIMAL, Outcome::status);
  }

  /** On these seeds the first passes are too narrow to prove the optimum. */
  @ParameterizedTest
  @ValueSource(ints = {330, 804, 1187})
  void widerPassesFinishTheProof(int seed) {
    FleetReplacement uneven = new FleetFamily().generate(8, seed);
    var builder =
        FleetReplacement.builder()
            .horizon(16)
            .discountFactor(0.97)
            .maxAge(8)
            .purchasePrice(50_000)
            .fixedCharge(3000 * (1 + seed % 20))
            .operatingCost(uneven.operatingCost())
            .salvageValue(uneven.salvageValue());
    uneven.fleet().forEach(cluster -> builder.cluster(cluster.age(), cluster.count()));
    FleetReplacement problem = builder.build();
    assertOptimum(problem, "recursion", "dp", BruteForce.overOrderPeriods(problem));
  }

  @Test
  void anOptimumOfZeroIsProved() {
    var problem =
        FleetReplacement.builder()
            .infiniteHorizon()
            .discountFactor(0.7)
            .maxAge(2)
            .cluster(1, 3)
            .purchasePrice(10)
            .operatingCost(-3, 50)
            .operatingCostPaid(FleetReplacement.Payment.START)
            .salvageValue(0, 7, 0)
            .build();
    assertOptimum(problem, "recursion", "dp", 0);
  }

  @Test
  void recursionOutOfTimeStillHasAPlanAndATrueBound() {
    var hurried = Options.defaults().withTimeLimit(Duration.ofNanos(1));
    FleetReplacement problem = new FleetFamily().generate(50, 1);
    Outcome outcome = Upkeep.of(problem).options(hurried).solve().outcome();
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(Upkeep.solve(problem).objective())
        .isBetween(outcome.bound().orElseThrow(), outcome.objective().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "cbc"})
  void aFewAssetsAmongMillionsStillPayTheCharge(String solver) {
    FleetReplacement problem =
        Samples.paperCosts(25, 100_000)
            .horizon(10)
            .cluster(1, 2_461_449)
            .cluster(2, 1)
            .cluster(3, 2)
            .cluster(5, 9_269_726)
            .cluster(6, 1)
            .build();
    double optimum = solve(problem, "recursion", "dp").objective();
    assertOptimum(problem, "flow", solver, optimum);
    assertOptimum(problem, "clusters", solver, optimum);
  }

  @Test
  void scalingCountsAndChargeScalesTheCost() {
    double tens = Upkeep.solve(Samples.paper(5, 10).build()).objective();
    assertOptimum(Samples.paper(5e9, 10_000_000_000L).build(), "recursion", "dp", 1e9 * tens);
  }

  @Test
  void aBudgetInDecimalsIsMetExactly() {
    var threeNew =
        FleetReplacement.builder()
            .horizon(1)
            .discountFactor(1)
            .maxAge(1)
            .cluster(1, 3)
            .purchasePrice(0.1)
            .operatingCost(0)
            .salvageValue(0, 0);
    assertOptimum(threeNew.budget(0.3).build(), "flow", "scip", 0.3);
    assertOptimum(threeNew.budget(0.2999999999).build(), "flow", "scip", Double.POSITIVE_INFINITY);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "cbc", "cp-sat", "ojalgo", "choco"})
  void everyIntegerSolverProvesSixAgesOverEightPeriods(String solver) {
    FleetReplacement problem = Samples.paper(5, 10).horizon(8).build();
    double optimum = solve(problem, "recursion", "dp").objective();
    assertOptimum(problem, "flow", solver, optimum);
    assertOptimum(problem, "clusters", solver, optimum);
  }

  @Test
  void chocoClaimsNoMoreThanItHasOnAHundredPeriods() {
    double optimum = 3029.4615704;
    Outcome outcome =
        Upkeep.of(Samples.paper(5, 10).build())
            .solvers("choco")
            .options(Options.defaults().withTimeLimit(Duration.ofSeconds(1)))
            .solve()
            .outcome();
    if (outcome.status() == Status.OPTIMAL) {
      assertThat(outcome.objective().orElseThrow()).isCloseTo(optimum, within(1e-3));
    } else {
      assertThat(outcome.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
      assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
      assertThat(outcome.bound().orElse(0)).isLessThan(optimum + 1e-3);
    }
  }

  @Test
  void clustersRelaxesMoreTightlyThanFlow() {
    FleetReplacement problem = new FleetFamily().generate(6, 1);
    var relaxed = Upkeep.of(Upkeep.relax(problem));
    double flow = relaxed.formulations("flow").solve().objective();
    double clusters = relaxed.formulations("clusters").solve().objective();
    double optimum = Upkeep.solve(problem).objective();
    assertThat(optimum - clusters).isBetween(-1e-6 * optimum, (optimum - flow) / 10);
  }

  @Test
  void formulationsRefuseWhatTheyCannotTake() {
    assertThat(taking(Samples.paper(5, 10).demand(50))).containsExactly("flow");
    assertThat(taking(Samples.paper(5, 10).budget(1e6))).containsExactly("flow");
    assertThat(taking(Samples.paper(5, 10).infiniteHorizon()))
        .containsExactly("recursion", "recursion");
  }

  @Test
  void estimatesAreNearTheTrueSizes() {
    FleetReplacement problem = new FleetFamily().generate(10, 1);
    for (String name : new String[] {"flow", "clusters"}) {
      Size estimate = problem.formulation(name).estimate().orElseThrow();
      Size size = problem.formulation(name).model().size().orElseThrow();
      assertThat((double) estimate.rows() / size.rows()).isBetween(0.8, 1.25);
      assertThat((double) estimate.nonzeros() / size.nonzeros()).isBetween(0.8, 1.25);
    }
  }

  @Test
  void aModelBeyondTheHeapIsRefusedBeforeItIsBuilt() {
    FleetReplacement problem = new FleetFamily().generate(1000, 1);
    assertThatThrownBy(problem.formulation("clusters")::build)
        .isInstanceOf(TooLargeException.class);
  }

  private static String[] taking(FleetReplacement.Builder problem) {
    return problem.build().formulations().stream()
        .filter(formulation -> formulation.refusal().isEmpty())
        .map(Formulation::name)
        .toArray(String[]::new);
  }

  private static FleetReplacement.Builder small(Random random) {
    int maxAge = 1 + random.nextInt(4);
    var costs = Samples.wildCosts(random, maxAge, 1 + random.nextInt(8));
    return Samples.withFleet(costs, random, maxAge, 1 + random.nextInt(3), 2);
  }

  private static Solution<FleetPlan> solve(
      FleetReplacement problem, String formulation, String solver) {
    return Upkeep.of(problem).formulations(formulation).solvers(solver).solve();
  }

  /** Also analyses the plan, which must work on whatever a solver returns. */
  private static void assertOptimum(
      FleetReplacement problem, String formulation, String solver, double optimum) {
    Solution<FleetPlan> solution = solve(problem, formulation, solver);
    assertThat(solution.status())
        .as("%s for %s", solution, problem)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (Double.isFinite(optimum)) {
      double tolerance = 1e-7 * (1 + Math.abs(optimum));
      assertThat(solution.objective()).as("%s", problem).isCloseTo(optimum, within(tolerance));
      var figures = (FleetFigures) problem.analyse(solution.planOrThrow()).figures();
      if (problem.budget() == null) {
        assertThat(figures.saving()).isGreaterThan(-tolerance);
      }
    }
  }
}
