package org.upkeep.lease.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.view.Chart;

/** The pictures of a plan. */
final class Charts {
  private static final int SAMPLES = 200;

  /** Beyond this many, teeth are finer than a screen shows, and only some are drawn. */
  private static final int MOST_TEETH = 1000;

  /** As a multiple of the cost with no upgrade. */
  private static final double HIGHEST_COST_SHOWN = 2;

  private Charts() {}

  /** Draws the sawtooth, beside the rate with no visits and the rate that it may not go below. */
  static Chart failureRate(Lease lease, PlanEvaluation priced) {
    double length = lease.leaseLength();
    List<LeasePlan.Visit> visits = priced.visits();
    var series = new ArrayList<Chart.Series>();
    series.add(line("With this plan", sawtooth(priced, visits, length)));
    if (!visits.isEmpty()) {
      series.add(line("Without maintenance", sawtooth(priced, List.of(), length)));
      series.add(
          new Chart.Series(
              "At the lease's start",
              Chart.Stroke.GUIDE,
              List.of(new Chart.Xy(0, priced.rate(0)), new Chart.Xy(length, priced.rate(0)))));
    }
    return new Chart.Curves(
        "Failure rate over the lease",
        Chart.Axis.of("Time"),
        Chart.Axis.of("Failures a unit of time"),
        series);
  }

  static Chart costByVisits(LeaseFigures figures) {
    List<Chart.Xy> least =
        figures.costByVisits().stream()
            .map(each -> new Chart.Xy(each.visits(), each.cost()))
            .toList();
    return leastCost(
        "Cost against the number of visits",
        "Visits",
        least,
        new Chart.Xy(figures.visitCount(), figures.costs().total()));
  }

  /** The cost soars as the equipment nears new, so the dearest upgrades are left out. */
  static Chart costByUpgrade(List<LeaseFigures.CostWithUpgrade> costs, Chart.Xy own) {
    double ceiling = HIGHEST_COST_SHOWN * Math.max(own.y(), costs.get(0).cost());
    List<Chart.Xy> least =
        costs.stream()
            .filter(each -> each.cost() <= ceiling)
            .map(each -> new Chart.Xy(each.upgrade(), each.cost()))
            .toList();
    return leastCost("Cost against the upgrade", "Age taken off", least, own);
  }

  private static Chart leastCost(String title, String axis, List<Chart.Xy> least, Chart.Xy own) {
    var costs = least.stream().mapToDouble(Chart.Xy::y).summaryStatistics();
    return new Chart.Curves(
        title,
        Chart.Axis.of(axis),
        new Chart.Axis("Expected cost", costs.getMin() > 0 && costs.getMax() > 10 * costs.getMin()),
        List.of(
            line("With the visits best placed", least),
            new Chart.Series("This plan", Chart.Stroke.POINTS, List.of(own))));
  }

  private static List<Chart.Xy> sawtooth(
      PlanEvaluation priced, List<LeasePlan.Visit> visits, double length) {
    var points = new ArrayList<Chart.Xy>();
    int stride = 1 + visits.size() / MOST_TEETH;
    double from = 0;
    double removed = 0;
    for (int j = 0; j <= visits.size(); j++) {
      double to = j < visits.size() ? visits.get(j).time() : length;
      int pieces = (int) Math.max(1, SAMPLES * (to - from) / length);
      for (int k = 0; k <= pieces && (j % stride == 0 || j == visits.size()); k++) {
        double time = k == pieces ? to : from + (to - from) * k / pieces;
        points.add(new Chart.Xy(time, priced.rate(time) - removed));
      }
      from = to;
      removed += j < visits.size() ? visits.get(j).reduction() : 0;
    }
    return points;
  }

  private static Chart.Series line(String name, List<Chart.Xy> points) {
    return new Chart.Series(name, Chart.Stroke.LINE, points);
  }
}
