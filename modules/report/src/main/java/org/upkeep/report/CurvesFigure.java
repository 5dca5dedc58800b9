package org.upkeep.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart.Axis;
import org.upkeep.view.Chart.Band;
import org.upkeep.view.Chart.Curves;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

/** Lays out curves on two numeric axes. */
final class CurvesFigure {
  private static final int MOST_LINES_TOLD_BY_DASHES = 3;
  private static final int MOST_POINTS_MARKED = 30;
  private static final double LANDMARK_SPACING = 110;

  /** A chart is drawn for each, since one that merely shrank could not be read on a phone. */
  private enum Screen {
    DESK(760, 320),
    PHONE(280, 220);

    private final int width;
    private final int height;

    Screen(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  /** A series as it is drawn. */
  private record Curve(Series series, Pen pen, List<Xy> line, List<Xy> markers) {}

  private final Curves chart;
  private final List<Area> areas;
  private final Frame frame;

  private CurvesFigure(Curves chart, List<Area> areas, List<Xy> shown, Screen screen) {
    this.chart = chart;
    this.areas = areas;
    // A bar stands round its place, so its corners say nothing of which places there are.
    boolean bars = chart.bands().isEmpty() && !areas.isEmpty();
    boolean wholeAcross =
        bars ? areas.stream().allMatch(Area::standsAtWholeNumbers) : isWhole(shown, Xy::x);
    frame =
        new Frame(
            side(chart.x(), shown, Xy::x, wholeAcross, bars, new Scale.Room(screen.width, true)),
            side(
                chart.y(),
                shown,
                Xy::y,
                isWhole(shown, Xy::y),
                /* places= */ false,
                new Scale.Room(screen.height, false)));
  }

  static String html(Curves chart, String id) {
    List<Band> bands = chart.bands();
    return html(
        chart,
        IntStream.range(0, bands.size()).mapToObj(n -> Area.of(bands.get(n), n)).toList(),
        id);
  }

  static String html(Curves chart, List<Area> areas, String id) {
    List<Xy> finite =
        Stream.concat(
                chart.series().stream().flatMap(series -> series.points().stream()),
                areas.stream().flatMap(Area::corners))
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .toList();
    List<Xy> shown =
        finite.stream()
            .filter(point -> fits(point.x(), chart.x()) && fits(point.y(), chart.y()))
            .toList();
    String markup = Html.note("No data.");
    if (!shown.isEmpty()) {
      var desk = new CurvesFigure(chart, areas, shown, Screen.DESK);
      var phone = new CurvesFigure(chart, areas, shown, Screen.PHONE);
      markup =
          desk.draw(id, "drawing")
              + phone.draw(id + "-narrow", "narrow")
              + desk.legend(id)
              + phone.frame.notes();
    }
    if (shown.size() < finite.size()) {
      String lost = Numbers.count(finite.size() - shown.size(), "point");
      markup += Html.note("Not shown: " + lost + " at or below zero on a logarithmic axis.");
    }
    return Html.figure("chart", chart.title(), markup);
  }

  private static boolean fits(double value, Axis axis) {
    return value > 0 || !axis.logarithmic();
  }

  private static boolean isWhole(List<Xy> points, ToDoubleFunction<Xy> coordinate) {
    return points.stream().mapToDouble(coordinate).allMatch(value -> value == Math.rint(value));
  }

  /** An axis of bars' places is not stretched to zero, where a bar would seem to be missing. */
  private static Frame.Side side(
      Axis axis,
      List<Xy> points,
      ToDoubleFunction<Xy> coordinate,
      boolean whole,
      boolean places,
      Scale.Room room) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    Scale scale =
        axis.logarithmic()
            ? Scale.logarithmic(range.getMin(), range.getMax(), room)
            : places
                ? Scale.spanning(range.getMin(), range.getMax(), whole, room)
                : Scale.linear(range.getMin(), range.getMax(), whole, room);
    boolean unsaid = axis.logarithmic() && !axis.label().contains("log scale");
    return new Frame.Side(
        axis.label() + (unsaid ? " (log scale)" : ""),
        scale.marked(axis.marks(), room),
        (int) room.length());
  }

  private String draw(String id, String styleClass) {
    List<Curve> curves = curves();
    XYPlot plot = frame.plot(/* gridLines= */ true);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      addLayer(plot, i, curve.line(), lineRenderer(curve.pen()));
      addLayer(plot, curves.size() + i, curve.markers(), markerRenderer(curve.pen()));
    }
    Frame.paintBehind(plot, (canvas, box) -> areas.forEach(area -> area.paint(canvas, frame, box)));
    return frame.draw(plot, id, styleClass, chart.title());
  }

  private String legend(String id) {
    var legend = new Legend(id);
    curves().forEach(curve -> addKey(legend, curve));
    areas.forEach(area -> legend.add(area.name(), area::sample));
    return legend.html();
  }

  private List<Curve> curves() {
    return IntStream.range(0, chart.series().size()).mapToObj(this::curve).toList();
  }

  private Curve curve(int index) {
    Series series = chart.series().get(index);
    List<Series> earlier = chart.series().subList(0, index);
    Trace trace = Trace.of(series, frame);
    return switch (series.stroke()) {
      case POINTS -> {
        Pen pen =
            Pen.forPoints(
                count(earlier, Stroke.POINTS), lines(chart.series()), series.points().size());
        yield new Curve(series, pen, List.of(), trace.points());
      }
      case GUIDE ->
          new Curve(
              series, Pen.forGuide(count(earlier, Stroke.GUIDE)), trace.line(), trace.lonePoints());
      case LINE, STEPS ->
          new Curve(
              series,
              Pen.forLine(lines(earlier)),
              trace.line(),
              markers(series, trace, lines(earlier)));
    };
  }

  /** Marks each of a few samples, or else only what the line cannot show or be told by. */
  private List<Xy> markers(Series series, Trace trace, int rank) {
    if (isSampled(series)) {
      return trace.points();
    }
    var markers = new ArrayList<>(trace.lonePoints());
    int lines = lines(chart.series());
    if (lines > MOST_LINES_TOLD_BY_DASHES) {
      markers.addAll(trace.landmarks(LANDMARK_SPACING, LANDMARK_SPACING * (rank + 1) / lines));
    }
    return markers;
  }

  /** Whether the points are a few values of a function, rather than the corners of a shape. */
  private static boolean isSampled(Series series) {
    List<Xy> points = series.points();
    return series.stroke() == Stroke.LINE
        && points.size() <= MOST_POINTS_MARKED
        && points.stream().mapToDouble(Xy::x).distinct().count() == points.size();
  }

  private static int lines(List<Series> series) {
    return count(series, Stroke.LINE) + count(series, Stroke.STEPS);
  }

  private static int count(List<Series> series, Stroke stroke) {
    return (int) series.stream().filter(each -> each.stroke() == stroke).count();
  }

  private static void addKey(Legend legend, Curve curve) {
    boolean lined = !curve.line().isEmpty();
    boolean marked = !curve.markers().isEmpty();
    String name = curve.series().name();
    legend.add(
        lined || marked || name.isBlank() ? name : name + " (no data)",
        canvas -> curve.pen().sample(canvas, lined, marked));
  }

  private void addLayer(XYPlot plot, int layer, List<Xy> pixels, XYLineAndShapeRenderer renderer) {
    double[] xs = pixels.stream().mapToDouble(point -> point.x() / frame.x().length()).toArray();
    double[] ys = pixels.stream().mapToDouble(point -> point.y() / frame.y().length()).toArray();
    var data = new DefaultXYDataset();
    data.addSeries(layer, new double[][] {xs, ys});
    renderer.setDrawSeriesLineAsPath(true);
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  private static XYLineAndShapeRenderer lineRenderer(Pen pen) {
    var renderer = new XYLineAndShapeRenderer(/* lines= */ true, /* shapes= */ false);
    renderer.setSeriesPaint(0, pen.colour());
    renderer.setSeriesStroke(0, pen.line());
    return renderer;
  }

  private static XYLineAndShapeRenderer markerRenderer(Pen pen) {
    var renderer = new XYLineAndShapeRenderer(/* lines= */ false, /* shapes= */ true);
    renderer.setSeriesPaint(0, pen.colour());
    renderer.setSeriesShape(0, pen.marker());
    renderer.setSeriesFillPaint(0, pen.inside());
    renderer.setUseFillPaint(true);
    renderer.setDrawOutlines(pen.isHollow());
    renderer.setSeriesOutlineStroke(0, Pen.MARKER_EDGE);
    return renderer;
  }
}
