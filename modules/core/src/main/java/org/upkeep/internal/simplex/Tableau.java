package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;
import static org.upkeep.internal.simplex.Basis.BASIC;
import static org.upkeep.internal.simplex.Field.REAL;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The state of the revised simplex method in floating point, in scaled units: a basis, its values
 * and its reduced costs. The primal and dual methods may shift the bounds and costs that it holds.
 */
final class Tableau {
  static final double DUAL_TOLERANCE = 2e-10;
  static final double LEAST_PIVOT = 1e-9;
  private static final double PRIMAL_TOLERANCE = 1e-9;

  /** How far a pivot may differ between its row and its column, relatively. */
  private static final double DRIFT = 1e-7;

  final int rows;
  final int variables;
  final Budget budget;
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final double[] value;
  final double[] reduced;
  final byte[] status;

  /** The variable at each position. */
  final int[] basic;

  /** The entering variable's column of the tableau, by position. */
  final double[] column;

  /** The leaving variable's row of the inverse, and of the tableau. */
  final double[] inverseRow;

  final double[] row;
  final Factorization factors;

  /** Whether the bounds or costs are no longer those that were given. */
  boolean shifted;

  /** The variable that showed the last run to be infeasible or unbounded, or -1. */
  int witness = -1;

  private final ScaledMatrix matrix;
  private final SplittableRandom random = new SplittableRandom(1);

  Tableau(ScaledMatrix matrix, Budget budget) {
    this.matrix = matrix;
    this.budget = budget;
    rows = matrix.rows.count();
    variables = matrix.columns.count();
    lower = new double[variables];
    upper = new double[variables];
    cost = new double[variables];
    value = new double[variables];
    reduced = new double[variables];
    status = new byte[variables];
    basic = new int[rows];
    column = new double[rows];
    inverseRow = new double[rows];
    row = new double[variables];
    factors = new Factorization(REAL, budget, rows);
  }

  /** Makes a basis of as many of the candidates as it can, the preferred first, and of slacks. */
  void factor(int[] candidates, int preferred) {
    int[] chosen = factors.factor(matrix.columns, candidates, preferred);
    for (int j : candidates) {
      status[j] = upper[j] - value[j] < value[j] - lower[j] ? AT_UPPER : AT_LOWER;
    }
    for (int i = 0; i < rows; i++) {
      basic[i] = chosen[i] >= 0 ? chosen[i] : variables - rows + i;
      status[basic[i]] = BASIC;
    }
  }

  void refresh() {
    factor(basic.clone(), rows);
    computeValues();
    computeReducedCosts();
  }

  void computeValues() {
    double[] x = new double[rows];
    for (int j = 0; j < variables; j++) {
      if (status[j] != BASIC) {
        status[j] = Basis.resting(status[j], Double.isFinite(lower[j]), Double.isFinite(upper[j]));
        value[j] = status[j] == AT_LOWER ? lower[j] : status[j] == AT_UPPER ? upper[j] : 0;
        matrix.columns.subtract(REAL, value[j], j, x);
      }
    }
    factors.solve(x);
    for (int i = 0; i < rows; i++) {
      value[basic[i]] = x[i];
    }
    budget.spend(4L * variables);
  }

  double[] duals() {
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      y[i] = cost[basic[i]];
    }
    factors.solveTransposed(y);
    return y;
  }

  void computeReducedCosts() {
    System.arraycopy(cost, 0, reduced, 0, variables);
    subtractRows(duals(), 1, reduced);
    for (int j : basic) {
      reduced[j] = 0;
    }
  }

  void computeColumn(int variable) {
    Arrays.fill(column, 0);
    matrix.columns.subtract(REAL, -1, variable, column);
    factors.solve(column);
  }

  void computeRow(int position) {
    Arrays.fill(inverseRow, 0);
    inverseRow[position] = 1;
    factors.solveTransposed(inverseRow);
    Arrays.fill(row, 0);
    subtractRows(inverseRow, -1, row);
  }

  private void subtractRows(double[] multipliers, double sign, double[] from) {
    long work = 0;
    for (int i = 0; i < rows; i++) {
      if (multipliers[i] != 0) {
        matrix.rows.subtract(REAL, sign * multipliers[i], i, from);
        work += matrix.rows.end(i) - matrix.rows.start(i);
      }
    }
    budget.spend(work + variables);
  }

  /**
   * Returns whether the computed row and column disagree on the pivot, and fresh factors may help.
   */
  boolean hasDrifted(int position, int entering) {
    double pivot = column[position];
    return !(Math.abs(pivot - row[entering]) <= DRIFT * Math.abs(pivot)) && factors.updates() > 0;
  }

  /** Changes a nonbasic variable by a step, and the basic ones along its computed column. */
  void move(int entering, double step) {
    value[entering] += step;
    for (int i = 0; i < rows; i++) {
      value[basic[i]] -= step * column[i];
    }
  }

  /** Swaps two variables, whose row and column have been computed. */
  void pivot(int position, int entering, byte leavesAt) {
    int leaving = basic[position];
    double step = reduced[entering] / row[entering];
    for (int j = 0; step != 0 && j < variables; j++) {
      reduced[j] -= step * row[j];
    }
    reduced[leaving] = -step;
    reduced[entering] = 0;
    status[leaving] = leavesAt;
    status[entering] = BASIC;
    basic[position] = entering;
    factors.update(position, column);
    budget.spend(5L * variables + 8L * rows);
  }

  /** Returns how far a variable is below (negative) or above its bounds, beyond the tolerance. */
  double violation(int j) {
    double x = value[j];
    double miss = x < lower[j] ? x - lower[j] : x > upper[j] ? x - upper[j] : 0;
    return Math.abs(miss) > tolerance(j) ? miss : 0;
  }

  double tolerance(int j) {
    return PRIMAL_TOLERANCE * (1 + 0.01 * Math.abs(value[j]));
  }

  /** Returns whether a variable is nonbasic, and free to move the way that this sign points. */
  boolean canMove(int j, double sign) {
    return status[j] != BASIC
        && status[j] != (sign > 0 ? AT_UPPER : AT_LOWER)
        && lower[j] < upper[j];
  }

  /** Returns whether moving a nonbasic variable would lower the cost. */
  boolean improves(int j) {
    return Math.abs(reduced[j]) > DUAL_TOLERANCE && canMove(j, -reduced[j]);
  }

  /** Changes a nonbasic variable's cost so that its reduced cost is this. */
  void shiftCost(int j, double wanted) {
    cost[j] += wanted - reduced[j];
    reduced[j] = wanted;
    shifted = true;
  }

  /** Returns a small, seeded amount with which to break ties near a number of this size. */
  double perturbation(double size) {
    return 1e-7 * (1 + Math.abs(size)) * (1 + random.nextDouble());
  }

  double objective() {
    double total = 0;
    for (int j = 0; j < variables; j++) {
      total += cost[j] * value[j];
    }
    return total;
  }
}
