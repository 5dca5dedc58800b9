package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;

import java.util.Arrays;
import org.upkeep.internal.simplex.Simplex.End;

/**
 * The dual simplex method, with Devex pricing and the ratio test of Harris (1973). It starts from
 * any basis, by shifting the costs that are not dual feasible.
 */
final class DualSimplex {
  /** Steps without progress after which the costs are perturbed. */
  private static final int STALL = 40;

  private final Tableau t;
  private final double[] weights;

  DualSimplex(Tableau tableau) {
    this.t = tableau;
    this.weights = new double[tableau.rows];
    Arrays.fill(weights, 1);
  }

  /**
   * Pivots until the basis is primal feasible.
   *
   * @param mayRefactor false to leave the factors such that the updates can be taken back
   */
  End run(int mostSteps, boolean mayRefactor) {
    shiftInfeasibleCosts();
    int stalled = 0;
    for (int step = 0; step < mostSteps; step++) {
      int position = mostViolated();
      if (position < 0) {
        return End.OPTIMAL;
      }
      int leaving = t.basic[position];
      double miss = t.violation(leaving);
      t.computeRow(position);
      int entering = ratioTest(Math.signum(miss));
      if (entering < 0) {
        t.witness = leaving;
        return End.INFEASIBLE;
      }
      t.computeColumn(entering);
      if (t.hasDrifted(position, entering) || (mayRefactor && t.factors.isStale())) {
        if (!mayRefactor) {
          break;
        }
        t.refresh();
        Arrays.fill(weights, 1);
        shiftInfeasibleCosts();
        continue;
      }
      if (t.column[position] == 0) {
        break;
      }
      if (t.reduced[entering] * miss * t.row[entering] < 0) {
        t.shiftCost(entering, 0);
      }
      stalled = Math.abs(t.reduced[entering]) > Tableau.DUAL_TOLERANCE ? 0 : stalled + 1;
      updateWeights(position);
      t.move(entering, miss / t.column[position]);
      t.pivot(position, entering, miss < 0 ? AT_LOWER : AT_UPPER);
      if (stalled == STALL) {
        perturbCosts();
        stalled = 0;
      }
    }
    return End.STOPPED;
  }

  private int mostViolated() {
    int chosen = -1;
    double best = 0;
    for (int i = 0; i < t.rows; i++) {
      double miss = t.violation(t.basic[i]);
      if (miss * miss > best * weights[i]) {
        best = miss * miss / weights[i];
        chosen = i;
      }
    }
    return chosen;
  }

  /** Returns the largest pivot among those whose ratio is within the tolerance of the least. */
  private int ratioTest(double side) {
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < t.variables; j++) {
      double rate = side * t.row[j];
      if (Math.abs(rate) > Tableau.LEAST_PIVOT && t.canMove(j, rate)) {
        reach = Math.min(reach, ratio(j, rate) + Tableau.DUAL_TOLERANCE / 2 / Math.abs(rate));
      }
    }
    int chosen = -1;
    double largest = Tableau.LEAST_PIVOT;
    for (int j = 0; j < t.variables; j++) {
      double rate = side * t.row[j];
      if (Math.abs(rate) > largest && t.canMove(j, rate) && ratio(j, rate) <= reach) {
        largest = Math.abs(rate);
        chosen = j;
      }
    }
    return chosen;
  }

  private double ratio(int j, double rate) {
    return Math.max(0, t.reduced[j] / rate);
  }

  private void updateWeights(int position) {
    double weight = weights[position] / (t.column[position] * t.column[position]);
    for (int i = 0; i < t.rows; i++) {
      weights[i] = Math.max(weights[i], t.column[i] * t.column[i] * weight);
    }
    weights[position] = Math.max(1, weight);
  }

  private void shiftInfeasibleCosts() {
    for (int j = 0; j < t.variables; j++) {
      if (t.improves(j)) {
        t.shiftCost(j, side(j) * t.perturbation(t.cost[j]));
      }
    }
  }

  private void perturbCosts() {
    for (int j = 0; j < t.variables; j++) {
      t.shiftCost(j, t.reduced[j] + side(j) * t.perturbation(t.cost[j]));
    }
  }

  /** Returns the sign that a variable's reduced cost should have. */
  private int side(int j) {
    return t.status[j] == AT_LOWER ? 1 : t.status[j] == AT_UPPER ? -1 : 0;
  }
}
