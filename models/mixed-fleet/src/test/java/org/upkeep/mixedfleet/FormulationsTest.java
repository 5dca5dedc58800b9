package org.upkeep.mixedfleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Evaluation;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.Size;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.mixedfleet.internal.MixedFleetFamily;
import org.upkeep.testkit.KnownCase;

class FormulationsTest {
  private static final List<String> NAMES = List.of("lives", "flow");
  private static final Options UNPROVED = Options.defaults().withProof(ProofMode.NONE);

  static List<KnownCase> cases() {
    return KnownCase.read(FormulationsTest.class, "cases.jsonl");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void knownCases(KnownCase known) {
    MixedFleet problem = known.problem(MixedFleet.class);
    known.assertMatches(problem, Upkeep.of(problem).options(UNPROVED).solve());
  }

  @Provide
  Arbitrary<Random> seeds() {
    return Arbitraries.randomValue(source -> new Random(source.nextLong()));
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyFormulationMatchesBruteForce(@ForAll("seeds") Random random) {
    MixedFleet problem = Samples.wild(random);
    double optimum = BruteForce.optimum(problem);
    problem.formulations().forEach(each -> assertOptimum(problem, each.name(), "scip", optimum));
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void aQuickPlanKeepsEveryRuleAndEveryRow(@ForAll("seeds") Random random) {
    MixedFleet problem = Samples.wild(random);
    for (var formulation : problem.formulations()) {
      quickPlan(problem, formulation.name())
          .ifPresent(quick -> assertThat(quick.violations()).as("%s", problem).isEmpty());
    }
  }

  @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
  void aPlanBecomesAPointOfTheSameCost(@ForAll("seeds") Random random) {
    MixedFleet problem = Samples.wild(random);
    var solution = Upkeep.of(problem).options(UNPROVED).solve();
    Assume.that(solution.plan().isPresent());
    for (var formulation : problem.formulations()) {
      var encoding = formulation.buildLinear();
      Point point = encoding.encoder().apply(solution.planOrThrow()).orElseThrow();

      assertThat(point.model().asProblem().evaluate(point).violations()).isEmpty();
      assertThat(point.objective()).isCloseTo(solution.objective(), within(1e-6));
      assertThat(encoding.decoder().apply(point)).isEqualTo(solution.planOrThrow());
    }
  }

  @Test
  void aQuickPlanIsNearTheRelaxation() {
    MixedFleet problem = new MixedFleetFamily().generate(12, 1);
    double bound = Upkeep.of(Upkeep.relax(problem)).options(UNPROVED).solve().objective();

    assertThat(quickPlan(problem, "lives").orElseThrow().cost()).isBetween(bound, 1.025 * bound);
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void oneTypeGivesWhatFleetReplacementGives(@ForAll("seeds") Random random) {
    var operating = Samples.byAge(random, 6, 3, -5, 15);
    var salvage = Samples.byAge(random, 7, 4, -5, 25);
    ByPeriod price = Samples.byPeriod(random, 6, 0, 30);
    ByPeriod demand = Samples.byPeriod(random, 6, 0, 9);
    ByPeriod budget = Samples.byPeriod(random, 6, 60, 200);
    int age = random.nextInt(5);
    var plain =
        FleetReplacement.builder()
            .horizon(6)
            .discountFactor(0.9)
            .maxAge(3)
            .purchasePrice(price)
            .fixedCharge(20)
            .operatingCost(operating)
            .salvageValue(salvage)
            .demand(demand)
            .budget(budget)
            .cluster(age, 7)
            .build();
    var type =
        AssetType.builder("a")
            .maxAge(3)
            .purchasePrice(price)
            .operatingCost(operating)
            .salvageValue(salvage)
            .build();
    var mixed =
        MixedFleet.builder()
            .horizon(6)
            .discountFactor(0.9)
            .type(type)
            .fixedCharge(20)
            .demand(demand)
            .budget(budget)
            .assets("a", age, 7)
            .build();

    assertOptimum(
        mixed,
        "lives",
        "scip",
        Upkeep.solve(plain, "scip").outcome().objective().orElse(Double.POSITIVE_INFINITY));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "cbc", "cp-sat", "ojalgo", "choco"})
  void everyIntegerSolverTakesBoth(String solver) {
    MixedFleet problem =
        Samples.vans().horizon(3).budget(500).co2Cap(ByPeriod.of(40, 31, 22)).build();
    double optimum = BruteForce.optimum(problem);

    assertThat(optimum).isFinite();
    NAMES.forEach(name -> assertOptimum(problem, name, solver, optimum));
  }

  @Test
  void anEntryCostCannotBePaidAheadOfThePurchase() {
    var type = Samples.electric().maxPurchases(ByPeriod.of(1, 1)).build();
    var fleet =
        MixedFleet.builder().horizon(2).discountFactor(1).type(type).demand(ByPeriod.of(0, 1));

    NAMES.forEach(
        name -> assertOptimum(fleet.budget(249).build(), name, "scip", Double.POSITIVE_INFINITY));
    NAMES.forEach(name -> assertOptimum(fleet.budget(250).build(), name, "scip", 135));
  }

  @Test
  void decimalsMeetTheirLimitsExactly() {
    var type =
        AssetType.builder("a")
            .maxAge(1)
            .purchasePrice(0.1)
            .operatingCost(-1)
            .salvageValue(0)
            .capacity(0.7)
            .emissions(0.1)
            .build();
    var fleet =
        MixedFleet.builder().horizon(1).discountFactor(1).type(type).demand(ByPeriod.always(2.1));

    // Each asset pays for itself, and 2.1 / 0.7 is just above 3 in binary.
    assertOptimum(fleet.build(), "lives", "scip", -2.7);
    assertOptimum(fleet.fixedCharge(0.7).budget(1).co2Cap(0.3).build(), "flow", "scip", -2);
  }

  @Test
  void estimatesAreNearTheTrueSizes() {
    MixedFleet problem = new MixedFleetFamily().generate(20, 1);
    for (var formulation : problem.formulations()) {
      Size estimate = formulation.estimate().orElseThrow();
      Size size = formulation.model().size().orElseThrow();
      assertThat((double) estimate.columns() / size.columns()).isBetween(0.7, 1.4);
      assertThat((double) estimate.nonzeros() / size.nonzeros()).isBetween(0.5, 2.0);
    }
  }

  @Test
  void aModelBeyondTheHeapIsRefusedBeforeItIsBuilt() {
    var fleet = MixedFleet.builder().horizon(1000).discountFactor(1).demand(ByPeriod.always(1));
    for (int k = 0; k < 1000; k++) {
      fleet.type(
          AssetType.builder("t" + k)
              .maxAge(1000)
              .purchasePrice(1)
              .operatingCost(1)
              .salvageValue(0)
              .build());
    }
    assertThatThrownBy(fleet.build().formulation("flow")::build)
        .isInstanceOf(TooLargeException.class);
  }

  private static Optional<Evaluation> quickPlan(MixedFleet problem, String formulation) {
    var encoding = problem.formulation(formulation).buildLinear();
    Optional<Point> start = encoding.start().apply(Options.defaults());
    start.ifPresent(
        point ->
            assertThat(((LinearModel) encoding.form()).asProblem().evaluate(point).violations())
                .as("%s", problem)
                .isEmpty());
    return start.map(encoding.decoder()).map(problem::evaluate);
  }

  /** Also analyses the plan, which must work on whatever a solver returns. */
  private static void assertOptimum(
      MixedFleet problem, String formulation, String solver, double optimum) {
    var solution = Upkeep.of(problem).formulations(formulation).solvers(solver).solve();
    assertThat(solution.status())
        .as("%s for %s", solution, problem)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (Double.isFinite(optimum)) {
      assertThat(solution.objective())
          .as("%s", problem)
          .isCloseTo(optimum, within(1e-7 * (1 + Math.abs(optimum))));
      assertThat(problem.analyse(solution.planOrThrow()).sheet().rows())
          .hasSize(problem.horizon() + 1);
    }
  }
}
