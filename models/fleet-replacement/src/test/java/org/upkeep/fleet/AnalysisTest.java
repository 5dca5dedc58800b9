package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Upkeep;
import org.upkeep.fleet.FleetFigures.Condition;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetFigures.SteadyCycle;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.view.Analysis;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

class AnalysisTest {
  @ParameterizedTest
  @CsvSource({"1, 6", "4, 5", "12, 3", "15, 3"})
  void economicLivesAreThePapers(long count, int life) {
    assertThat(Samples.paperCosts(30, 20).cluster(1, 1).build().newCluster(count).economicLife())
        .isEqualTo(life);
  }

  @Test
  void equivalentAnnualCostsAreLevelPaymentsAtEachPeriodsEnd() {
    FleetFigures figures = figures(Samples.paper(5, 10));
    assertThat(figures.newClusters().get(0).equivalentAnnualCost().get(0))
        .isCloseTo(25.5 / 0.91 - 20, within(1e-12));
    assertThat(figures.startingClusters().get(0).equivalentAnnualCost().get(1))
        .isCloseTo((19 + 0.91 * 5 + 0.8281 * (6 - 14)) / (0.91 + 0.8281), within(1e-12));
  }

  @Test
  void withNoChargeEachClusterAloneIsOptimal() {
    FleetFigures figures = figures(Samples.paper(0, 10).infiniteHorizon());
    assertThat(figures.saving()).isZero();
    assertThat(figures.startingClusters())
        .extracting(StartingCluster::replaceIn)
        .containsExactly(1, 0, 1, 0, 0);
  }

  @Test
  void aChargeMakesMergingPay() {
    assertThat(figures(Samples.paper(12, 10)).saving()).isPositive();
    assertThat(figures(Samples.paper(5, 10).horizon(12).budget(400)).costAlone()).isNull();
  }

  @Test
  void thePapersPlanBreaksTheOlderClusterRuleOnlyAtFirst() {
    FleetReplacement problem = Samples.paper(5, 10).build();
    FleetPlan plan = Upkeep.solve(problem).planOrThrow();
    assertThat(plan.trades().get(0).sell()).extracting(Sale::age).containsExactly(3, 5, 6);
    FleetFigures figures = problem.figures(plan);
    assertThat(figures.olderClusterBreaks()).containsExactly(0);
    assertThat(figures.olderClusterRuleFrom()).isEqualTo(1);
    assertThat(figures.steadyCycle()).isEqualTo(new SteadyCycle(2, 3, 99));
    assertThat(figures(Samples.paper(5, 10).infiniteHorizon()).steadyCycle())
        .isEqualTo(new SteadyCycle(2, 3, null));
  }

  @Test
  void aRuleBrokenInTheCycleNeverStartsToHold() {
    FleetReplacement problem =
        Samples.paperCosts(25, 0).infiniteHorizon().cluster(1, 1).cluster(2, 1).build();
    var plan =
        new FleetPlan(
            List.of(
                new FleetPlan.Trade(0, List.of(new Sale(1, 1)), 1),
                new FleetPlan.Trade(1, List.of(new Sale(3, 1)), 1),
                new FleetPlan.Trade(2, List.of(new Sale(1, 1)), 1),
                new FleetPlan.Trade(3, List.of(new Sale(3, 1)), 1)),
            new FleetPlan.Cycle(2, 2));
    assertThat(problem.figures(plan).olderClusterBreaks()).containsExactly(0, 2);
    assertThat(problem.figures(plan).olderClusterRuleFrom()).isNull();
  }

  /** Table 1.1 of Keles (2004): (c) holds up to a price of 10, and (c3) at any. */
  @ParameterizedTest
  @CsvSource({"10, a b c c2 c3 c4", "11, a b c3 c4", "4, a c c2 c3 c4"})
  void conditionsTakeThePriceAsTheValueAtAgeZero(double price, String holding) {
    var problem =
        FleetReplacement.builder()
            .horizon(3)
            .discountFactor(0.5)
            .maxAge(5)
            .cluster(1, 1)
            .purchasePrice(price)
            .operatingCost(0, 10, 20, 40, 60)
            .salvageValue(0, 5, 3, 2, 1, 0);
    assertThat(figures(problem).conditions())
        .filteredOn(Condition::holds)
        .extracting(Condition::name)
        .containsExactly(holding.split(" "));
  }

  @Test
  void aFailedConditionSaysWhere() {
    assertThat(figures(Samples.paper(5, 10)).conditions())
        .contains(new Condition("c3", false, 0, 2), new Condition("c4", false, 0, 2));
  }

  @Test
  void theScreenShowsOneCycleAndTheSheetEveryPeriod() {
    FleetReplacement problem = Samples.paper(5, 10).build();
    var solution = Upkeep.solve(problem);
    Analysis analysis = problem.analyse(solution.planOrThrow());
    assertThat(rows((Table) analysis.blocks().get(1)))
        .<Object>extracting(row -> row.get(0))
        .containsExactly(0, 1, 2, 3, 4, 100);
    int presentValue = analysis.sheet().header().indexOf("presentValue");
    List<? extends List<?>> sheet = rows(analysis.sheet());
    assertThat(sheet).hasSize(101);
    assertThat(sheet.stream().mapToDouble(row -> (Double) row.get(presentValue)).sum())
        .isCloseTo(solution.objective(), within(1e-9));
    assertThat(analysis.blocks()).hasAtLeastOneElementOfType(Chart.Grid.class);
    assertThat(analysis.blocks()).hasAtLeastOneElementOfType(Chart.Curves.class);
  }

  @Test
  void theOldestUnitsGoFirstAndThenTheFirstListed() {
    var fleet =
        List.of(
            new Cluster(2, 1, "A"),
            new Cluster(2, 3, "B"),
            new Cluster(3, 1, "C"),
            new Cluster(9, 1, "D"),
            new Cluster(1, 1));
    var plan =
        new FleetPlan(
            List.of(new FleetPlan.Trade(0, List.of(new Sale(2, 2), new Sale(3, 2)), 4)), null);

    assertThat(Disposal.of(fleet, 3, plan))
        .containsExactly(
            new Disposal("D", 9, 1, 0),
            new Disposal("C", 3, 1, 0),
            new Disposal("A", 2, 1, 0),
            new Disposal("B", 2, 1, 0),
            new Disposal("B", 2, 2, null));
  }

  @Test
  void aUnitMayGoInALaterRoundOfTheCycle() {
    var fleet = List.of(new Cluster(1, 1, "young"), new Cluster(2, 1, "old"));
    var plan =
        new FleetPlan(
            List.of(new FleetPlan.Trade(0, List.of(new Sale(2, 1)), 1)), new FleetPlan.Cycle(0, 1));

    assertThat(Disposal.of(fleet, 2, plan)).extracting(Disposal::period).containsExactly(0, 1);
  }

  @Test
  void theAnswerComesFirstInYearsAndTheTheoryLastInWords() {
    FleetReplacement problem = Samples.paper(5, 10).firstYear(2027).build();
    FleetPlan plan = Upkeep.solve(problem).planOrThrow();
    var blocks = problem.analyse(plan).blocks();

    assertThat(problem.summary(plan).sentence())
        .isEqualTo("In 2027, sell 30 assets (ages 3, 5-6) and buy 30.");
    assertThat(blocks.get(0)).isEqualTo(new Text(problem.summary(plan).sentence()));
    assertThat(((Text) blocks.get(blocks.size() - 1)).text())
        .contains(
            "keeps an older one in 2027, and never from 2028 on",
            "at age 2 an asset's value falls");
  }

  private static List<? extends List<?>> rows(Table table) {
    return StreamSupport.stream(table.rows().spliterator(), false).toList();
  }

  private static FleetFigures figures(FleetReplacement.Builder builder) {
    FleetReplacement problem = builder.build();
    return problem.figures(Upkeep.solve(problem).planOrThrow());
  }
}
