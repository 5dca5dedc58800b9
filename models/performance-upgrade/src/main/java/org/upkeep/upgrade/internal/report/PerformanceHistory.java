package org.upkeep.upgrade.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradeFigures.ComponentUse;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.evaluation.Simulation;
import org.upkeep.upgrade.internal.evaluation.Timeline;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

/** How performance runs under a well-formed plan. */
final class PerformanceHistory {
  /** A curve has about this many points at most, and as many again for the actions. */
  private static final int MOST_POINTS = 1000;

  private final PerformanceUpgrade problem;
  private final Equipment system;
  private final Simulation simulation;
  private final double[] lowest;
  private final List<Xy> curve = new ArrayList<>();
  private final List<List<Xy>> componentCurves = new ArrayList<>();
  private final double mean;

  PerformanceHistory(PerformanceUpgrade problem, Equipment system, UpgradePlan plan) {
    this.problem = problem;
    this.system = system;
    simulation = new Simulation(problem, system, plan);
    lowest = new double[system.components().size()];
    Arrays.fill(lowest, system.initialPerformance());
    system.components().forEach(component -> componentCurves.add(new ArrayList<>()));
    int last = Timeline.of(problem).last();
    int stride = (last + MOST_POINTS - 1) / MOST_POINTS;
    double total = 0;
    for (int taken = 0; simulation.advance(); taken = simulation.paid().size()) {
      total += simulation.performance();
      Arrays.setAll(lowest, i -> Math.min(lowest[i], simulation.performance(i)));
      boolean showsAction =
          simulation.paid().size() > taken && plan.actions().size() <= MOST_POINTS;
      if (showsAction || simulation.step() % stride == 0 || simulation.step() == last) {
        draw();
      }
    }
    mean = total / (last + 1);
  }

  double cost() {
    return simulation.cost();
  }

  List<Simulation.Paid> paid() {
    return simulation.paid();
  }

  double meanPerformance() {
    return mean;
  }

  double finalPerformance() {
    return simulation.performance();
  }

  List<ComponentUse> components() {
    return IntStream.range(0, lowest.length).mapToObj(this::use).toList();
  }

  List<Chart> charts() {
    var parts = new ArrayList<Series>();
    var floors = new ArrayList<Series>();
    for (int i = 0; i < lowest.length; i++) {
      Component component = system.components().get(i);
      parts.add(new Series(component.name(), Stroke.LINE, componentCurves.get(i)));
      if (component.minPerformance() != null) {
        floors.add(floor("floor of " + component.name(), component.minPerformance()));
      }
    }
    parts.addAll(floors);
    var whole = new Series(system.name(), Stroke.LINE, curve);
    return List.of(
        chart("Performance over time", List.of(whole, floor("floor", problem.minPerformance()))),
        chart("Performance of each component", parts));
  }

  /** Draws the values after any action, which are the ones that the floors are held against. */
  private void draw() {
    double time = simulation.time();
    curve.add(new Xy(time, simulation.performance()));
    for (int i = 0; i < lowest.length; i++) {
      componentCurves.get(i).add(new Xy(time, simulation.performance(i)));
    }
  }

  private ComponentUse use(int component) {
    String name = system.components().get(component).name();
    long replacements =
        paid().stream()
            .filter(
                each ->
                    each.action().replace() instanceof Replacement.Components set
                        && set.names().contains(name))
            .count();
    return new ComponentUse(name, (int) replacements, lowest[component]);
  }

  private Series floor(String name, double level) {
    return new Series(
        name, Stroke.GUIDE, List.of(new Xy(0, level), new Xy(problem.horizon(), level)));
  }

  private static Chart chart(String title, List<Series> series) {
    return new Chart.Curves(title, Chart.Axis.of("Time"), Chart.Axis.of("Performance"), series);
  }
}
