package org.upkeep.component.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementFigures;
import org.upkeep.component.internal.evaluation.CalendarEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Summary;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** Explains a calendar: each component's interval, and the dates of one cycle. */
final class CalendarReport {
  private static final int MOST_DATES_SHOWN = 16;
  private static final int MOST_DATES_DRAWN = 128;
  private static final int DIGITS = 4;

  private final ComponentReplacement system;
  private final CalendarPlan plan;
  private final double length;
  private final Map<String, Double> rates = new LinkedHashMap<>();
  private final Map<List<String>, Double> actions = new LinkedHashMap<>();
  private final List<List<?>> dates = new ArrayList<>();
  private final List<Chart.Cell> cells = new ArrayList<>();
  private double co2;

  CalendarReport(ComponentReplacement system, CalendarPlan plan) {
    this.system = system;
    this.plan = plan;
    this.length = plan.basePeriodsInCycle() * plan.basePeriod();
    system.components().forEach(each -> rates.put(each.name(), 0.0));
    for (int date = 1; date <= plan.basePeriodsInCycle(); date++) {
      List<Component> due = CalendarEvaluation.due(system, plan, date);
      if (!due.isEmpty()) {
        enter(date, due);
      }
    }
  }

  private void enter(int date, List<Component> due) {
    List<String> names = due.stream().map(Component::name).toList();
    actions.merge(names, 1 / length, Double::sum);
    dates.add(
        List.of(
            date * plan.basePeriod(),
            Phrases.action(names, ""),
            CalendarEvaluation.cost(system, due)));
    for (Component each : due) {
      rates.merge(each.name(), 1 / length, Double::sum);
      co2 += each.co2() / length;
      if (date <= MOST_DATES_DRAWN) {
        cells.add(new Chart.Cell(date, system.components().indexOf(each) + 1, each.name(), ""));
      }
    }
  }

  Analysis analysis() {
    var sheet = new Table("The dates of one cycle", List.of("time", "replace", "cost"), dates);
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(sentence()));
    blocks.add(intervals());
    if (dates.size() <= MOST_DATES_SHOWN) {
      blocks.add(sheet);
    }
    if (co2 > 0) {
      blocks.add(new Text("CO2 comes to " + Numbers.amount(co2) + " a period."));
    }
    blocks.add(
        new Warning(
            "A calendar takes each life as certain, so its cost is not comparable"
                + " with that of a policy under random wear."));
    var categories = new ArrayList<>(List.of("no replacement"));
    categories.addAll(rates.keySet());
    blocks.add(new Chart.Grid("Replacement dates", "Base periods", "Component", categories, cells));
    return new Analysis(figures(), blocks, sheet);
  }

  Summary summary() {
    Summary summary =
        PlanSummary.byComponent(
            Summary.of(sentence()).decision("cycleLength", length), "calendar.every", plan.every());
    return co2 > 0 ? summary.figure("co2PerPeriod", co2) : summary;
  }

  private String sentence() {
    var sooner = new ArrayList<String>();
    for (Component each : system.components()) {
      int every = CalendarEvaluation.every(plan, each);
      if (every < plan.basePeriodsInCycle()) {
        sooner.add(each.name() + " every " + Numbers.rounded(every * plan.basePeriod(), DIGITS));
      }
    }
    return "Replace everything every "
        + Numbers.rounded(length, DIGITS)
        + " periods"
        + (sooner.isEmpty() ? "." : ", and in between " + Phrases.listed(sooner, "and") + ".");
  }

  private Table intervals() {
    var rows = new ArrayList<List<?>>();
    for (Component each : system.components()) {
      int every = CalendarEvaluation.every(plan, each);
      rows.add(
          List.of(each.name(), every, every * plan.basePeriod(), CalendarEvaluation.life(each)));
    }
    return new Table(
        "Time between replacements", List.of("component", "base periods", "periods", "life"), rows);
  }

  private ReplacementFigures.Action action(List<String> names, double perPeriod) {
    double emitted =
        system.components().stream()
            .filter(each -> names.contains(each.name()))
            .mapToDouble(Component::co2)
            .sum();
    return new ReplacementFigures.Action(
        names, perPeriod, emitted > 0 ? emitted * perPeriod : null, null);
  }

  private ReplacementFigures figures() {
    var byFrequency =
        actions.entrySet().stream()
            .map(each -> action(each.getKey(), each.getValue()))
            .sorted(Comparator.comparingDouble(each -> -each.perPeriod()))
            .toList();
    return new ReplacementFigures(co2, null, rates, byFrequency, null, length, null, null);
  }
}
