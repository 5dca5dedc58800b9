package org.upkeep.report;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

/**
 * A series in pixels from the lower left corner of its frame.
 *
 * @param runs the unbroken stretches between its gaps, none of them empty
 */
record Trace(List<List<Xy>> runs) {
  private static final int MOST_DISTINCT_POINTS = 2000;
  private static final double CROWDED_POINT_SPACING = 3;

  static Trace of(Series series, Frame frame) {
    var runs = new ArrayList<List<Xy>>();
    var run = new ArrayList<Xy>();
    for (Xy point : series.points()) {
      double x = frame.x().scale().position(point.x()) * frame.x().length();
      double y = frame.y().scale().position(point.y()) * frame.y().length();
      if (series.stroke() == Stroke.STEPS && !run.isEmpty() && Double.isFinite(x)) {
        run.add(new Xy(x, run.get(run.size() - 1).y()));
      }
      if (Double.isFinite(x) && Double.isFinite(y)) {
        run.add(new Xy(x, y));
      } else if (!run.isEmpty()) {
        runs.add(run);
        run = new ArrayList<>();
      }
    }
    if (!run.isEmpty()) {
      runs.add(run);
    }
    return new Trace(runs);
  }

  /**
   * Returns the corners of the line, with a point that is not a number at each gap. Of the points
   * that follow each other in one column of pixels, only the first, lowest, highest and last are
   * kept, which draws the same picture and loses no spike. Linear in the number of points.
   */
  List<Xy> line() {
    var corners = new ArrayList<Xy>();
    for (List<Xy> run : runs) {
      int start = 0;
      for (int end = 1; end <= run.size(); end++) {
        if (end == run.size() || (int) run.get(end).x() != (int) run.get(start).x()) {
          corners.addAll(extremes(run.subList(start, end)));
          start = end;
        }
      }
      corners.add(new Xy(Double.NaN, Double.NaN));
    }
    return corners;
  }

  /** Returns every point, less those that would be hidden behind others. */
  List<Xy> points() {
    return visible(runs.stream().flatMap(List::stream).toList());
  }

  /** Returns the points that no line reaches, and that only a marker can show. */
  List<Xy> lonePoints() {
    return visible(
        runs.stream()
            .filter(run -> run.stream().allMatch(point -> distance(point, run.get(0)) < 1))
            .map(run -> run.get(0))
            .toList());
  }

  /**
   * Returns evenly spaced places on the line, for markers that tell it from others.
   *
   * @param offset how far along the first one is, so that lines which coincide take turns
   */
  List<Xy> landmarks(double spacing, double offset) {
    var chosen = new ArrayList<Xy>();
    double next = offset;
    for (List<Xy> run : runs) {
      for (int i = 1; i < run.size(); i++) {
        Xy from = run.get(i - 1);
        Xy to = run.get(i);
        for (; next < to.x(); next += spacing) {
          if (next >= from.x()) {
            double share = (next - from.x()) / (to.x() - from.x());
            chosen.add(new Xy(next, from.y() + share * (to.y() - from.y())));
          }
        }
      }
    }
    return chosen.isEmpty() && !runs.isEmpty() ? List.of(runs.get(0).get(0)) : chosen;
  }

  private static List<Xy> extremes(List<Xy> column) {
    var byHeight = comparingDouble((Integer index) -> column.get(index).y());
    List<Integer> indices = IntStream.range(0, column.size()).boxed().toList();
    return IntStream.of(
            0,
            Collections.min(indices, byHeight),
            Collections.max(indices, byHeight),
            column.size() - 1)
        .sorted()
        .mapToObj(column::get)
        .distinct()
        .toList();
  }

  private static List<Xy> visible(List<Xy> points) {
    if (points.size() <= MOST_DISTINCT_POINTS) {
      return points;
    }
    var taken = new HashSet<Xy>();
    return points.stream().filter(point -> taken.add(snapped(point))).toList();
  }

  private static Xy snapped(Xy point) {
    return new Xy(
        Math.floor(point.x() / CROWDED_POINT_SPACING),
        Math.floor(point.y() / CROWDED_POINT_SPACING));
  }

  private static double distance(Xy from, Xy to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }
}
