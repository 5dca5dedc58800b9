package org.upkeep.internal.simplex;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Interval;
import org.upkeep.linear.LinearModel;

/**
 * Iterative refinement (Gleixner, Steffy and Wolter, 2016). The LP is moved so that an exact vertex
 * is its origin, and magnified until that vertex's errors are large enough for floating point to
 * see. The LP that results has the same optimal bases.
 */
final class Refinement {
  /** The magnification of a side, primal or dual, that has no error, so that it gains none. */
  private static final double WHEN_RIGHT = 1e6;

  private static final double MOST = 1e100;

  private final LinearModel model;
  private final Interval[] bounds;
  private final Budget budget;
  private @Nullable Simplex simplex;

  /** Takes a view of every variable's bounds, which may change between calls. */
  Refinement(LinearModel model, Interval[] bounds, Budget budget) {
    this.model = model;
    this.bounds = bounds;
    this.budget = budget;
  }

  /** Returns a basis that should be nearer to the optimum than this vertex's. */
  Basis mend(Vertex vertex, ExactPoint x, ExactPoint reduced) {
    simplex = simplex == null ? new Simplex(model, budget) : simplex;
    int count = bounds.length;
    double[] below = new double[count];
    double[] above = new double[count];
    double[] costs = reduced.doubleValues(count);
    double primalError = 0;
    double dualError = 0;
    for (int j = 0; j < count; j++) {
      below[j] = distance(x, j, bounds[j].lower(), Double.NEGATIVE_INFINITY);
      above[j] = distance(x, j, bounds[j].upper(), Double.POSITIVE_INFINITY);
      primalError = Math.max(primalError, Math.max(below[j], -above[j]) / simplex.unit(j));
      if (vertex.canMove(j, -reduced.numerator(j).signum())) {
        dualError = Math.max(dualError, Math.abs(costs[j]) * simplex.unit(j));
      }
    }
    budget.spend(1000L * count);
    double magnification = magnification(primalError);
    for (int j = 0; j < count; j++) {
      simplex.setBounds(j, below[j] * magnification, above[j] * magnification);
    }
    simplex.setCosts(costs, 1 / magnification(dualError));
    simplex.startFrom(vertex.basis());
    simplex.solve();
    return simplex.basis();
  }

  /** Returns {@link Simplex#witness} for the last call. */
  int witness() {
    return simplex == null ? -1 : simplex.witness();
  }

  private static double magnification(double error) {
    return error == 0 ? WHEN_RIGHT : Math.min(MOST, 1 / error);
  }

  private static double distance(ExactPoint x, int j, @Nullable BigDecimal bound, double ifNone) {
    return bound == null ? ifNone : -x.value(j).plus(bound.negate()).doubleValue();
  }
}
