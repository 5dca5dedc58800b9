package org.upkeep.lifetime.numerics;

import java.util.function.DoubleUnaryOperator;

/** Local minima in one dimension, by the method of Brent (1973). */
public final class Minima {
  private static final double TOLERANCE = 1e-10;
  private static final double GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

  private Minima() {}

  /**
   * A point and the function's value there.
   *
   * @param at the argument
   * @param value the function's value
   */
  public record Minimum(double at, double value) {}

  /**
   * Returns a local minimum inside an interval. The ends themselves are not tried, unless they are
   * equal. Rounding hides the place of a smooth minimum beyond about eight digits.
   */
  public static Minimum between(DoubleUnaryOperator function, double low, double high) {
    double middle = low + (high - low) / 2;
    if (middle <= low || middle >= high) {
      return new Minimum(low, function.applyAsDouble(low));
    }
    return from(function, middle, low, high, Math.max(TOLERANCE * (high - low), Double.MIN_NORMAL));
  }

  /**
   * Returns a local minimum that is no higher than the start, placed within an absolute tolerance.
   * Each step goes to the lowest point of the parabola through the three best points, or takes a
   * golden section where that would not shrink the interval fast enough.
   */
  public static Minimum from(
      DoubleUnaryOperator function, double start, double low, double high, double tolerance) {
    var best = new Minimum(start, function.applyAsDouble(start));
    Minimum second = best;
    Minimum third = best;
    double step = 0;
    double earlierStep = 0;
    while (true) {
      double x = best.at();
      double least = TOLERANCE * Math.abs(x) + tolerance;
      double room = x - low < high - x ? high - x : low - x;
      if (Math.abs(room) <= 2 * least) {
        return best;
      }
      double toVertex = Math.abs(earlierStep) > least ? toVertex(best, second, third) : Double.NaN;
      if (Math.abs(toVertex) < Math.abs(earlierStep) / 2
          && x + toVertex > low
          && x + toVertex < high) {
        earlierStep = step;
        boolean nearEnd = Math.min(x + toVertex - low, high - x - toVertex) < 2 * least;
        step = nearEnd ? Math.copySign(least, room) : toVertex;
      } else {
        earlierStep = room;
        step = GOLDEN_SECTION * room;
      }
      double at = x + Math.copySign(Math.max(Math.abs(step), least), step);
      var tried = new Minimum(at, function.applyAsDouble(at));
      if (tried.value() <= best.value()) {
        low = at < x ? low : x;
        high = at < x ? x : high;
        third = second;
        second = best;
        best = tried;
      } else {
        low = at < x ? at : low;
        high = at < x ? high : at;
        if (tried.value() <= second.value() || second.at() == x) {
          third = second;
          second = tried;
        } else if (tried.value() <= third.value() || third.at() == x || third.at() == second.at()) {
          third = tried;
        }
      }
    }
  }

  /** Returns the way from a to the vertex of the parabola through three points, or NaN. */
  private static double toVertex(Minimum a, Minimum b, Minimum c) {
    double p = (a.at() - b.at()) * (a.value() - c.value());
    double q = (a.at() - c.at()) * (a.value() - b.value());
    return ((a.at() - c.at()) * q - (a.at() - b.at()) * p) / (2 * (p - q));
  }
}
