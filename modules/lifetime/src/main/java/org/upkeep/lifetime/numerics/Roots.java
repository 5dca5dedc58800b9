package org.upkeep.lifetime.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots by Brent's method. Its tolerance is relative, so the units do not matter. */
public final class Roots {
  private static final BrentSolver BRENT = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);

  private Roots() {}

  /**
   * Returns a root, to nearly every digit.
   *
   * @throws IllegalArgumentException if the function has one sign at both ends
   */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    return BRENT.findRoot(function, low, high);
  }

  /** Returns a root within an absolute tolerance, for a function whose last digits are noise. */
  public static double within(
      double tolerance, DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(1e-15, tolerance, 0).findRoot(function, low, high);
  }
}
