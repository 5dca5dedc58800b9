package org.upkeep.mixedfleet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures;
import org.upkeep.mixedfleet.MixedFleetFigures.Period;
import org.upkeep.view.Chart;

/** The fleet by type, spending against the budget, and emissions against the cap. */
final class Charts {
  private final Periods names;
  private final List<Period> periods;

  private Charts(MixedFleet problem, MixedFleetFigures figures) {
    this.names = new Periods(problem.firstYear());
    this.periods = figures.periods().subList(0, problem.horizon());
  }

  static List<Chart> of(MixedFleet problem, MixedFleetFigures figures) {
    var drawing = new Charts(problem, figures);
    var byType =
        problem.types().stream()
            .map(
                type -> drawing.layer(type.name(), p -> p.operated().getOrDefault(type.name(), 0L)))
            .filter(layer -> layer.amounts().stream().anyMatch(amount -> amount.y() > 0))
            .toList();
    var charts = new ArrayList<Chart>();
    if (!byType.isEmpty()) {
      charts.add(drawing.bars("The fleet by type", "Assets in service", byType, List.of()));
    }
    charts.add(
        drawing.bars(
            "Spending on new assets",
            "Prices, charges and entry costs",
            List.of(drawing.layer("spending", Period::purchases)),
            drawing.limit("budget", problem.budget())));
    if (figures.co2Total() > 0 || problem.co2Cap() != null) {
      charts.add(
          drawing.bars(
              "Emissions",
              "Tonnes of CO2",
              List.of(drawing.layer("emissions", Period::co2)),
              drawing.limit("cap", problem.co2Cap())));
    }
    return charts;
  }

  private Chart bars(
      String title, String measure, List<Chart.Layer> layers, List<Chart.Layer> limits) {
    return new Chart.Bars(
        title, Chart.Axis.of(names.heading()), Chart.Axis.of(measure), layers, limits);
  }

  private Chart.Layer layer(String name, ToDoubleFunction<Period> amount) {
    return new Chart.Layer(
        name,
        periods.stream()
            .map(p -> new Chart.Xy(names.number(p.period()), amount.applyAsDouble(p)))
            .toList());
  }

  private List<Chart.Layer> limit(String name, @Nullable ByPeriod limit) {
    return limit == null ? List.of() : List.of(layer(name, p -> limit.at(p.period())));
  }
}
