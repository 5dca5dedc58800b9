package org.upkeep.study.internal.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.view.Chart;

/** Draws one of a sweep's columns against the fields that are varied. */
record SweepCharts(List<Variation> variations, List<Sweep.Row> rows) {
  private static final int MOST_CURVES = 20;

  /** With more curves than this, a heat map stands alone. */
  private static final int MOST_CURVES_BESIDE_A_MAP = 8;

  /** More marks than this would hide the markers that tell curves apart. */
  private static final int MOST_CHANGES_AMONG_CURVES = 12;

  private static final int FEWEST_VALUES_FOR_A_MAP = 3;

  /** Values that span more than this ratio get a logarithmic axis. */
  private static final double WIDEST_RATIO = 1000;

  /** Returns curves, a heat map or both. */
  List<Chart> of(String column, String label) {
    Optional<Integer> axis = longestNumericAxis();
    boolean mapped =
        variations.size() == 2
            && (axis.isEmpty() || Math.min(count(0), count(1)) >= FEWEST_VALUES_FOR_A_MAP);
    var charts = new ArrayList<Chart>();
    axis.filter(along -> !mapped || rows.size() / count(along) <= MOST_CURVES_BESIDE_A_MAP)
        .ifPresent(along -> charts.add(curves(along, column, label)));
    if (mapped) {
      charts.add(heatMap(column, label));
    }
    return charts;
  }

  private Optional<Integer> longestNumericAxis() {
    return IntStream.range(0, variations.size())
        .boxed()
        .filter(
            axis ->
                rows.stream()
                    .allMatch(row -> Double.isFinite(Values.position(row.values().get(axis)))))
        .max(Comparator.comparingInt(this::count));
  }

  /**
   * Has a curve for each setting of the other fields, with a ring where the plan's words change.
   */
  private Chart curves(int axis, String column, String label) {
    var lines = new LinkedHashMap<String, List<Chart.Xy>>();
    var changes = new ArrayList<Chart.Xy>();
    var decisions = new HashMap<String, String>();
    for (Sweep.Row row : rows) {
      String name = otherSettings(row, axis);
      if (lines.size() < MOST_CURVES || lines.containsKey(name)) {
        var point = new Chart.Xy(Values.position(row.values().get(axis)), row.number(column));
        lines.computeIfAbsent(name, key -> new ArrayList<>()).add(point);
        String decision = row.reply().decision();
        String before = decision == null ? null : decisions.put(name, decision);
        if (before != null && !before.equals(decision) && Double.isFinite(point.y())) {
          changes.add(point);
        }
      }
    }
    var series = new ArrayList<Chart.Series>();
    lines.forEach(
        (name, points) -> {
          points.sort(Comparator.comparingDouble(Chart.Xy::x));
          series.add(new Chart.Series(name.isEmpty() ? label : name, Chart.Stroke.LINE, points));
        });
    if (!changes.isEmpty() && (lines.size() == 1 || changes.size() <= MOST_CHANGES_AMONG_CURVES)) {
      series.add(new Chart.Series("The decision changes", Chart.Stroke.POINTS, changes));
    }
    var range =
        rows.stream()
            .mapToDouble(row -> Values.position(row.values().get(axis)))
            .summaryStatistics();
    boolean percent = Values.text(rows.get(0).values().get(axis)).endsWith("%");
    boolean cut = rows.size() / count(axis) > MOST_CURVES;
    return new Chart.Curves(
        label + " against " + path(axis) + (cut ? " (the first " + MOST_CURVES + " curves)" : ""),
        new Chart.Axis(
            percent ? "Change in " + path(axis) + ", %" : path(axis),
            range.getMin() > 0 && range.getMax() > WIDEST_RATIO * range.getMin()),
        Chart.Axis.of(label),
        series);
  }

  private String otherSettings(Sweep.Row row, int axis) {
    return IntStream.range(0, variations.size())
        .filter(other -> other != axis)
        .mapToObj(other -> path(other) + " = " + Values.text(row.settings().get(other).value()))
        .collect(joining(", "));
  }

  private Chart heatMap(String column, String label) {
    List<List<Double>> values =
        IntStream.range(0, count(0))
            .mapToObj(
                y ->
                    rows.subList(y * count(1), (y + 1) * count(1)).stream()
                        .map(row -> row.number(column))
                        .toList())
            .toList();
    return new Chart.HeatMap(
        label + " by " + path(0) + " and " + path(1),
        path(1),
        path(0),
        labels(1),
        labels(0),
        values);
  }

  private List<String> labels(int axis) {
    return variations.get(axis).values().stream().map(Values::text).toList();
  }

  private int count(int axis) {
    return variations.get(axis).values().size();
  }

  private String path(int axis) {
    return variations.get(axis).path().toString();
  }
}
