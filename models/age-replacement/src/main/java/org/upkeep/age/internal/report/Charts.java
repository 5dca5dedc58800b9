package org.upkeep.age.internal.report;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.Thresholds;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

/** The cost against each age of the best policy. */
final class Charts {
  private static final int CURVE_POINTS = 80;

  /** As a multiple of the least. */
  private static final double HIGHEST_COST_SHOWN = 2.5;

  private final PlanFigures appraised;
  private final Terms terms;
  private final AgeFigures figures;

  Charts(PlanFigures appraised, AgeFigures figures) {
    this.appraised = appraised;
    this.terms = appraised.terms;
    this.figures = figures;
  }

  List<Chart> list() {
    Thresholds best = appraised.best.ages();
    double latest =
        DoubleStream.of(best.repair(), best.open(), best.replace())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double usual = terms.lifetime().quantile(0.99);
    double right =
        Math.min(1e300, Math.max(1.5 * latest, best.plans() ? Math.min(4 * latest, usual) : usual));
    double end = Math.min(right, best.replace());
    var charts = new ArrayList<Chart>();
    if (terms.earliestReplace() < NEVER) {
      charts.add(
          curve(
              "replacement age",
              appraised::costReplacingAt,
              terms.earliestReplace(),
              right,
              best.replace()));
    }
    if (terms.choosesOpen()) {
      charts.add(curve("opportunity age", appraised::costOpeningAt, 0, end, best.open()));
    }
    if (terms.choosesRepair()) {
      charts.add(curve("repair age", appraised::costRepairingUntil, 0, end, best.repair()));
    }
    return charts;
  }

  private Chart curve(
      String axis, DoubleUnaryOperator cost, double left, double right, double chosen) {
    double least = appraised.best.cost();
    List<Xy> points =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> left + (right - left) * i / CURVE_POINTS)
            .mapToObj(age -> new Xy(age, cost.applyAsDouble(age)))
            .toList();
    // The cost soars near age 0, which would flatten the part that matters.
    double ceiling =
        HIGHEST_COST_SHOWN
            * Math.max(least, points.stream().mapToDouble(Xy::y).min().orElse(least));
    var series = new ArrayList<Series>();
    series.add(
        new Series(
            "cost",
            Stroke.LINE,
            points.stream()
                .map(point -> point.y() <= ceiling ? point : new Xy(point.x(), Double.NaN))
                .toList()));
    Double unplanned = figures.runToFailureCost();
    if (unplanned != null && unplanned <= ceiling) {
      series.add(
          guide(terms.mayRenew() ? "run to failure" : "never replace", left, right, unplanned));
    }
    series.add(guide("1% above the best", left, right, PlanFigures.NEAR_BEST * least));
    if (chosen < NEVER) {
      series.add(new Series("the best policy", Stroke.POINTS, List.of(new Xy(chosen, least))));
    }
    return new Chart.Curves(
        "Cost against " + axis, Chart.Axis.of(axis), Chart.Axis.of("cost a unit of time"), series);
  }

  private static Series guide(String name, double left, double right, double level) {
    return new Series(name, Stroke.GUIDE, List.of(new Xy(left, level), new Xy(right, level)));
  }
}
