package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.roughly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.upkeep.lifetime.ConfidenceRegion.Interval;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.internal.FitSummary;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** Fits to failure records, for a person. */
record FitView(FitSummary summary) {
  /** By the usual reading, fits whose AICs are closer than this are about as good. */
  private static final double CLOSE_AIC = 2;

  List<Block> blocks() {
    Fit best = ranking().best();
    boolean ranked = summary.isRanked();
    String level = Numbers.rounded(100 * summary.region().confidence(), 4) + "%";
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Text(
            (ranked ? "The best fit is " : "The lifetime is ")
                + best.describe()
                + share(each -> each.entry() > 0, "entered late")
                + share(each -> each.end() != null, "failed between inspections")
                + "."));
    blocks.add(
        new Text(
            "The mean life is %s; 10%% fail by age %s, and half by %s."
                .formatted(
                    roughly(best.mean()),
                    roughly(best.quantile(0.1)),
                    roughly(best.quantile(0.5)))));
    blocks.add(
        new Table(
            "",
            List.of("parameter", "estimate", "standard error", level + " from", "to"),
            summary.parameters().stream().map(this::parameter).toList()));
    blocks.add(
        new Table(
            "The age by which a share has failed (B10 for 10%)",
            List.of("life", "age", level + " from", "to"),
            summary.lives().stream()
                .map(
                    row ->
                        List.of(
                            row.name(),
                            shown(row.estimate()),
                            shown(row.interval().lower()),
                            shown(row.interval().upper())))
                .toList()));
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

  /** Returns the blocks, and charts on which each fit can be judged against the records. */
  List<Block> page() {
    return Stream.concat(blocks().stream(), new FitCharts(summary).blocks().stream()).toList();
  }

  /** Returns a row for each parameter of each fit; the best has its intervals and B-lives too. */
  Table sheet() {
    var rows = new ArrayList<List<?>>();
    Fit best = ranking().best();
    Stream.concat(summary.parameters().stream(), summary.lives().stream())
        .forEach(row -> rows.add(sheetRow(best, row.name(), row.estimate(), row.interval())));
    var unknown = new Interval(Double.NaN, Double.NaN);
    for (Fit fit : ranking().fits().subList(1, ranking().fits().size())) {
      fit.parameters().forEach((name, value) -> rows.add(sheetRow(fit, name, value, unknown)));
    }
    return new Table(
        "Fits",
        List.of(
            "distribution",
            "parameter",
            "estimate",
            "standardError",
            "logLikelihood",
            "aic",
            "lower",
            "upper"),
        rows);
  }

  private static List<?> sheetRow(Fit fit, String name, double estimate, Interval interval) {
    double error = fit.standardErrors().getOrDefault(name, Double.NaN);
    return List.of(
        fit.distribution(),
        name,
        estimate,
        error,
        fit.logLikelihood(),
        fit.aic(),
        interval.lower(),
        interval.upper());
  }

  private Fit.Ranking ranking() {
    return summary.ranking();
  }

  private String share(Predicate<FailureRecord> test, String what) {
    int units =
        ranking().best().sample().stream().filter(test).mapToInt(FailureRecord::count).sum();
    return units == 0 ? "" : "; " + Numbers.count(units, "unit") + " " + what;
  }

  private List<Block> comparison() {
    double least = ranking().best().aic();
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Table(
            "Ranking by AIC",
            List.of("distribution", "log-likelihood", "AIC", "above the best"),
            ranking().fits().stream()
                .map(
                    fit ->
                        List.<Object>of(
                            fit.lifetime().describe(),
                            fit.logLikelihood(),
                            fit.aic(),
                            fit.aic() - least))
                .toList()));
    String rivals =
        ranking().fits().stream()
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
    ranking()
        .unfitted()
        .forEach((family, why) -> blocks.add(new Text("No " + family + " fit: " + why + ".")));
    return blocks;
  }

  private List<Object> parameter(FitSummary.Row row) {
    double error = ranking().best().standardErrors().getOrDefault(row.name(), 0.0);
    return error == 0
        ? List.of(row.name(), shown(row.estimate()), "fixed", "", "")
        : List.of(
            row.name(),
            shown(row.estimate()),
            shown(error),
            shown(row.interval().lower()),
            shown(row.interval().upper()));
  }

  private static Object shown(double value) {
    return Double.isFinite(value)
        ? (Object) Double.parseDouble(Numbers.rounded(value, 6))
        : "no limit";
  }
}
