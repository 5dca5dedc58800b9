package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.upkeep.Accuracy;
import org.upkeep.Comparison;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Size;
import org.upkeep.Status;
import org.upkeep.internal.run.CrossCheck;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Comparer;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A comparison for a person: the verdict, who is wrong, the runs, and what was skipped and why. */
final class ComparisonView {
  private ComparisonView() {}

  static List<Block> of(Comparer.Compared compared) {
    Comparison comparison = compared.comparison();
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(verdict(comparison)));
    comparison.disputes().forEach(dispute -> blocks.add(new Warning(dispute.reason() + ".")));
    comparison.runs().stream()
        .filter(CrossCheck::isOverruled)
        .forEach(run -> blocks.add(new Warning(Cells.overruling(run) + ".")));
    comparison.runs().stream()
        .filter(Outcome::failedCheck)
        .forEach(run -> blocks.add(new Warning(run.message().orElse(run.toString()) + ".")));
    List<Outcome> ran =
        comparison.runs().stream().filter(run -> run.status() != Status.UNSUPPORTED).toList();
    if (!ran.isEmpty()) {
      var header =
          List.of(
              "formulation",
              "solver",
              "status",
              "objective",
              "bound",
              "proof",
              "seconds",
              "nodes",
              "note");
      blocks.add(
          Cells.withoutEmptyColumns(
              "Runs", header, ran.stream().map(ComparisonView::row).toList()));
    }
    race(comparison).ifPresent(blocks::add);
    // A rule that the instance does not ask for is no missing opinion on the optimum.
    List<Outcome> skipped =
        comparison.runs().stream()
            .filter(run -> run.status() == Status.UNSUPPORTED)
            .filter(run -> run.accuracy() != Accuracy.RULE || ran.isEmpty())
            .toList();
    if (!skipped.isEmpty()) {
      blocks.add(skipped(skipped, comparison));
    }
    if (!compared.formulations().isEmpty()) {
      blocks.add(formulations(compared.formulations()));
    }
    return blocks;
  }

  private static String verdict(Comparison comparison) {
    Outcome best = comparison.best().orElseThrow();
    long answers = comparison.runs().stream().filter(run -> run.status().isAnswer()).count();
    String answer =
        best.status()
            + (best.verified() ? " at " + Numbers.cost(best.objective().orElseThrow()) : "");
    boolean exact = best.proof() == Proof.EXACT && best.status() != Status.FEASIBLE;
    long overruled = comparison.runs().stream().filter(CrossCheck::isOverruled).count();
    return switch (comparison.verdict()) {
      case AGREE ->
          (overruled == 0 ? "" : "The proof corrected " + Numbers.count(overruled, "run") + ". ")
              + (answers == 2 ? "Both" : "All " + answers)
              + (overruled == 0 ? " answers agree: " : " answers then agree: ")
              + answer
              + (exact ? ", proved exactly." : ".");
      case DISAGREE ->
          exact
              ? "The answers disagree. Exact arithmetic settles it: " + answer + "."
              : "The answers disagree. The best that stands is "
                  + answer
                  + ", from "
                  + best.solver()
                  + ".";
      case UNCONFIRMED ->
          answers == 0
              ? "No run gave an answer."
              : exact
                  ? "Only one run gave an answer: " + answer + ", proved exactly."
                  : "Only one run gave an answer, so nothing confirms it: " + answer + ".";
    };
  }

  private static List<?> row(Outcome run) {
    var notes = new ArrayList<String>();
    if (run.accuracy() != Accuracy.EXACT) {
      notes.add(run.accuracy() == Accuracy.RULE ? "a rule" : "an approximation");
    }
    run.overruled().ifPresent(claim -> notes.add("overruled: it said " + claim));
    run.message()
        .or(() -> run.stoppedBy().map(limit -> "stopped by " + limit))
        .ifPresent(notes::add);
    return List.of(
        run.formulation(),
        run.solver(),
        run.status(),
        Cells.precise(run.objective()),
        Cells.precise(run.bound()),
        run.status().isAnswer() ? run.proof() : "",
        Cells.seconds(run.seconds()),
        Cells.of(run.nodes()),
        String.join("; ", notes));
  }

  /** Answers that all agree would hide each other on one line, so they rise by their place. */
  private static Optional<Chart> race(Comparison comparison) {
    List<Outcome> checked = comparison.runs().stream().filter(Outcome::verified).toList();
    OptionalDouble best = comparison.best().orElseThrow().objective();
    if (checked.size() < 2 || best.isEmpty()) {
      return Optional.empty();
    }
    double size = Math.abs(best.getAsDouble());
    ToDoubleFunction<Outcome> behind =
        run ->
            percent(
                Math.abs(run.objective().orElseThrow() - best.getAsDouble())
                    / (size > 0 ? size : 100));
    boolean level = checked.stream().mapToDouble(behind).allMatch(distance -> distance == 0);
    var series = new ArrayList<Chart.Series>();
    for (Outcome run : checked) {
      double place =
          1.0 + checked.stream().filter(other -> other.seconds() < run.seconds()).count();
      var point = new Chart.Xy(run.seconds(), level ? place : behind.applyAsDouble(run));
      String name = run.formulation() + " on " + run.solver();
      series.add(new Chart.Series(name, Chart.Stroke.POINTS, List.of(point)));
    }
    String distance = size > 0 ? "% from the best" : "distance from the best";
    return Optional.of(
        new Chart.Curves(
            "Each checked answer, and how long it took",
            new Chart.Axis("seconds", true),
            Chart.Axis.of(level ? "place, from the fastest" : distance),
            series));
  }

  /** Rounds away what is below the tolerance of agreement. */
  private static double percent(double fraction) {
    return Math.rint(1e6 * fraction) / 1e4;
  }

  /** Solvers that skip a formulation for one reason share a row. */
  private static Table skipped(List<Outcome> skipped, Comparison comparison) {
    var solvers = new LinkedHashMap<List<String>, List<String>>();
    for (Outcome run : skipped) {
      String reason = run.message().orElse("");
      String shared =
          reason.startsWith(run.solver() + " ")
              ? reason.substring(run.solver().length() + 1)
              : reason;
      solvers
          .computeIfAbsent(List.of(run.formulation(), shared), key -> new ArrayList<>())
          .add(run.solver());
    }
    var rows = new ArrayList<List<String>>();
    solvers.forEach(
        (key, names) -> {
          long all =
              comparison.runs().stream()
                  .filter(run -> run.formulation().equals(key.get(0)))
                  .count();
          rows.add(
              List.of(
                  key.get(0),
                  names.size() == all && all > 2 ? "all" : String.join(", ", names),
                  key.get(1)));
        });
    return new Table("Skipped", List.of("formulation", "solver", "reason"), rows);
  }

  private static Table formulations(List<Comparer.Formulated> formulations) {
    var header =
        List.of("formulation", "rows", "columns", "nonzeros", "integers", "relaxation", "gap %");

    var rows = new ArrayList<List<?>>();
    for (Comparer.Formulated each : formulations) {
      Size size = each.size();
      Double gap = each.relaxationGap();
      List<Object> row =
          List.of(
              each.name(),
              size.rows(),
              size.columns(),
              size.nonzeros(),
              size.integers() == 0 ? "" : size.integers(),
              Objects.requireNonNullElse(each.relaxation(), ""),
              gap == null ? "" : percent(gap));
      rows.add(row);
    }
    return Cells.withoutEmptyColumns("Linear models", header, rows);
  }
}
