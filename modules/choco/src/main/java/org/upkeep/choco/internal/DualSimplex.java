package org.upkeep.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.variables.IntVar;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Deadline;

/**
 * The dual simplex method on a dense tableau, as a source of multipliers. Nothing that it returns
 * is trusted. Choco's own LP class takes no bounds and cannot restart.
 *
 * <p>Each row has a variable for its activity. Every variable has two finite bounds, so any basis
 * is made dual feasible by choosing between them, and each node starts from the last one's basis. A
 * pivot costs rows times columns at worst. A model too large for that is relaxed to its bounds.
 */
final class DualSimplex {
  private static final long MOST_CELLS = 8_000_000;
  private static final double FEASIBILITY = 1e-8;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double ZERO = 1e-12;

  /** Rounding builds up in a tableau, so it is set up afresh after this many pivots a row. */
  private static final int PIVOTS_A_ROW = 100;

  private final Program program;
  private final int columns;
  private final int rows;

  /** {@code basic[i]} equals the sum over k of {@code tableau[i][k] * nonbasic[k]}. */
  private final double[][] tableau;

  private final double[] reduced;
  private final int[] basic;
  private final int[] nonbasic;
  private final double[] lower;
  private final double[] upper;
  private final double[] value;
  private int pivots;
  private int blockedRow;
  private boolean optimal;

  DualSimplex(Program program) {
    this.program = program;
    LinearModel model = program.model();
    columns = model.columnCount();
    rows = (long) model.rowCount() * columns <= MOST_CELLS ? model.rowCount() : 0;
    tableau = new double[rows][columns];
    reduced = new double[columns];
    basic = new int[rows];
    nonbasic = new int[columns];
    lower = new double[columns + rows];
    upper = new double[columns + rows];
    value = new double[columns + rows];
    reset();
  }

  /** Solves over the present domains, and returns false if they seem to hold no point. */
  boolean solve(IntVar[] domains, Deadline clock) {
    if (optimal && isWithin(domains)) {
      return true;
    }
    optimal = false;
    if (pivots > PIVOTS_A_ROW * (rows + 10)) {
      reset();
    }
    readBounds(domains);
    placeVariables();
    for (int step = 0; step < 10 * (rows + 10) && !clock.passed(); step++) {
      int row = mostViolatedRow();
      if (row < 0) {
        optimal = true;
        break;
      }
      int leaving = basic[row];
      double target = value[leaving] < lower[leaving] ? lower[leaving] : upper[leaving];
      int column = enteringColumn(row, Math.signum(target - value[leaving]));
      if (column < 0) {
        blockedRow = row;
        return false;
      }
      move(column, (target - value[leaving]) / tableau[row][column]);
      value[leaving] = target;
      pivot(row, column);
    }
    return true;
  }

  double value(int column) {
    return value[column];
  }

  /** Returns the rows' duals. */
  double[] multipliers() {
    return byRow(reduced, 1);
  }

  /** Returns the multipliers that show why the last solve found no point. */
  double[] ray() {
    int blocked = basic[blockedRow];
    double direction = value[blocked] < lower[blocked] ? 1 : -1;
    double[] ray = byRow(tableau[blockedRow], -direction);
    if (blocked >= columns) {
      ray[blocked - columns] = direction;
    }
    return ray;
  }

  /** A backtrack refutes a decision that the last optimum kept, so this means narrower domains. */
  private boolean isWithin(IntVar[] domains) {
    for (int j = 0; j < columns; j++) {
      if (value[j] < domains[j].getLB() - FEASIBILITY
          || value[j] > domains[j].getUB() + FEASIBILITY) {
        return false;
      }
    }
    return true;
  }

  private double[] byRow(double[] byNonbasic, double factor) {
    double[] result = new double[rows];
    for (int k = 0; k < columns; k++) {
      if (nonbasic[k] >= columns) {
        result[nonbasic[k] - columns] = factor * byNonbasic[k];
      }
    }
    return result;
  }

  private void reset() {
    LinearModel model = program.model();
    Arrays.setAll(reduced, program::cost);
    Arrays.setAll(nonbasic, j -> j);
    for (int i = 0; i < rows; i++) {
      basic[i] = columns + i;
      Arrays.fill(tableau[i], 0);
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        tableau[i][model.column(k)] = program.coefficient(i, k);
      }
    }
    pivots = 0;
  }

  /** A row's missing side is one that the domains cannot reach, so it never binds at the end. */
  private void readBounds(IntVar[] domains) {
    LinearModel model = program.model();
    for (int j = 0; j < columns; j++) {
      lower[j] = domains[j].getLB();
      upper[j] = domains[j].getUB();
    }
    for (int i = 0; i < rows; i++) {
      double least = -1;
      double most = 1;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        double a = program.coefficient(i, k);
        least += Domains.leastTerm(domains[model.column(k)], a);
        most -= Domains.leastTerm(domains[model.column(k)], -a);
      }
      lower[columns + i] = Math.max(program.rowLower(i), least);
      upper[columns + i] = Math.min(program.rowUpper(i), most);
    }
  }

  private void placeVariables() {
    double[] placed = new double[columns];
    for (int k = 0; k < columns; k++) {
      int j = nonbasic[k];
      boolean high = Math.abs(reduced[k]) > FEASIBILITY ? reduced[k] < 0 : value[j] >= upper[j];
      value[j] = high ? upper[j] : lower[j];
      placed[k] = value[j];
    }
    for (int i = 0; i < rows; i++) {
      double total = 0;
      for (int k = 0; k < columns; k++) {
        total += tableau[i][k] * placed[k];
      }
      value[basic[i]] = total;
    }
  }

  private int mostViolatedRow() {
    int worst = -1;
    double most = FEASIBILITY;
    for (int i = 0; i < rows; i++) {
      int j = basic[i];
      double miss = Math.max(lower[j] - value[j], value[j] - upper[j]);
      if (miss > most + ZERO * Math.abs(value[j])) {
        most = miss;
        worst = i;
      }
    }
    return worst;
  }

  /** The ratio test, in two passes: among the nearly least ratios it takes the largest pivot. */
  private int enteringColumn(int row, double direction) {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < columns; k++) {
      double pull = pull(row, k, direction);
      if (pull > SMALLEST_PIVOT) {
        limit = Math.min(limit, (Math.abs(reduced[k]) + FEASIBILITY / 10) / pull);
      }
    }
    int chosen = -1;
    double largest = SMALLEST_PIVOT;
    for (int k = 0; k < columns; k++) {
      double pull = pull(row, k, direction);
      if (pull > largest && Math.abs(reduced[k]) <= limit * pull) {
        largest = pull;
        chosen = k;
      }
    }
    return chosen;
  }

  /** Returns how fast the row moves the wanted way as a nonbasic variable leaves its bound. */
  private double pull(int row, int column, double direction) {
    int j = nonbasic[column];
    if (lower[j] >= upper[j]) {
      return 0;
    }
    return (value[j] == lower[j] ? direction : -direction) * tableau[row][column];
  }

  private void move(int column, double step) {
    value[nonbasic[column]] += step;
    for (int i = 0; i < rows; i++) {
      value[basic[i]] += step * tableau[i][column];
    }
  }

  private void pivot(int row, int column) {
    double[] pivotRow = tableau[row];
    double inverse = 1 / pivotRow[column];
    for (int k = 0; k < columns; k++) {
      pivotRow[k] = Math.abs(pivotRow[k]) < ZERO ? 0 : -inverse * pivotRow[k];
    }
    pivotRow[column] = inverse;
    for (int i = 0; i < rows; i++) {
      if (i != row) {
        substitute(tableau[i], pivotRow, column);
      }
    }
    substitute(reduced, pivotRow, column);
    int entering = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entering;
    pivots++;
  }

  private static void substitute(double[] target, double[] pivotRow, int column) {
    double factor = target[column];
    target[column] = 0;
    if (Math.abs(factor) > ZERO) {
      for (int k = 0; k < target.length; k++) {
        target[k] += factor * pivotRow[k];
      }
    }
  }
}
