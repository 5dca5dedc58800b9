package org.upkeep.cli.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upkeep.Outcome;
import org.upkeep.Snapshot;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;

/** How a search went, for a page. */
final class SearchView {
  /** Early values further from the last than this share of it would flatten the rest. */
  private static final double FURTHEST = 0.5;

  private SearchView() {}

  /** Returns the chart of the plan and the bound against time, if the search took any. */
  static List<Block> of(Outcome outcome, String objectiveName) {
    List<Snapshot> trail = outcome.trail();
    if (trail.size() < 2) {
      return List.of();
    }
    List<Chart.Series> series =
        Stream.of(
                series("best plan", trail, Snapshot::objective),
                series("bound", trail, Snapshot::bound))
            .filter(each -> !each.points().isEmpty())
            .toList();
    return List.of(
        new Chart.Curves(
            "The best plan and the bound, as the search went on",
            Chart.Axis.of("seconds"),
            Chart.Axis.of(objectiveName),
            series));
  }

  private static Chart.Series series(
      String name, List<Snapshot> trail, Function<Snapshot, OptionalDouble> value) {
    List<Chart.Xy> all =
        trail.stream()
            .filter(at -> value.apply(at).isPresent())
            .map(at -> new Chart.Xy(at.seconds(), value.apply(at).getAsDouble()))
            .toList();
    double end = all.isEmpty() ? 0 : all.get(all.size() - 1).y();
    List<Chart.Xy> near =
        all.stream().filter(at -> Math.abs(at.y() - end) < FURTHEST * Math.abs(end)).toList();
    return new Chart.Series(name, Chart.Stroke.STEPS, near.size() < 3 ? all : near);
  }
}
