package org.upkeep.age.internal.report;

import static org.upkeep.support.Numbers.amount;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upkeep.age.Forecast;
import org.upkeep.age.Forecast.Period;
import org.upkeep.age.Forecast.Units;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A forecast as a person reads it. */
record ForecastReport(Forecast asked, List<Units> units, List<Period> periods) {
  private static final int MOST_PERIODS = 60;
  private static final int MOST_AGES = 20;

  Text sentence() {
    long overdue =
        units.stream()
            .filter(each -> each.timeToReplacement().value() == 0)
            .mapToLong(Units::count)
            .sum();
    return new Text(
        "Over %s of length %s, expect %s failures and %s other replacements among the %s, at a cost of %s.%s"
            .formatted(
                Numbers.count(periods.size(), "period"),
                amount(asked.periodLength()),
                amount(hundredths(total(Period::failures))),
                amount(hundredths(total(Period::replacements))),
                Numbers.count(asked.ages().size(), "unit"),
                amount(total(Period::cost)),
                overdue == 0
                    ? ""
                    : " Replace " + Numbers.grouped((double) overdue) + " of them now."));
  }

  List<Block> details() {
    return List.of(
        new Table(
            "Forecast"
                + (periods.size() > MOST_PERIODS
                    ? " (the first " + MOST_PERIODS + " periods)"
                    : ""),
            List.of("period", "failures", "replacements", "cost"),
            periods.stream()
                .limit(MOST_PERIODS)
                .map(
                    each ->
                        List.of(
                            each.period(),
                            hundredths(each.failures()),
                            hundredths(each.replacements()),
                            each.cost()))
                .toList()),
        bars(
            "Expected events by period",
            "events",
            layer("failures", Period::failures),
            layer("other replacements", Period::replacements)),
        bars("Expected cost by period", "cost", layer("", Period::cost)),
        new Table(
            "Today's units"
                + (units.size() > MOST_AGES ? " (the oldest " + MOST_AGES + " ages)" : ""),
            List.of("age", "units", "time to replacement", "chance of failing first"),
            units.stream()
                .sorted(Comparator.comparingDouble(Units::age).reversed())
                .limit(MOST_AGES)
                .map(
                    each ->
                        List.of(
                            each.age(),
                            each.count(),
                            PlanSummary.cell(each.timeToReplacement()),
                            Numbers.percent(each.failureProbability())))
                .toList()));
  }

  Table sheet() {
    return new Table(
        "Forecast",
        List.of("period", "failures", "replacements", "cost"),
        periods.stream()
            .map(each -> List.of(each.period(), each.failures(), each.replacements(), each.cost()))
            .toList());
  }

  private double total(ToDoubleFunction<Period> part) {
    return periods.stream().mapToDouble(part).sum();
  }

  /** Keeps a rare event's first digits. */
  private static double hundredths(double events) {
    return events < 0.1
        ? Double.parseDouble(Numbers.rounded(events, 2))
        : Math.rint(100 * events) / 100;
  }

  private Chart.Layer layer(String name, ToDoubleFunction<Period> part) {
    return new Chart.Layer(
        name,
        periods.stream()
            .map(each -> new Chart.Xy(each.period(), part.applyAsDouble(each)))
            .toList());
  }

  private static Chart bars(String title, String measure, Chart.Layer... layers) {
    return new Chart.Bars(
        title, Chart.Axis.of("period"), Chart.Axis.of(measure), List.of(layers), List.of());
  }
}
