package org.upkeep.fleet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart;

/** The pictures of a plan. Each method returns none when there is nothing to draw. */
final class Charts {
  private static final int MOST_PERIODS = 120;
  private static final int MOST_CURVES = 6;

  private static final String KEPT = "kept";
  private static final String BOUGHT = "bought";
  private static final String PARTLY_SOLD = "partly sold";
  private static final String SOLD = "sold";

  private Charts() {}

  static List<Chart> agesByPeriod(PlanEvaluation evaluated, Periods names) {
    List<Chart.Cell> cells =
        evaluated.entries().stream()
            .limit(MOST_PERIODS + 1)
            .flatMap(e -> cells(e).stream())
            .map(c -> new Chart.Cell(names.number(c.x()), c.y(), c.category(), c.label()))
            .toList();
    if (cells.isEmpty()) {
      return List.of();
    }
    List<String> categories =
        List.of(KEPT, BOUGHT, SOLD, PARTLY_SOLD).stream()
            .filter(
                name ->
                    name.equals(KEPT) || cells.stream().anyMatch(c -> c.category().equals(name)))
            .toList();
    String cut =
        evaluated.entries().size() > MOST_PERIODS + 1 ? ", to " + names.name(MOST_PERIODS) : "";
    return List.of(
        new Chart.Grid("Assets by age" + cut, names.heading(), "Age", categories, cells));
  }

  /** A cell's label is what is operated there, or what is sold if nothing is left. */
  private static List<Chart.Cell> cells(PlanEvaluation.Entry entry) {
    var byAge = new TreeMap<Integer, Chart.Cell>();
    for (FleetPlan.Sale sale : entry.trade().sell()) {
      byAge.put(sale.age(), cell(entry, sale.age(), SOLD, sale.count()));
    }
    for (Cluster cluster : entry.operated()) {
      boolean bought = cluster.age() == 0 && entry.trade().buy() > 0;
      String category = bought ? BOUGHT : byAge.containsKey(cluster.age()) ? PARTLY_SOLD : KEPT;
      byAge.put(cluster.age(), cell(entry, cluster.age(), category, cluster.count()));
    }
    return List.copyOf(byAge.values());
  }

  private static Chart.Cell cell(PlanEvaluation.Entry entry, int age, String category, long count) {
    return new Chart.Cell(entry.period(), age, category, Long.toString(count));
  }

  static List<Chart> equivalentAnnualCosts(FleetFigures figures) {
    var charts = new ArrayList<Chart>();
    add(
        charts,
        "Equivalent annual cost of a new cluster",
        "Life, in periods",
        figures.newClusters().stream()
            .map(
                c ->
                    new Curve(
                        Numbers.count(c.count(), "asset"),
                        c.equivalentAnnualCost(),
                        c.economicLife()))
            .toList());
    add(
        charts,
        "Equivalent annual cost of keeping a starting cluster",
        "Further periods",
        figures.startingClusters().stream()
            .filter(c -> c.economicLife() > 0)
            .map(c -> new Curve("age " + c.age(), c.equivalentAnnualCost(), c.economicLife()))
            .toList());
    return charts;
  }

  private record Curve(String name, List<Double> costByLife, int economicLife) {
    Chart.Xy at(int life) {
      return new Chart.Xy(life, costByLife.get(life - 1));
    }

    Chart.Series series() {
      var points = IntStream.rangeClosed(1, costByLife.size()).mapToObj(this::at).toList();
      return new Chart.Series(name, Chart.Stroke.LINE, points);
    }
  }

  private static void add(List<Chart> charts, String title, String xLabel, List<Curve> curves) {
    if (curves.isEmpty()) {
      return;
    }
    List<Curve> drawn = spread(curves);
    var series = new ArrayList<>(drawn.stream().map(Curve::series).toList());
    var minima = drawn.stream().map(curve -> curve.at(curve.economicLife())).toList();
    series.add(new Chart.Series("economic life", Chart.Stroke.POINTS, minima));
    charts.add(
        new Chart.Curves(
            title, Chart.Axis.of(xLabel), Chart.Axis.of("Cost of one asset a period"), series));
  }

  /** Returns few enough curves to tell apart, evenly spread from the first to the last. */
  private static List<Curve> spread(List<Curve> curves) {
    return curves.size() <= MOST_CURVES
        ? curves
        : IntStream.range(0, MOST_CURVES)
            .mapToObj(i -> curves.get(i * (curves.size() - 1) / (MOST_CURVES - 1)))
            .toList();
  }
}
