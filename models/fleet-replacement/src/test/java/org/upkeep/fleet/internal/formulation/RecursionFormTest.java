package org.upkeep.fleet.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Proof;
import org.upkeep.Upkeep;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.spi.Answer;

class RecursionFormTest {
  private static final Options OPTIONS = Options.defaults();

  private final FleetReplacement finite =
      FleetReplacement.builder()
          .horizon(12)
          .discountFactor(0.91)
          .maxAge(6)
          .purchasePrice(30)
          .fixedCharge(20)
          .operatingCost(0, 5, 5, 6, 6, 7)
          .salvageValue(30, 20, 19, 19, 14, 14, 10)
          .cluster(2, 4)
          .cluster(5, 15)
          .build();
  private final FleetReplacement endless = finite.toBuilder().infiniteHorizon().build();

  @Test
  void theSharesProveTheOptimumWithAndWithoutAnEnd() {
    assertThat(Upkeep.solve(finite).outcome().proof()).isEqualTo(Proof.NUMERIC);
    assertThat(Upkeep.solve(endless).outcome().proof()).isEqualTo(Proof.NUMERIC);
  }

  @Test
  void aCostBelowTheBoundIsRefused() {
    for (var problem : new FleetReplacement[] {finite, endless}) {
      var honest = solve(problem);
      var boast =
          (Answer.Found<RecursionForm.Found>)
              Answer.optimal(honest.point(), honest.objective() - 1);
      assertThat(new RecursionForm(problem).check(honest, OPTIONS)).isEmpty();
      assertThat(new RecursionForm(problem).check(boast, OPTIONS))
          .singleElement()
          .asString()
          .contains("no plan costs less");
    }
  }

  @Test
  void aWastefulPlanCannotBeCalledBest() {
    var everyPeriod =
        IntStream.range(2, 12)
            .mapToObj(t -> new FleetPlan.Trade(t, List.of(new FleetPlan.Sale(1, 19)), 19));
    var first =
        Stream.of(
            new FleetPlan.Trade(
                1, List.of(new FleetPlan.Sale(3, 4), new FleetPlan.Sale(6, 15)), 19));
    var plan = new FleetPlan(Stream.concat(first, everyPeriod).toList(), null);
    double cost = finite.evaluate(plan).cost();
    var claim =
        Answer.optimal(new RecursionForm.Found(plan, solve(finite).point().shares()), cost)
            .withBound(cost);

    assertThat(new RecursionForm(finite).check((Answer.Found<RecursionForm.Found>) claim, OPTIONS))
        .singleElement()
        .asString()
        .contains("same orders");
  }

  @Test
  void noSharesGiveABoundAboveTheOptimum() {
    var random = new Random(1);
    for (int i = 0; i < 200; i++) {
      FleetReplacement problem = i % 2 == 0 ? finite : endless;
      var honest = solve(problem);
      for (double[] share : honest.point().shares()) {
        Arrays.setAll(share, t -> share[t] + random.nextGaussian());
      }
      assertThat(new RecursionForm(problem).independentBound(honest, OPTIONS).orElseThrow())
          .isLessThanOrEqualTo(honest.objective() + 1e-9);
    }
  }

  private static Answer.Found<RecursionForm.Found> solve(FleetReplacement problem) {
    return (Answer.Found<RecursionForm.Found>) new RecursionForm(problem).optimize(OPTIONS);
  }
}
