package org.upkeep.lifetime.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Local minima in one dimension, by Brent's method. */
public final class Minima {
  private static final double TOLERANCE = 1e-10;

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

  /** Returns a local minimum that is no higher than the start, placed within a tolerance. */
  static Minimum from(
      DoubleUnaryOperator function, double start, double low, double high, double tolerance) {
    var found =
        new BrentOptimizer(TOLERANCE, tolerance)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(function::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(low, high, start));
    return new Minimum(found.getPoint(), found.getValue());
  }
}
