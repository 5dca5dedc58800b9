package org.upkeep.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.upkeep.view.Chart.Band;
import org.upkeep.view.Chart.Layer;
import org.upkeep.view.Chart.Xy;

/**
 * A filled part of a chart, behind its curves.
 *
 * @param name its name in the legend
 * @param outlines polygons, in the units of the axes
 * @param painter fills a shape in this area's look
 */
record Area(String name, List<List<Xy>> outlines, BiConsumer<Graphics2D, Shape> painter) {
  private static final int BAND_OPACITY = 48;

  /** Returns a chart's nth band, in a tint of its nth line's colour. */
  static Area of(Band band, int n) {
    var outline = new ArrayList<>(band.lower());
    for (int i = band.upper().size() - 1; i >= 0; i--) {
      outline.add(band.upper().get(i));
    }
    Color line = Pen.forLine(n).colour();
    var tint = new Color(line.getRed(), line.getGreen(), line.getBlue(), BAND_OPACITY);
    return new Area(
        band.name(),
        List.of(outline),
        (canvas, shape) -> {
          canvas.setPaint(tint);
          canvas.fill(shape);
        });
  }

  /** Returns layers of bars, each on top of those before; negative amounts go downwards. */
  static List<Area> stacked(List<Layer> layers, double barWidth) {
    var tops = new HashMap<Double, Double>();
    var bottoms = new HashMap<Double, Double>();
    var areas = new ArrayList<Area>();
    for (Layer layer : layers) {
      var bars = new ArrayList<List<Xy>>();
      for (Xy amount : layer.amounts()) {
        if (Double.isFinite(amount.x() + amount.y())) {
          double end = (amount.y() < 0 ? bottoms : tops).merge(amount.x(), amount.y(), Double::sum);
          double start = end - amount.y();
          double left = amount.x() - barWidth / 2;
          double right = amount.x() + barWidth / 2;
          bars.add(
              List.of(
                  new Xy(left, start),
                  new Xy(right, start),
                  new Xy(right, end),
                  new Xy(left, end)));
        }
      }
      areas.add(new Area(layer.name(), bars, Shading.of(areas.size() + 1)::fill));
    }
    return areas;
  }

  Stream<Xy> corners() {
    return outlines.stream().flatMap(List::stream);
  }

  /** Returns whether each outline is centred on a whole number. */
  boolean standsAtWholeNumbers() {
    return outlines.stream()
        .mapToDouble(outline -> outline.stream().mapToDouble(Xy::x).average().orElse(0))
        .allMatch(middle -> Math.abs(middle - Math.rint(middle)) < 1e-6);
  }

  /** Paints within a frame's box, passing over the corners that its axes cannot show. */
  void paint(Graphics2D canvas, Frame frame, Rectangle2D box) {
    var region = new Path2D.Double();
    for (List<Xy> outline : outlines) {
      boolean started = false;
      for (Xy corner : outline) {
        double x = box.getMinX() + frame.x().scale().position(corner.x()) * box.getWidth();
        double y = box.getMaxY() - frame.y().scale().position(corner.y()) * box.getHeight();
        if (Double.isFinite(x + y) && started) {
          region.lineTo(x, y);
        } else if (Double.isFinite(x + y)) {
          region.moveTo(x, y);
          started = true;
        }
      }
      if (started) {
        region.closePath();
      }
    }
    if (!region.getBounds2D().isEmpty()) {
      painter.accept(canvas, region);
    }
  }

  /** Draws a sample for the legend. */
  void sample(Graphics2D canvas) {
    painter.accept(canvas, new Rectangle2D.Double(0, 0, Legend.SWATCH_WIDTH, Legend.SWATCH_HEIGHT));
  }
}
