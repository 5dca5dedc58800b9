package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.internal.NelsonAalen;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** Fits to failure records, for a person. */
record FitView(List<FailureRecord> records, Fit.Ranking ranking) {
  /** By the usual reading, fits whose AICs are closer than this are about as good. */
  private static final double CLOSE_AIC = 2;

  private static final int CURVE_POINTS = 150;

  List<Block> blocks() {
    Fit best = ranking.best();
    boolean ranked = ranking.fits().size() + ranking.unfitted().size() > 1;
    long late = records.stream().filter(each -> each.entry() > 0).count();
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Text(
            (ranked ? "The best fit is " : "The lifetime is ")
                + best.describe()
                + (late == 0 ? "." : "; " + Numbers.count(late, "unit") + " entered late.")));
    blocks.add(
        new Text(
            "The mean life is "
                + brief(best.mean())
                + "; 10% fail by age "
                + brief(best.quantile(0.1))
                + ", and half by "
                + brief(best.quantile(0.5))
                + "."));
    blocks.add(
        new Table(
            "",
            List.of("parameter", "estimate", "standard error"),
            best.parameters().keySet().stream().map(name -> estimate(best, name)).toList()));
    if (ranked) {
      blocks.addAll(comparison());
    } else {
      blocks.add(
          new Text(
              "Log-likelihood "
                  + Numbers.cost(best.logLikelihood())
                  + ", AIC "
                  + Numbers.cost(best.aic())
                  + "."));
    }
    return blocks;
  }

  /** Returns the blocks, and a chart on which each fit can be judged against the records. */
  List<Block> page() {
    var blocks = new ArrayList<>(blocks());
    var observed = new NelsonAalen(records);
    double first = records.stream().mapToDouble(FailureRecord::entry).min().orElseThrow();
    double last = records.stream().mapToDouble(FailureRecord::time).max().orElseThrow();
    double[] ages =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> first + (last - first) * i / CURVE_POINTS)
            .toArray();
    var series = new ArrayList<Chart.Series>();
    series.add(
        new Chart.Series(
            "the records",
            Chart.Stroke.STEPS,
            Arrays.stream(ages)
                .mapToObj(age -> new Chart.Xy(age, observed.cumulativeHazard(age)))
                .toList()));
    for (Fit fit : ranking.fits()) {
      series.add(
          new Chart.Series(
              fit.distribution().toString(),
              Chart.Stroke.LINE,
              Arrays.stream(ages)
                  .mapToObj(
                      age ->
                          new Chart.Xy(
                              age, fit.cumulativeHazard(age) - fit.cumulativeHazard(first)))
                  .toList()));
    }
    blocks.add(
        new Chart.Curves(
            "The fit against the records",
            Chart.Axis.of("age"),
            Chart.Axis.of("cumulative hazard"),
            series));
    return blocks;
  }

  /** Returns a row for each parameter of each fit. */
  Table sheet() {
    var rows = new ArrayList<List<?>>();
    for (Fit fit : ranking.fits()) {
      for (String name : fit.parameters().keySet()) {
        var row = new ArrayList<Object>(List.of(fit.distribution()));
        row.addAll(estimate(fit, name));
        row.addAll(List.of(fit.logLikelihood(), fit.aic()));
        rows.add(row);
      }
    }
    return new Table(
        "Fits",
        List.of("distribution", "parameter", "estimate", "standardError", "logLikelihood", "aic"),
        rows);
  }

  private List<Block> comparison() {
    double least = ranking.best().aic();
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Table(
            "Ranking by AIC",
            List.of("distribution", "log-likelihood", "AIC", "above the best"),
            ranking.fits().stream()
                .map(
                    fit ->
                        List.<Object>of(
                            fit.lifetime().describe(),
                            fit.logLikelihood(),
                            fit.aic(),
                            fit.aic() - least))
                .toList()));
    String rivals =
        ranking.fits().stream()
            .skip(1)
            .filter(fit -> fit.aic() - least < CLOSE_AIC)
            .map(fit -> fit.distribution().toString())
            .collect(joining(", "));
    if (!rivals.isEmpty()) {
      blocks.add(
          new Text(
              "About as good as the best: "
                  + rivals
                  + ". Their tails differ, so try each in a model."));
    }
    ranking
        .unfitted()
        .forEach((family, why) -> blocks.add(new Text("No " + family + " fit: " + why + ".")));
    return blocks;
  }

  private static List<Object> estimate(Fit fit, String name) {
    return List.of(
        name,
        Objects.requireNonNull(fit.parameters().get(name)),
        Objects.requireNonNull(fit.standardErrors().get(name)));
  }
}
