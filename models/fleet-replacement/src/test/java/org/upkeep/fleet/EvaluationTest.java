package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.fleet.FleetPlan.Cycle;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.fleet.FleetPlan.Trade;

class EvaluationTest {
  /** Two assets of age 1, which must go at age 2. */
  private final FleetReplacement.Builder pair =
      FleetReplacement.builder()
          .horizon(2)
          .discountFactor(0.5)
          .maxAge(2)
          .cluster(1, 2)
          .purchasePrice(10)
          .fixedCharge(3)
          .operatingCost(1, 4)
          .salvageValue(9, 6, 2);

  private final Trade renewal = trade(1, 2, 2, 2);

  @Test
  void aFinitePlanCostsWhatItDoesByHand() {
    double operating = 0.5 * 8 + 0.25 * 2;
    double trading = 0.5 * (23 - 4) - 0.25 * 12;
    assertThat(pair.build().evaluate(plan(renewal)).cost()).isEqualTo(operating + trading);
    assertThat(
            pair.operatingCostPaid(FleetReplacement.Payment.START)
                .build()
                .evaluate(plan(renewal))
                .cost())
        .isEqualTo(2 * operating + trading);
  }

  @Test
  void aCycleIsAGeometricSeries() {
    double round = 0.5 * 8 + 0.5 * (23 - 4) + 0.25 * 2;
    var forEver = new FleetPlan(List.of(renewal), new Cycle(0, 2));
    assertThat(pair.infiniteHorizon().build().evaluate(forEver).cost())
        .isCloseTo(round / 0.75, within(1e-12));
  }

  @Test
  void eachBrokenRuleIsNamed() {
    assertBreaks(plan(), "period 1 keeps 2 assets of age 2, which maxAge says must be sold");
    assertBreaks(plan(trade(1, 2, 3, 3)), "period 1 sells 3 assets of age 2, but has 2");
    assertBreaks(plan(trade(1, 0, 2, 2)), "period 1 sells 2 assets of age 0, but has 0");
    assertBreaks(plan(trade(1, 2, 2, 1)), "the fleet must keep its size of 2");
    assertBreaks(plan(trade(0, 1, 2, 1)), "period 0 operates 1 asset");
    pair.demand(2);
    assertBreaks(plan(trade(1, 2, 2, 1)), "period 1 operates 1 asset, but the demand is 2");
    assertBreaks(plan(trade(1, 2, 2, 3)), "more than the peak demand of 2");
    pair.budget(22);
    assertBreaks(plan(renewal), "period 1 spends 23, but the budget is 22");
  }

  @Test
  void aMalformedPlanIsAViolation() {
    assertBreaks(plan(renewal, renewal), "period 1 is listed twice");
    assertBreaks(plan(trade(2, 1, 2, 0)), "period 2 is outside");
    assertBreaks(plan(trade(1, 7, 2, 2)), "ages are 0 to 2");
    assertBreaks(plan(trade(1, 2, -2, 2)), "cannot sell -2");
    assertBreaks(plan(trade(1, 2, 2, Long.MAX_VALUE)), "cannot buy");
    assertBreaks(new FleetPlan(List.of(renewal), new Cycle(0, 2)), "the horizon is finite");
    pair.infiniteHorizon();
    assertBreaks(plan(renewal), "an infinite horizon needs one");
    assertBreaks(new FleetPlan(List.of(renewal), new Cycle(1, 1)), "the cycle cannot repeat");
    assertBreaks(new FleetPlan(List.of(), new Cycle(Integer.MAX_VALUE, 2)), "the cycle must");
  }

  private void assertBreaks(FleetPlan plan, String rule) {
    assertThat(pair.build().evaluate(plan).violations()).singleElement().asString().contains(rule);
  }

  private static Trade trade(int period, int age, long sold, long bought) {
    return new Trade(period, List.of(new Sale(age, sold)), bought);
  }

  private static FleetPlan plan(Trade... trades) {
    return new FleetPlan(List.of(trades), null);
  }
}
