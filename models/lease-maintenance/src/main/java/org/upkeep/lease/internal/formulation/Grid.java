package org.upkeep.lease.internal.formulation;

import org.upkeep.TooLargeException;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/**
 * The multiples of a step at which a visit can do some good, and the rise at each. Point 0 is the
 * lease's start.
 */
final class Grid {
  private static final int MOST_POINTS = 10_000_000;
  private static final int BYTES_PER_POINT = 48;

  /** A point within this share of the span is at it but for rounding, and can do no good. */
  private static final double ROUNDING = 1e-13;

  private final double step;
  private final double[] heights;

  Grid(Rise rise, double step) {
    double points = points(rise, step);
    if (points > MOST_POINTS) {
      throw new TooLargeException(
          "timeStep gives "
              + Numbers.grouped(points)
              + " times for a visit, and the limit is "
              + Numbers.grouped(MOST_POINTS)
              + "; make it longer, or leave it out");
    }
    Heap.require("a grid of " + Numbers.grouped(points) + " times", BYTES_PER_POINT * points);
    this.step = step;
    this.heights = new double[(int) points];
    for (int point = 1; point < heights.length; point++) {
      heights[point] = Math.max(heights[point - 1], rise.at(time(point)));
    }
  }

  /** Counts the points before the span, up to the first at which the rise has ended. */
  static double points(Rise rise, double step) {
    return Math.max(
        1,
        Math.min(Math.ceil((1 - ROUNDING) * rise.span() / step), Math.ceil(rise.end() / step) + 1));
  }

  int points() {
    return heights.length;
  }

  double time(int point) {
    return point * step;
  }

  double height(int point) {
    return heights[point];
  }

  /** Returns whether a visit here can remove more than one at the point before. */
  boolean rises(int point) {
    return heights[point] > heights[point - 1];
  }
}
