package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Saad and Schultz's generalised minimal residual method, restarted and preconditioned on the
 * right. A step takes one product with the matrix, and memory for one vector.
 */
final class Gmres {
  private static final int RESTART = 40;
  private static final double REDUCTION = 1e-10;

  /** Rounding may stop the residual short of its goal, and this much still serves a refinement. */
  private static final double USEFUL_REDUCTION = 1e-5;

  /** A cycle that leaves more than this share of the residual has stalled. */
  private static final double STALL = 0.9;

  private final UnaryOperator<double[]> matrix;
  private final UnaryOperator<double[]> preconditioner;
  private final RunLimits limits;
  private boolean converged;

  Gmres(UnaryOperator<double[]> matrix, UnaryOperator<double[]> preconditioner, RunLimits limits) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    this.limits = limits;
  }

  /** Returns whether the latest solve cut the residual usefully. */
  boolean converged() {
    return converged;
  }

  double[] solve(double[] given, int mostCycles) {
    double[] solution = new double[given.length];
    double[] residual = given.clone();
    double goal = REDUCTION * norm(given);
    double before = Double.POSITIVE_INFINITY;
    int cycles = 0;
    while (norm(residual) > goal && norm(residual) < STALL * before && cycles++ < mostCycles) {
      before = norm(residual);
      addScaled(solution, 1, preconditioner.apply(cycle(residual, goal)));
      residual = given.clone();
      addScaled(residual, -1, matrix.apply(solution));
    }
    converged = norm(residual) <= USEFUL_REDUCTION * norm(given);
    return solution;
  }

  /** Arnoldi's process, with Givens rotations that keep its matrix triangular. */
  private double[] cycle(double[] residual, double goal) {
    var basis = new ArrayList<double[]>();
    double[][] columns = new double[RESTART][];
    double[] cosine = new double[RESTART];
    double[] sine = new double[RESTART];
    double[] target = new double[RESTART + 1];
    double[] next = residual.clone();
    double length = norm(next);
    target[0] = length;
    for (int step = 0; step < RESTART && Math.abs(target[step]) > goal; step++) {
      limits.check();
      basis.add(divided(next, length));
      next = matrix.apply(preconditioner.apply(basis.get(step)));
      double[] column = orthogonalise(next, basis);
      length = column[step + 1];
      for (int k = 0; k < step; k++) {
        rotate(column, k, cosine[k], sine[k]);
      }
      double radius = Math.max(Double.MIN_NORMAL, Math.hypot(column[step], length));
      cosine[step] = column[step] / radius;
      sine[step] = length / radius;
      rotate(column, step, cosine[step], sine[step]);
      rotate(target, step, cosine[step], sine[step]);
      columns[step] = column;
    }
    double[] combination = new double[residual.length];
    for (int step = basis.size() - 1; step >= 0; step--) {
      double weight = columns[step][step] == 0 ? 0 : target[step] / columns[step][step];
      addScaled(combination, weight, basis.get(step));
      for (int k = 0; k < step; k++) {
        target[k] -= weight * columns[step][k];
      }
    }
    return combination;
  }

  /** Removes the basis from a vector, and returns the parts removed and the length that is left. */
  private static double[] orthogonalise(double[] vector, List<double[]> basis) {
    double[] parts = new double[basis.size() + 1];
    for (int k = 0; k < basis.size(); k++) {
      parts[k] = dot(vector, basis.get(k));
      addScaled(vector, -parts[k], basis.get(k));
    }
    parts[basis.size()] = norm(vector);
    return parts;
  }

  private static void rotate(double[] vector, int k, double cosine, double sine) {
    double upper = cosine * vector[k] + sine * vector[k + 1];
    vector[k + 1] = cosine * vector[k + 1] - sine * vector[k];
    vector[k] = upper;
  }

  private static double[] divided(double[] vector, double divisor) {
    Arrays.setAll(vector, i -> vector[i] / divisor);
    return vector;
  }

  private static void addScaled(double[] vector, double factor, double[] other) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] += factor * other[i];
    }
  }

  static double dot(double[] a, double[] b) {
    double total = 0;
    for (int i = 0; i < a.length; i++) {
      total += a[i] * b[i];
    }
    return total;
  }

  static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }
}
