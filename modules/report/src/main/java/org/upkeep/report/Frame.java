package org.upkeep.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/**
 * Two axes round an area of an exact size, in which JFreeChart plots positions from 0 to 1.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 */
record Frame(Side x, Side y) {
  static final Color INK = new Color(0x1f2933);

  private static final Color QUIET = new Color(0x52606d);
  private static final Color AXIS_LINE = new Color(0x9aa5b1);
  private static final Color GRID_LINE = new Color(0xe9ecef);
  private static final int ABOVE = 8;
  private static final int BELOW = 44;
  private static final int BESIDE_TICKS = 31;

  /** One axis: what it measures, its scale and its length in pixels. */
  record Side(String label, Scale scale, int length) {
    String shownLabel() {
      return PageFont.LABELS.shorten(label, length + ABOVE);
    }

    /** Returns how far along the axis its label starts, so as to be centred. */
    float labelStart() {
      return (float) (length - PageFont.LABELS.width(shownLabel())) / 2;
    }
  }

  /** Returns an empty plot with these axes. */
  XYPlot plot(boolean gridLines) {
    var plot = new XYPlot(null, new ScaledAxis(x.scale()), new ScaledAxis(y.scale()), null);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(ABOVE, 0, 0, right()));
    plot.setDomainGridlinesVisible(gridLines);
    plot.setRangeGridlinesVisible(gridLines);
    plot.setDomainGridlinePaint(GRID_LINE);
    plot.setRangeGridlinePaint(GRID_LINE);
    plot.setDomainGridlineStroke(new BasicStroke());
    plot.setRangeGridlineStroke(new BasicStroke());
    plot.setFixedDomainAxisSpace(space(BELOW, RectangleEdge.BOTTOM));
    plot.setFixedRangeAxisSpace(space(left(), RectangleEdge.LEFT));
    return plot;
  }

  /** Has a painter draw behind a plot's curves, in the box between its axes. */
  static void paintBehind(XYPlot plot, BiConsumer<Graphics2D, Rectangle2D> painter) {
    var renderer = new XYLineAndShapeRenderer();
    renderer.addAnnotation(
        new AbstractXYAnnotation() {
          @Override
          public void draw(
              Graphics2D canvas,
              XYPlot on,
              Rectangle2D box,
              ValueAxis across,
              ValueAxis up,
              int index,
              PlotRenderingInfo info) {
            painter.accept(canvas, box);
          }
        },
        Layer.BACKGROUND);
    int layer = plot.getRendererCount();
    plot.setDataset(layer, new DefaultXYDataset());
    plot.setRenderer(layer, renderer);
  }

  /** Returns the markup of a plot that came from {@link #plot}. */
  String draw(XYPlot plot, String id, String styleClass, String title) {
    int width = left() + x.length() + right();
    int height = ABOVE + y.length() + BELOW;
    Consumer<Graphics2D> painter =
        canvas -> {
          plot.draw(canvas, new Rectangle(width, height), null, null, null);
          label(canvas, height);
        };
    return Svg.draw(id, width, height, painter)
        .asImage(styleClass, title + ": " + y.label() + " against " + x.label());
  }

  /** Returns notes that spell out the labels for which an axis is too short. */
  String notes() {
    return note("Horizontal axis", x) + note("Vertical axis", y);
  }

  /** JFreeChart would draw the upright label as outlines, and from this machine's fonts. */
  private void label(Graphics2D canvas, int height) {
    canvas.setFont(PageFont.LABELS);
    canvas.setPaint(INK);
    canvas.drawString(x.shownLabel(), left() + x.labelStart(), height - 5f);
    canvas.translate(PageFont.LABELS.getSize(), ABOVE + y.length());
    canvas.rotate(-Math.PI / 2);
    canvas.drawString(y.shownLabel(), y.labelStart(), 0);
  }

  private static String note(String direction, Side side) {
    return side.shownLabel().equals(side.label()) ? "" : Html.note(direction + ": " + side.label());
  }

  private int left() {
    return (int) Math.max(BESIDE_TICKS + y.scale().labelWidth(), right());
  }

  private int right() {
    return (int) Math.max(ABOVE + 4, x.scale().labelWidth() / 2 + 1);
  }

  private static AxisSpace space(int pixels, RectangleEdge edge) {
    var space = new AxisSpace();
    space.add(pixels, edge);
    return space;
  }

  /** An axis from 0 to 1 that bears a scale's ticks. */
  private static final class ScaledAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private final transient Scale scale;

    ScaledAxis(Scale scale) {
      this.scale = scale;
      setRange(0, 1);

      setTickLabelFont(PageFont.TICKS);
      setTickLabelPaint(QUIET);
      setTickLabelInsets(new RectangleInsets(6, 7, 2, 7));
      setAxisLinePaint(AXIS_LINE);
      setAxisLineStroke(new BasicStroke());
      setTickMarkPaint(AXIS_LINE);
      setTickMarkStroke(new BasicStroke());
      setTickMarkOutsideLength(3);
    }

    /** A plot looks up each axis's ticks by equality, and the superclass finds ours alike. */
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      var anchor =
          RectangleEdge.isLeftOrRight(edge) ? TextAnchor.HALF_ASCENT_RIGHT : TextAnchor.TOP_CENTER;
      return scale.ticks().stream()
          .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
          .toList();
    }
  }
}
