package org.upkeep.lifetime.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.upkeep.lifetime.numerics.Minima;
import org.upkeep.lifetime.numerics.Roots;

/** A set of distributions of one family, over which a quantity is minimised. */
@FunctionalInterface
public interface Region {
  /** One of the distributions. Unlike a lifetime, it may have parameters that overflow. */
  interface Member {
    List<Double> parameters();

    double ageAtCumulativeHazard(double value);
  }

  /** A number that each distribution has. */
  @FunctionalInterface
  interface Quantity {
    double of(Member member);
  }

  double least(Quantity quantity);

  /**
   * Returns the least value of a function along a chord of a region. The function has square-root
   * slopes at the chord's ends, so the search is in an angle, in which it is smooth. The first
   * points are the same for every function, so that their cross-sections can be remembered.
   */
  static double leastAlong(DoubleUnaryOperator function, double low, double high) {
    if (low == high) {
      return function.applyAsDouble(low);
    }
    int parts = 6;
    double step = Math.PI / parts;
    DoubleUnaryOperator byAngle =
        angle -> function.applyAsDouble(low + (high - low) * (1 - Math.cos(angle)) / 2);
    var best = new Minima.Minimum(0, Double.POSITIVE_INFINITY);
    for (int i = 0; i <= parts; i++) {
      double value = byAngle.applyAsDouble(i * step);
      best = value < best.value() ? new Minima.Minimum(i * step, value) : best;
    }
    return Minima.from(byAngle, best.at(), best.at() - step, best.at() + step, 1e-3).value();
  }

  /**
   * Returns where a function that is not positive at the start first rises through 0 on the way to
   * a limit, or the limit if it does not. The steps double.
   */
  static double edge(DoubleUnaryOperator excess, double start, double firstStep, double limit) {
    double inside = start;
    for (double step = firstStep; inside != limit; step *= 2) {
      double ahead =
          limit > start ? Math.min(limit, inside + step) : Math.max(limit, inside - step);
      if (excess.applyAsDouble(ahead) > 0) {
        return crossing(excess, inside, ahead);
      }
      inside = ahead;
    }
    return limit;
  }

  /** The inner end keeps its sign, which rounding in a repeated search could change. */
  private static double crossing(DoubleUnaryOperator excess, double inside, double outside) {
    double tolerance = 1e-7 * Math.abs(outside - inside);
    DoubleUnaryOperator tame =
        x -> {
          double value = Math.min(excess.applyAsDouble(x), 1e3);
          return x == inside ? Math.min(value, 0) : x == outside ? Math.max(value, 0) : value;
        };
    return Roots.within(tolerance, tame, Math.min(inside, outside), Math.max(inside, outside));
  }
}
