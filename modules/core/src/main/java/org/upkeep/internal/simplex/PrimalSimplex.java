package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;

import java.util.Arrays;
import org.upkeep.internal.simplex.Simplex.End;

/**
 * The primal simplex method from a feasible basis, with Devex pricing and the ratio test of Harris
 * (1973). It shifts the bounds that rounding leaves violated.
 */
final class PrimalSimplex {
  /** Steps without progress after which the bounds are perturbed. */
  private static final int STALL = 40;

  /** A weight at which Devex starts a new frame of reference. */
  private static final double HEAVY = 1e7;

  private final Tableau t;
  private final double[] weights;

  PrimalSimplex(Tableau tableau) {
    this.t = tableau;
    this.weights = new double[tableau.variables];
    Arrays.fill(weights, 1);
  }

  End run(int mostSteps) {
    int stalled = 0;
    for (int step = 0; step < mostSteps; step++) {
      int entering = steepest();
      if (entering < 0) {
        return End.OPTIMAL;
      }
      double direction = -Math.signum(t.reduced[entering]);
      t.computeColumn(entering);
      int position = ratioTest(direction);
      double length = position < 0 ? Double.POSITIVE_INFINITY : room(position, direction);
      double range = t.upper[entering] - t.lower[entering];
      if (range <= length) {
        if (range == Double.POSITIVE_INFINITY) {
          t.witness = entering;
          return End.UNBOUNDED;
        }
        t.move(entering, direction * range);
        t.status[entering] = direction > 0 ? AT_UPPER : AT_LOWER;
        continue;
      }
      t.computeRow(position);
      if (t.hasDrifted(position, entering) || t.factors.isStale()) {
        t.refresh();
        continue;
      }
      if (t.row[entering] == 0) {
        break;
      }
      stalled = length > t.tolerance(entering) ? 0 : stalled + 1;
      exchange(position, entering, direction, length);
      if (stalled == STALL) {
        perturbBounds();
        stalled = 0;
      }
    }
    return End.STOPPED;
  }

  private void exchange(int position, int entering, double direction, double length) {
    int leaving = t.basic[position];
    boolean falls = direction * t.column[position] > 0;
    if (t.value[leaving] < t.lower[leaving] && falls) {
      t.lower[leaving] = t.value[leaving];
      t.shifted = true;
    } else if (t.value[leaving] > t.upper[leaving] && !falls) {
      t.upper[leaving] = t.value[leaving];
      t.shifted = true;
    }
    updateWeights(leaving, entering);
    t.move(entering, direction * length);
    t.pivot(position, entering, falls ? AT_LOWER : AT_UPPER);
  }

  private int steepest() {
    int chosen = -1;
    double best = 0;
    for (int j = 0; j < t.variables; j++) {
      double square = t.reduced[j] * t.reduced[j];
      if (square > best * weights[j] && t.improves(j)) {
        best = square / weights[j];
        chosen = j;
      }
    }
    return chosen;
  }

  /** Returns the largest pivot among those whose room is within the tolerance of the least. */
  private int ratioTest(double direction) {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i < t.rows; i++) {
      double rate = Math.abs(t.column[i]);
      if (rate > Tableau.LEAST_PIVOT) {
        double slack = distance(i, direction) + t.tolerance(t.basic[i]) / 2;
        reach = Math.min(reach, Math.max(0, slack) / rate);
      }
    }
    int chosen = -1;
    double largest = Tableau.LEAST_PIVOT;
    for (int i = 0; reach < Double.POSITIVE_INFINITY && i < t.rows; i++) {
      if (Math.abs(t.column[i]) > largest && room(i, direction) <= reach) {
        largest = Math.abs(t.column[i]);
        chosen = i;
      }
    }
    return chosen;
  }

  /** Returns how far the entering variable can go before this position's reaches a bound. */
  private double room(int position, double direction) {
    return Math.max(0, distance(position, direction)) / Math.abs(t.column[position]);
  }

  private double distance(int position, double direction) {
    int j = t.basic[position];
    return direction * t.column[position] > 0 ? t.value[j] - t.lower[j] : t.upper[j] - t.value[j];
  }

  private void updateWeights(int leaving, int entering) {
    if (weights[entering] > HEAVY) {
      Arrays.fill(weights, 1);
    }
    double weight = weights[entering] / (t.row[entering] * t.row[entering]);
    for (int j = 0; j < t.variables; j++) {
      double through = t.row[j] * t.row[j] * weight;
      weights[j] = through > weights[j] ? through : weights[j];
    }
    weights[leaving] = Math.max(1, weight);
  }

  private void perturbBounds() {
    for (int j : t.basic) {
      t.lower[j] -= t.perturbation(t.value[j]);
      t.upper[j] += t.perturbation(t.value[j]);
    }
    t.shifted = true;
  }
}
