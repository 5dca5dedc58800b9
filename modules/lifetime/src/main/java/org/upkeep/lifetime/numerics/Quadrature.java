package org.upkeep.lifetime.numerics;

import java.util.function.DoubleUnaryOperator;

/** Integrals over finite intervals, by two rules that share nothing, so one can check the other. */
public final class Quadrature {
  /** The positive nodes of the 12-point Gauss–Legendre rule on −1 to 1. */
  private static final double[] NODES = {
    0.1252334085114689, 0.3678314989981802, 0.5873179542866175,
    0.7699026741943047, 0.9041172563704749, 0.9815606342467192
  };

  private static final double[] WEIGHTS = {
    0.24914704581340277, 0.2334925365383548, 0.20316742672306592,
    0.16007832854334622, 0.10693932599531843, 0.04717533638651183
  };

  /** Romberg's estimates can agree by chance before the interval has been halved this often. */
  private static final int FEWEST_HALVINGS = 3;

  private static final int MOST_HALVINGS = 20;

  private Quadrature() {}

  /**
   * Applies one 12-point Gauss–Legendre rule, for an interval on which the function is known to be
   * gentle. The ends are never evaluated.
   */
  public static double panel(DoubleUnaryOperator function, double from, double to) {
    double half = (to - from) / 2;
    if (half == 0) {
      return 0;
    }
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum +=
          WEIGHTS[i]
              * (function.applyAsDouble(from + half * (1 - NODES[i]))
                  + function.applyAsDouble(from + half * (1 + NODES[i])));
    }
    return half * sum;
  }

  /**
   * Applies Romberg's rule until two estimates in a row agree within either tolerance.
   *
   * @throws ArithmeticException if they still differ after a million points
   */
  public static double romberg(
      DoubleUnaryOperator function, double from, double to, double relative, double absolute) {
    double width = to - from;
    double[] row = {width * (function.applyAsDouble(from) + function.applyAsDouble(to)) / 2};
    for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
      int steps = 1 << halvings;
      double added = 0;
      for (int i = 1; i < steps; i += 2) {
        added += function.applyAsDouble(from + width * i / steps);
      }
      double[] next = new double[halvings + 1];
      next[0] = row[0] / 2 + width * added / steps;
      for (int order = 1; order <= halvings; order++) {
        next[order] =
            next[order - 1] + (next[order - 1] - row[order - 1]) / ((1L << (2 * order)) - 1);
      }
      double change = Math.abs(next[halvings] - row[halvings - 1]);
      if (halvings >= FEWEST_HALVINGS
          && change <= Math.max(absolute, relative * Math.abs(next[halvings]))) {
        return next[halvings];
      }
      row = next;
    }
    throw new ArithmeticException("the integral does not settle");
  }
}
