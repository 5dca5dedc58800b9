package org.upkeep.cli.internal;

import static org.upkeep.support.Numbers.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Status;
import org.upkeep.TradeOff;
import org.upkeep.study.internal.Frontier;
import org.upkeep.study.internal.Frontier.Step;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A frontier for a person, for a spreadsheet, and as JSON. */
record FrontierView(Frontier frontier, String objective, TradeOff<?> tradeOff) {
  /** A line of JSON. */
  record Line(
      int formatVersion,
      String instance,
      Status status,
      double objective,
      @Nullable Double bound,
      double amount,
      @Nullable Double marginalCost,
      String decision) {}

  List<Block> blocks() {
    String measure =
        String.format(
            Locale.ROOT,
            "%S%s (%ss)",
            tradeOff.name().substring(0, 1),
            tradeOff.name().substring(1),
            tradeOff.unit());
    var rows =
        frontier.steps().stream()
            .map(
                step ->
                    List.of(
                        step.amount(),
                        step.cost(),
                        orBlank(step.marginalCost()),
                        status(step),
                        step.decision()))
            .toList();
    var points =
        frontier.steps().stream().map(step -> new Chart.Xy(step.amount(), step.cost())).toList();
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(sentence()));
    if (points.size() > 1) {
      blocks.add(
          new Chart.Curves(
              "Cost against " + tradeOff.name(),
              Chart.Axis.of(measure),
              Chart.Axis.of(objective),
              List.of(
                  new Chart.Series("frontier", Chart.Stroke.LINE, points),
                  new Chart.Series("plans", Chart.Stroke.POINTS, points))));
    }
    blocks.add(
        new Table(
            "Frontier",
            List.of(measure, objective, "Each further " + tradeOff.unit(), "Status", "First trade"),
            rows));
    warnings().forEach(warning -> blocks.add(new Warning(warning)));
    return blocks;
  }

  private String sentence() {
    List<Step> steps = frontier.steps();
    Step first = steps.get(0);
    Step last = steps.get(steps.size() - 1);
    String cheapest =
        "The cheapest plan has a %s of %s %ss"
            .formatted(tradeOff.name(), amount(first.amount()), tradeOff.unit());
    if (steps.size() == 1) {
      return cheapest + ", and none was found with less.";
    }
    double extra = last.cost() - first.cost();
    return cheapest
        + ". Cutting that to %s costs %s more, or %s for each %s avoided."
            .formatted(
                amount(last.amount()),
                amount(extra),
                amount(extra / (first.amount() - last.amount())),
                tradeOff.unit());
  }

  private static Object orBlank(@Nullable Double number) {
    return number == null ? "" : number;
  }

  private static String status(Step step) {
    Double bound = step.bound();
    return step.status() == Status.OPTIMAL || bound == null || step.cost() == 0
        ? step.status().toString()
        : "within " + Numbers.percent((step.cost() - bound) / Math.abs(step.cost()));
  }

  /** Returns why the frontier may lack a plan, or may stop short. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    if (frontier.runs().get(1).status() != Status.OPTIMAL) {
      warnings.add(
          "The least " + tradeOff.name() + " was not proved, so the frontier may go further.");
    }
    frontier.runs().stream()
        .filter(run -> !run.status().hasPlan())
        .map(run -> "A point is missing: " + run.message().orElse(run.status().toString()) + ".")
        .distinct()
        .forEach(warnings::add);
    return warnings;
  }

  Stream<Line> lines(String instance) {
    return frontier.steps().stream()
        .map(
            step ->
                new Line(
                    1,
                    instance,
                    step.status(),
                    step.cost(),
                    step.bound(),
                    step.amount(),
                    step.marginalCost(),
                    step.decision()));
  }

  Table sheet() {
    var rows =
        frontier.steps().stream()
            .map(
                step ->
                    List.of(
                        step.amount(),
                        step.cost(),
                        orBlank(step.marginalCost()),
                        step.status(),
                        orBlank(step.bound()),
                        step.decision()))
            .toList();
    return new Table(
        "Frontier",
        List.of("amount", "objective", "marginalCost", "status", "bound", "decision"),
        rows);
  }
}
