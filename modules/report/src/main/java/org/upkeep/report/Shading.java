package org.upkeep.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one category of a grid looks: a light colour, on which dark labels can be read, and a
 * hatching for print and for the colour-blind. The first 57 differ in one or the other. The colours
 * are from Paul Tol's light scheme.
 *
 * @param colour what the ground is a tint of
 * @param hatching the lines over it
 */
record Shading(Color colour, Hatching hatching) {
  /** All are slanted, so that none is taken for the edges of cells. */
  enum Hatching {
    NONE(0, false, false),
    RISING(1, true, false),
    BOLD_FALLING(2.2f, false, true),
    CROSSED(0.8f, true, true),
    BOLD_RISING(2.2f, true, false),
    FALLING(1, false, true),
    BOLD_CROSSED(1.5f, true, true);

    private final float width;
    private final boolean rising;
    private final boolean falling;

    Hatching(float width, boolean rising, boolean falling) {
      this.width = width;
      this.rising = rising;
      this.falling = falling;
    }

    void draw(Graphics2D canvas, Rectangle box) {
      canvas.setStroke(new BasicStroke(width));
      if (rising) {
        canvas.draw(diagonals(box, box.getMaxY(), box.getMinY()));
      }
      if (falling) {
        canvas.draw(diagonals(box, box.getMinY(), box.getMaxY()));
      }
    }

    private static Shape diagonals(Rectangle box, double leftY, double rightY) {
      var lines = new Path2D.Double();
      for (int x = box.x - box.height; x < box.getMaxX(); x += SPACING) {
        lines.moveTo(x, leftY);
        lines.lineTo(x + box.height, rightY);
      }
      return lines;
    }
  }

  private static final Shading PALEST = new Shading(new Color(0xe2e7ec), Hatching.NONE);
  private static final List<Color> COLOURS =
      Stream.of(0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33, 0xaaaa00)
          .map(Color::new)
          .toList();
  private static final List<Hatching> HATCHINGS = List.of(Hatching.values());
  private static final int SPACING = 8;
  private static final int HATCHING_OPACITY = 54;

  /** Returns the shading of the nth category, counting from 0. */
  static Shading of(int n) {
    return n == 0
        ? PALEST
        : new Shading(
            COLOURS.get((n - 1) % COLOURS.size()), HATCHINGS.get((n - 1) % HATCHINGS.size()));
  }

  /** Shades a region. Hatching is clipped lines, not a pattern, so that it prints sharply. */
  void fill(Graphics2D canvas, Shape region) {
    Shape outer = canvas.getClip();
    Rectangle bounds = region.getBounds();
    canvas.setClip(region);
    canvas.setPaint(paler(colour));
    canvas.fill(bounds);
    canvas.setPaint(new Color(0, 0, 0, HATCHING_OPACITY));
    hatching.draw(canvas, bounds);
    canvas.setClip(outer);
  }

  /** Draws a sample for the legend. */
  void sample(Graphics2D canvas) {
    fill(canvas, new Rectangle2D.Double(0, 0, Legend.SWATCH_WIDTH, Legend.SWATCH_HEIGHT));
  }

  private static Color paler(Color colour) {
    return new Color(paler(colour.getRed()), paler(colour.getGreen()), paler(colour.getBlue()));
  }

  private static int paler(int channel) {
    return (2 * channel + 255) / 3;
  }
}
