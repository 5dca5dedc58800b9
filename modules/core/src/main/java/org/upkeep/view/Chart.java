package org.upkeep.view;

import java.util.List;

/** A picture, described by its data. */
public sealed interface Chart extends Block {
  /** Returns what it shows. */
  String title();

  /** How a series is drawn. */
  enum Stroke {
    /** Straight lines between the points, in their order. Two points may share an x. */
    LINE,
    /** Each y holds until the next x. */
    STEPS,
    /** Markers alone, as for the optimum. */
    POINTS,
    /** A thin line to read others against, such as a floor. */
    GUIDE
  }

  /**
   * A point.
   *
   * @param x along the horizontal axis
   * @param y along the vertical axis
   */
  record Xy(double x, double y) {}

  /**
   * One curve.
   *
   * @param name its name in the legend
   * @param stroke how it is drawn
   * @param points its data; a point that is not finite is a gap
   */
  record Series(String name, Stroke stroke, List<Xy> points) {}

  /**
   * A numeric axis.
   *
   * @param label what it measures
   * @param logarithmic whether equal ratios take equal space
   */
  record Axis(String label, boolean logarithmic) {
    /** Returns an ordinary axis. */
    public static Axis of(String label) {
      return new Axis(label, false);
    }
  }

  /**
   * Curves on two numeric axes.
   *
   * @param title what it shows
   * @param x the horizontal axis
   * @param y the vertical axis
   * @param series the curves
   */
  record Curves(String title, Axis x, Axis y, List<Series> series) implements Chart {}

  /**
   * One cell of a grid.
   *
   * @param x its column, a whole number on the horizontal axis
   * @param y its row, a whole number on the vertical axis
   * @param category what colours it, named in the legend
   * @param label a few characters drawn in it when there is room, or the empty string
   */
  record Cell(int x, int y, String category, String label) {}

  /**
   * A map of categories over two whole-number axes, such as a policy. Cells may be left out.
   *
   * @param title what it shows
   * @param xLabel what the columns count
   * @param yLabel what the rows count
   * @param categories the legend, in order; the first is drawn palest, so it suits "do nothing"
   * @param cells the cells
   */
  record Grid(String title, String xLabel, String yLabel, List<String> categories, List<Cell> cells)
      implements Chart {}
}
