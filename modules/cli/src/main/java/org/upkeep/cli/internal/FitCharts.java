package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.lifetime.ConfidenceRegion.Interval;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.SurvivalEstimate;
import org.upkeep.lifetime.SurvivalEstimate.Step;
import org.upkeep.lifetime.internal.FitSummary;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;
import org.upkeep.view.Text;

/** The charts on which fits are judged against their records. */
final class FitCharts {
  private static final int CURVE_POINTS = 150;
  private static final int POINTS_A_LIMIT = 6;
  private static final int MOST_MARKERS = 300;
  private static final double[] MARKED_PERCENTS = {
    0.0001, 0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 20, 30, 50, 70, 90, 99, 99.9, 99.99
  };

  private final FitSummary summary;
  private final Fit best;
  private final List<Step> steps;
  private final double firstEntry;
  private final boolean inspected;
  private final String method;

  FitCharts(FitSummary summary) {
    this.summary = summary;
    best = summary.ranking().best();
    steps = SurvivalEstimate.of(best.sample()).steps();
    firstEntry = best.sample().stream().mapToDouble(FailureRecord::entry).min().orElseThrow();
    inspected = best.sample().stream().anyMatch(each -> each.end() != null);
    method = inspected ? "Turnbull" : "Kaplan–Meier";
  }

  List<Block> blocks() {
    return List.of(
        probabilityPlot(),
        new Text(
            "If the family is right, the points follow the line. The band is the confidence interval for the"
                + " age at each share; it bounds the line, and single points may stray from it."),
        survival(),
        new Text(
            "The steps are the "
                + method
                + " estimate, which assumes no family."
                + (inspected
                    ? " It is known only at inspections, so judge each step by its lower corner."
                    : "")
                + (firstEntry > 0
                    ? " No unit was seen before age "
                        + Numbers.brief(firstEntry)
                        + ", so all curves are for units that reached it."
                    : "")));
  }

  /** The paper is one on which the best family is a straight line, or else Weibull's. */
  private Chart probabilityPlot() {
    boolean normal = best.distribution() == Distribution.NORMAL;
    boolean normalScores = normal || best.distribution() == Distribution.LOGNORMAL;
    DoubleUnaryOperator paper =
        normalScores
            ? p -> Math.log(new Lognormal(0, 1).quantile(p))
            : p -> Math.log(-Math.log1p(-p));
    List<Xy> observed = observedShares();
    double lowest = observed.stream().mapToDouble(Xy::y).min().orElse(0.01);
    double highest = observed.stream().mapToDouble(Xy::y).max().orElse(0.5);
    double from = logOdds(Math.min(0.1, lowest / 2));
    double to = logOdds(Math.max(0.6, (1 + highest) / 2));
    var line = new ArrayList<Xy>();
    var lower = new ArrayList<Xy>();
    var upper = new ArrayList<Xy>();
    // A limit that is far off, or missing, would squeeze the records into a corner.
    double nearest = best.quantile(share(from)) / 10;
    double farthest = best.quantile(share(to)) * 10;
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double share = share(from + (to - from) * i / CURVE_POINTS);
      double y = paper.applyAsDouble(share);
      line.add(new Xy(best.quantile(share), y));
      if (i % POINTS_A_LIMIT == 0) {
        Interval ages = summary.region().quantile(share);
        lower.add(new Xy(Math.max(nearest, ages.lower()), y));
        upper.add(new Xy(Math.min(farthest, ages.upper()), y));
      }
    }
    List<Chart.Mark> marks =
        DoubleStream.of(MARKED_PERCENTS)
            .mapToObj(p -> new Chart.Mark(paper.applyAsDouble(p / 100), Numbers.brief(p) + "%"))
            .toList();
    return new Chart.Curves(
        "Probability plot, on "
            + (normal ? "normal" : normalScores ? "lognormal" : "Weibull")
            + " paper",
        new Chart.Axis("age", !normal),
        new Chart.Axis("share failed", false, marks),
        List.of(
            new Series(best.distribution() + " fit", Stroke.LINE, line),
            new Series(
                "the records",
                Stroke.POINTS,
                observed.stream()
                    .map(each -> new Xy(each.x(), paper.applyAsDouble(each.y())))
                    .toList())),
        List.of(
            new Chart.Band(
                Numbers.rounded(100 * summary.region().confidence(), 4) + "% confidence",
                lower,
                upper)));
  }

  /**
   * A failure that was seen stands halfway up its step, and an inspection at the top. With late
   * entry, the fit supplies the share that fails before the first unit was seen.
   */
  private List<Xy> observedShares() {
    var shares = new ArrayList<Xy>();
    double before = 1;
    for (Step step : steps) {
      double share =
          1
              - best.survival(firstEntry)
                  * (inspected ? step.survival() : (before + step.survival()) / 2);
      if (share > 0 && share < 1 - 1e-9) {
        shares.add(new Xy(step.age(), share));
      }
      before = step.survival();
    }
    return thinned(shares);
  }

  private Chart survival() {
    double last =
        best.sample().stream()
            .mapToDouble(each -> each.end() == null ? each.time() : each.end())
            .max()
            .orElseThrow();
    var stairs = new ArrayList<>(List.of(new Xy(firstEntry, 1)));
    thinned(steps).forEach(step -> stairs.add(new Xy(step.age(), step.survival())));
    stairs.add(new Xy(last, stairs.get(stairs.size() - 1).y()));
    var series = new ArrayList<>(List.of(new Series(method, Stroke.STEPS, stairs)));
    for (Fit fit : summary.ranking().fits()) {
      List<Xy> curve =
          IntStream.rangeClosed(0, CURVE_POINTS)
              .mapToDouble(i -> firstEntry + (last - firstEntry) * i / CURVE_POINTS)
              .mapToObj(
                  age ->
                      new Xy(
                          age,
                          Math.exp(fit.cumulativeHazard(firstEntry) - fit.cumulativeHazard(age))))
              .toList();
      series.add(new Series(fit.distribution().toString(), Stroke.LINE, curve));
    }
    return new Chart.Curves(
        "The fit against the records",
        Chart.Axis.of("age"),
        Chart.Axis.of("share still running"),
        series);
  }

  /** Keeps the ends, and most near them, where a fit is most often wrong. */
  private static <T> List<T> thinned(List<T> all) {
    if (all.size() <= MOST_MARKERS) {
      return all;
    }
    return IntStream.rangeClosed(0, MOST_MARKERS)
        .map(
            i ->
                (int) Math.round((all.size() - 1) * (1 - Math.cos(Math.PI * i / MOST_MARKERS)) / 2))
        .distinct()
        .mapToObj(all::get)
        .toList();
  }

  private static double share(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static double logOdds(double share) {
    return Math.log(share / (1 - share));
  }
}
