package org.upkeep.mixedfleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.Disposal;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.mixedfleet.MixedFleetPlan.Trade;
import org.upkeep.view.Chart;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

class EvaluationTest {
  private static final Trade SELL = new Trade(0, "diesel", List.of(new Sale(3, 1)), 0);
  private static final MixedFleetPlan PLAN = plan(SELL, buy(0, "electric", 1));

  private static MixedFleet.Builder vans() {
    return Samples.vans().horizon(2);
  }

  private static Trade buy(int period, String type, long count) {
    return new Trade(period, type, List.of(), count);
  }

  private static MixedFleetPlan plan(Trade... trades) {
    return new MixedFleetPlan(List.of(trades));
  }

  @Test
  void aPlanIsPricedPeriodByPeriod() {
    double now = 200 + 50 + 7 - 20;
    double first = 3 * 20 + 5 + 2 * 31;
    double second = 3 * 30 + 5 + 2 * 31 - (3 * 20 + 90);

    assertThat(vans().fixedCharge(7).co2Price(2).build().evaluate(PLAN).cost())
        .isCloseTo(now + 0.9 * first + 0.81 * second, within(1e-9));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(vans(), plan(), "keeps 1 of diesel at age 3"),
        Arguments.of(vans(), plan(SELL, SELL), "lists diesel twice"),
        Arguments.of(vans(), plan(buy(0, "desel", 1)), "did you mean \"diesel\"?"),
        Arguments.of(vans(), plan(buy(2, "diesel", 1)), "outside the plan's periods"),
        Arguments.of(vans(), plan(buy(0, "diesel", -1)), "cannot buy -1"),
        Arguments.of(
            vans(),
            plan(new Trade(0, "diesel", List.of(new Sale(9, 1)), 0)),
            "sells 1 of diesel at age 9, but has 0"),
        Arguments.of(vans(), plan(SELL), "capacity of 3, but the demand for van is 4"),
        Arguments.of(
            vans(), plan(SELL, buy(0, "electric", 5)), "fewer would meet its duty's peak demand"),
        Arguments.of(vans().budget(249), PLAN, "spends 250, but the budget is 249"),
        Arguments.of(vans().co2Cap(30), PLAN, "emits 31, but the CO2 cap is 30"),
        Arguments.of(vans().co2TotalCap(61.0), PLAN, "emits 62 in all"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aBrokenRuleIsNamed(MixedFleet.Builder fleet, MixedFleetPlan plan, String words) {
    assertThat(fleet.build().evaluate(plan).violations()).first().asString().contains(words);
  }

  @Test
  void likeForLikeSaysWhatItWouldBreak() {
    var figures = vans().firstYear(2027).co2Cap(ByPeriod.of(40, 31)).build().figures(PLAN);

    assertThat(figures.co2Total()).isEqualTo(62);
    assertThat(figures.likeForLike().co2Total()).isEqualTo(80);
    assertThat(figures.likeForLike().cost())
        .isCloseTo(80 + 0.9 * 70 + 0.81 * (110 - 100), within(1e-9));
    assertThat(figures.likeForLike().breaks()).containsExactly("the CO2 cap in 2028");
  }

  @Test
  void theReportStartsWithThisYearAndNamesTheUnits() {
    MixedFleet fleet =
        MixedFleet.builder()
            .horizon(2)
            .firstYear(2027)
            .discountFactor(1)
            .type(Samples.diesel().purchasePrice(null).build())
            .type(Samples.electric().build())
            .assets(new Assets("diesel", 1, 3, "pool"))
            .assets(new Assets("diesel", 3, 1, "V7"))
            .build();
    var blocks = fleet.analyse(PLAN).blocks();

    assertThat(blocks.get(0))
        .isEqualTo(new Text("In 2027, sell 1 asset and buy 1 electric. The purchases cost 250."));
    assertThat(blocks).contains(new Text("Units of diesel to sell: V7."));
    assertThat(blocks.toString()).contains("diesel can no longer be bought");
    assertThat(blocks).filteredOn(Chart.Bars.class::isInstance).hasSize(3);
    assertThat(blocks)
        .last()
        .isInstanceOf(Warning.class)
        .asString()
        .contains("bought from 2027 on");
    assertThat(fleet.figures(PLAN).disposals())
        .containsExactly(new Disposal("V7", 3, 1, 0), new Disposal("pool", 1, 3, null));
  }
}
