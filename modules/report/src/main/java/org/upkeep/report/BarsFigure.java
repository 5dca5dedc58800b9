package org.upkeep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.view.Chart.Bars;
import org.upkeep.view.Chart.Curves;
import org.upkeep.view.Chart.Layer;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

/** Lays out stacked bars, as areas behind the lines of their limits. */
final class BarsFigure {
  /** More bars than this touch, since gaps between them would only blur. */
  private static final int MOST_BARS_APART = 60;

  private static final double SHARE_OF_SLOT = 0.78;

  private BarsFigure() {}

  static String html(Bars chart, String id) {
    double[] places =
        Stream.concat(chart.layers().stream(), chart.limits().stream())
            .flatMap(layer -> layer.amounts().stream())
            .mapToDouble(Xy::x)
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    double slot =
        IntStream.range(1, places.length)
            .mapToDouble(i -> places[i] - places[i - 1])
            .min()
            .orElse(1);
    List<Series> limits = chart.limits().stream().map(limit -> line(limit, slot)).toList();
    return CurvesFigure.html(
        new Curves(chart.title(), chart.x(), chart.y(), limits),
        Area.stacked(chart.layers(), places.length > MOST_BARS_APART ? slot : SHARE_OF_SLOT * slot),
        id);
  }

  /** Returns a line that is level across each bar. */
  private static Series line(Layer limit, double slot) {
    var points = new ArrayList<Xy>();
    for (Xy level : limit.amounts().stream().sorted(Comparator.comparingDouble(Xy::x)).toList()) {
      points.add(new Xy(level.x() - slot / 2, level.y()));
      points.add(new Xy(level.x() + slot / 2, level.y()));
    }
    return new Series(limit.name(), Stroke.STEPS, points);
  }
}
