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
   * A labelled place on an axis.
   *
   * @param value where it is, in the units of the points
   * @param label what is written there
   */
  record Mark(double value, String label) {}

  /**
   * A numeric axis.
   *
   * @param label what it measures
   * @param logarithmic whether equal ratios take equal space
   * @param marks the places to label in rising order, as on probability paper; none for round
   *     numbers. Those outside the data, or too close to the one before, are left out
   */
  record Axis(String label, boolean logarithmic, List<Mark> marks) {
    /** Makes an axis that is labelled at round numbers. */
    public Axis(String label, boolean logarithmic) {
      this(label, logarithmic, List.of());
    }

    /** Returns an ordinary axis. */
    public static Axis of(String label) {
      return new Axis(label, false);
    }
  }

  /**
   * The space between two lines, such as confidence limits. The nth band has the nth line's tint.
   *
   * @param name its name in the legend
   * @param lower one edge, from left to right
   * @param upper the other edge, from left to right
   */
  record Band(String name, List<Xy> lower, List<Xy> upper) {}

  /**
   * Curves on two numeric axes.
   *
   * @param title what it shows
   * @param x the horizontal axis
   * @param y the vertical axis
   * @param series the curves
   * @param bands what is shaded behind them
   */
  record Curves(String title, Axis x, Axis y, List<Series> series, List<Band> bands)
      implements Chart {
    /** Makes curves with nothing behind them. */
    public Curves(String title, Axis x, Axis y, List<Series> series) {
      this(title, x, y, series, List.of());
    }
  }

  /**
   * An amount at each of some places, such as the vans in each year.
   *
   * @param name its name in the legend
   * @param amounts the place as x, and the amount as y
   */
  record Layer(String name, List<Xy> amounts) {}

  /**
   * Stacked bars. Many of them touch, and so read as stacked areas.
   *
   * @param title what it shows
   * @param x the horizontal axis
   * @param y the vertical axis
   * @param layers the parts of each bar, from the bottom; negative amounts are stacked downwards
   * @param limits lines that are level across each bar, such as a demand or a budget
   */
  record Bars(String title, Axis x, Axis y, List<Layer> layers, List<Layer> limits)
      implements Chart {}

  /**
   * A number over two axes, shown by shades.
   *
   * @param title what the number is
   * @param xLabel what the columns stand for
   * @param yLabel what the rows stand for
   * @param columns their labels, from the left
   * @param rows their labels, from the bottom
   * @param values for each row, one for each column; a value that is not finite is a gap
   */
  record HeatMap(
      String title,
      String xLabel,
      String yLabel,
      List<String> columns,
      List<String> rows,
      List<List<Double>> values)
      implements Chart {}

  /**
   * What one input does to a result. A result that is not finite has no bar.
   *
   * @param name the input
   * @param lowered the result when the input is lowered
   * @param raised the result when it is raised
   */
  record Swing(String name, double lowered, double raised) {}

  /**
   * Bars to either side of a result, one row for each input.
   *
   * @param title what it shows
   * @param base the result with no input changed
   * @param loweredName the legend's words for a lowered input
   * @param raisedName the legend's words for a raised input
   * @param swings the rows, from the top
   */
  record Tornado(
      String title, double base, String loweredName, String raisedName, List<Swing> swings)
      implements Chart {}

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
