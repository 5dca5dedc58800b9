package org.upkeep.lifetime.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre quadrature on finite intervals. The ends are never evaluated. */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
  private static final double TOLERANCE = 1e-12;
  private static final int MAX_SPLITS = 2000;

  private Quadrature() {}

  /** Applies one 12-point rule, for an interval on which the function is known to be gentle. */
  public static double panel(DoubleUnaryOperator function, double from, double to) {
    double half = (to - from) / 2;
    return half == 0
        ? 0
        : half * RULE.integrate(x -> function.applyAsDouble(from + half * (1 + x)));
  }

  /**
   * Halves the piece with the largest error until the whole is good to about twelve digits. A spike
   * much narrower than the interval can be missed: split the interval there.
   */
  public static double adaptive(DoubleUnaryOperator function, double from, double to) {
    var pieces = new PriorityQueue<>(Comparator.comparingDouble(Piece::error).reversed());
    Piece whole = Piece.of(function, from, to, panel(function, from, to));
    pieces.add(whole);
    double size = whole.size();
    double error = whole.error();
    for (int split = 0; split < MAX_SPLITS && error > TOLERANCE * size; split++) {
      Piece worst = pieces.remove();
      double middle = worst.from + (worst.to - worst.from) / 2;
      Piece left = Piece.of(function, worst.from, middle, worst.left);
      Piece right = Piece.of(function, middle, worst.to, worst.right);
      pieces.add(left);
      pieces.add(right);
      size += left.size() + right.size() - worst.size();
      error += left.error() + right.error() - worst.error();
    }
    return pieces.stream().mapToDouble(piece -> piece.left + piece.right).sum();
  }

  /** An interval with the rule applied to each half, and how far that is from the rule on all. */
  private record Piece(double from, double to, double left, double right, double error) {
    static Piece of(DoubleUnaryOperator function, double from, double to, double coarse) {
      double middle = from + (to - from) / 2;
      double left = panel(function, from, middle);
      double right = panel(function, middle, to);
      return new Piece(from, to, left, right, Math.abs(left + right - coarse));
    }

    double size() {
      return Math.abs(left) + Math.abs(right);
    }
  }
}
