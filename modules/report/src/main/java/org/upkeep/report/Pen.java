package org.upkeep.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one series looks. Colours, dashes and markers repeat in cycles of coprime lengths, so the
 * first 30 lines differ even in grey. The colours are Okabe and Ito's, without the faint yellow.
 *
 * @param colour of the line, and of the marker's edge
 * @param line the line's width and dashes
 * @param marker centred on the origin
 * @param inside the colour within the marker
 */
record Pen(Color colour, BasicStroke line, Shape marker, Color inside) {
  static final BasicStroke MARKER_EDGE = new BasicStroke(1.5f);

  private static final List<Color> COLOURS =
      Stream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222)
          .map(Color::new)
          .toList();
  private static final int HANDFUL = 12;
  private static final int CROWD = 1000;
  private static final Shape SPECK = new Rectangle2D.Double(-1.5, -1.5, 3, 3);
  private static final Color CLEAR = new Color(0, 0, 0, 0);
  private static final Color GUIDE = new Color(0x616e7c);
  private static final float[][] DASHES = {{}, {8, 4}, {2, 3}, {9, 3, 2, 3}, {4, 4}};
  private static final float[][] GUIDE_DASHES = {{5, 4}, {1.5f, 3}, {12, 3, 2, 3}, {}};

  /** Returns the pen of a chart's nth line, counting from 0. */
  static Pen forLine(int n) {
    return new Pen(colour(n), stroke(2, DASHES[n % DASHES.length]), marker(n, 3), Color.WHITE);
  }

  /** Returns the pen of a chart's nth guide. */
  static Pen forGuide(int n) {
    return new Pen(GUIDE, stroke(1, GUIDE_DASHES[n % GUIDE_DASHES.length]), marker(n, 3), GUIDE);
  }

  /**
   * Returns the pen of the nth set of points in a chart. A handful beside lines single out places
   * on them, so they are rings, which hide nothing.
   */
  static Pen forPoints(int n, int lines, int count) {
    if (lines > 0 && count <= HANDFUL) {
      return new Pen(Frame.INK, MARKER_EDGE, marker(n, 6.5), CLEAR);
    }
    Color colour = colour(lines + n);
    return new Pen(colour, MARKER_EDGE, count > CROWD ? SPECK : marker(n, 3.5), colour);
  }

  /** Returns whether the marker needs an edge to be seen. */
  boolean isHollow() {
    return !inside.equals(colour);
  }

  /** Draws a sample for the legend. */
  void sample(Graphics2D canvas, boolean withLine, boolean withMarker) {
    double half = Legend.SWATCH_WIDTH / 2.0;
    canvas.translate(half, Legend.SWATCH_HEIGHT / 2.0);
    if (withLine) {
      canvas.setPaint(colour);
      canvas.setStroke(line);
      canvas.draw(new Line2D.Double(-half, 0, half, 0));
    }
    if (withMarker) {
      canvas.setPaint(inside);
      canvas.fill(marker);
    }
    if (withMarker && isHollow()) {
      canvas.setPaint(colour);
      canvas.setStroke(MARKER_EDGE);
      canvas.draw(marker);
    }
  }

  private static Color colour(int n) {
    return COLOURS.get(n % COLOURS.size());
  }

  private static BasicStroke stroke(float width, float[] dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  private static Shape marker(int n, double radius) {
    return switch (n % 6) {
      case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> polygon(4, 45, 1.25 * radius);
      case 2 -> polygon(3, 0, 1.35 * radius);
      case 3 -> polygon(4, 0, 1.3 * radius);
      case 4 -> polygon(3, 180, 1.35 * radius);
      default -> polygon(3, 90, 1.35 * radius);
    };
  }

  /** Returns a regular polygon whose first corner is some degrees clockwise of straight up. */
  private static Shape polygon(int corners, double degrees, double radius) {
    var polygon = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(degrees + 360.0 * corner / corners);
      double x = radius * Math.sin(angle);
      double y = -radius * Math.cos(angle);
      if (corner == 0) {
        polygon.moveTo(x, y);
      } else {
        polygon.lineTo(x, y);
      }
    }
    polygon.closePath();
    return polygon;
  }
}
