package org.upkeep.mixedfleet.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.upkeep.support.Deadline;

/**
 * A small LP that is solved again and again as its bounds change, by the dual simplex method with a
 * dense inverse and steepest-edge pricing.
 *
 * <p>A solver behind {@code LinearSolver} starts afresh each time. A search that tries tens of
 * thousands of changes needs to go on from the last basis, to give up once the cost passes a
 * cutoff, and to undo. Nothing here is trusted: what the search finds is checked like any answer.
 *
 * <p>Variable {@code columns + i} is the activity of row i. Every column has finite bounds or a
 * cost of 0 or more, so any basis can be made dual feasible.
 */
final class DualSimplex {
  private static final double FEASIBILITY = 1e-7;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double OPTIMALITY = 1e-9;
  private static final double NEGLIGIBLE = 1e-12;

  /** A solve that takes more pivots than this for each row is taken to be cycling. */
  private static final int PIVOTS_A_ROW = 20;

  /** A column's cost, and its entries with their rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Column(double cost, int[] rows, double[] values) {}

  private final Deadline clock;
  private final int rows;
  private final Column[] columns;
  private final State now;
  private final State saved;

  /** The rows of the inverse in which the two states differ. */
  private final boolean[] changed;

  private final double[] direction;
  private final double[] pivotRow;
  private long work;

  private static final class State {
    final double[] lower;
    final double[] upper;
    final double[] value;
    final double[] reducedCost;
    final boolean[] basic;
    final int[] basis;
    final double[] dual;
    final double[] squaredNorm;
    final double[][] inverse;
    double cost;

    State(int rows, int variables) {
      lower = new double[variables];
      upper = new double[variables];
      value = new double[variables];
      reducedCost = new double[variables];
      basic = new boolean[variables];
      basis = new int[rows];
      dual = new double[rows];
      squaredNorm = new double[rows];
      inverse = new double[rows][rows];
    }

    void copy(State from, boolean[] changed) {
      System.arraycopy(from.lower, 0, lower, 0, lower.length);
      System.arraycopy(from.upper, 0, upper, 0, lower.length);
      System.arraycopy(from.value, 0, value, 0, lower.length);
      System.arraycopy(from.reducedCost, 0, reducedCost, 0, lower.length);
      System.arraycopy(from.basic, 0, basic, 0, lower.length);
      System.arraycopy(from.basis, 0, basis, 0, basis.length);
      System.arraycopy(from.dual, 0, dual, 0, basis.length);
      System.arraycopy(from.squaredNorm, 0, squaredNorm, 0, basis.length);
      for (int i = 0; i < basis.length; i++) {
        if (changed[i]) {
          System.arraycopy(from.inverse[i], 0, inverse[i], 0, basis.length);
          changed[i] = false;
        }
      }
      cost = from.cost;
    }
  }

  /** Starts with every column and every row fixed at 0. */
  DualSimplex(int rows, List<Column> structural, Deadline clock) {
    this.clock = clock;
    this.rows = rows;
    this.columns = structural.toArray(new Column[structural.size() + rows]);
    for (int i = 0; i < rows; i++) {
      columns[structural.size() + i] = new Column(0, new int[] {i}, new double[] {-1});
    }
    this.now = new State(rows, columns.length);
    this.saved = new State(rows, columns.length);
    this.changed = new boolean[rows];
    this.direction = new double[rows];
    this.pivotRow = new double[columns.length];
    restart();
  }

  /** Goes back to the basis of all rows, which sheds the rounding errors of earlier pivots. */
  void restart() {
    int first = columns.length - rows;
    Arrays.fill(now.value, 0);
    Arrays.fill(now.basic, false);
    Arrays.fill(now.dual, 0);
    Arrays.fill(now.squaredNorm, 1);
    Arrays.fill(changed, true);
    now.cost = 0;
    for (int i = 0; i < rows; i++) {
      Arrays.fill(now.inverse[i], 0);
      now.inverse[i][i] = -1;
      now.basis[i] = first + i;
      now.basic[first + i] = true;
    }
    for (int j = 0; j < first; j++) {
      bound(j, now.lower[j], now.upper[j]);
    }
  }

  double cost() {
    return now.cost;
  }

  double value(int column) {
    return now.value[column];
  }

  double lower(int column) {
    return now.lower[column];
  }

  double upper(int column) {
    return now.upper[column];
  }

  /** Returns about how many multiplications have been made, as a clock that repeats. */
  long work() {
    return work;
  }

  void save() {
    saved.copy(now, changed);
    work += columns.length;
  }

  /** Undoes all since the last {@link #save}. */
  void restore() {
    now.copy(saved, changed);
    work += columns.length;
  }

  void boundRow(int row, double lower, double upper) {
    bound(columns.length - rows + row, lower, upper);
  }

  void bound(int j, double lower, double upper) {
    now.lower[j] = lower;
    now.upper[j] = upper;
    if (now.basic[j]) {
      return;
    }
    double reduced = columns[j].cost() - dot(now.dual, columns[j]);
    now.reducedCost[j] = reduced;
    boolean atUpper = Double.isInfinite(lower) || (reduced < -OPTIMALITY && Double.isFinite(upper));
    double step = (atUpper ? upper : lower) - now.value[j];
    if (step != 0) {
      findDirection(j);
      move(j, step);
    }
  }

  /** Returns whether there is an optimum, and it is below the cutoff. */
  boolean solve(double cutoff) {
    for (int pivots = 0;
        pivots < PIVOTS_A_ROW * rows && now.cost < cutoff && !clock.passed();
        pivots++) {
      int row = leavingRow();
      if (row < 0) {
        return true;
      }
      int leaving = now.basis[row];
      boolean tooLow = now.value[leaving] < now.lower[leaving];
      int entering = entering(row, tooLow);
      if (entering < 0) {
        return false;
      }
      double target = tooLow ? now.lower[leaving] : now.upper[leaving];
      findDirection(entering);
      move(entering, (now.value[leaving] - target) / direction[row]);
      now.value[leaving] = target;
      pivot(row, entering);
    }
    return false;
  }

  private int leavingRow() {
    int best = -1;
    double steepest = 0;
    for (int i = 0; i < rows; i++) {
      int j = now.basis[i];
      double miss = Math.max(now.lower[j] - now.value[j], now.value[j] - now.upper[j]);
      if (miss > FEASIBILITY && miss * miss > steepest * now.squaredNorm[i]) {
        steepest = miss * miss / now.squaredNorm[i];
        best = i;
      }
    }
    return best;
  }

  /** The ratio test. Of ratios that are about equal it takes the largest pivot. */
  private int entering(int row, boolean tooLow) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < columns.length; j++) {
      if (now.basic[j] || now.lower[j] == now.upper[j]) {
        pivotRow[j] = 0;
        continue;
      }
      pivotRow[j] = dot(now.inverse[row], columns[j]);
      double side = now.value[j] - now.lower[j] < now.upper[j] - now.value[j] ? 1 : -1;
      double size = side * (tooLow ? -pivotRow[j] : pivotRow[j]);
      if (size > SMALLEST_PIVOT) {
        double ratio = (Math.max(0, side * now.reducedCost[j]) + OPTIMALITY) / size;
        if (ratio < least) {
          least = ratio;
          best = j;
        }
      }
    }
    return best;
  }

  private void findDirection(int j) {
    for (int i = 0; i < rows; i++) {
      direction[i] = dot(now.inverse[i], columns[j]);
    }
  }

  private void move(int j, double step) {
    for (int i = 0; i < rows; i++) {
      now.value[now.basis[i]] -= step * direction[i];
    }
    now.value[j] += step;
    now.cost += step * now.reducedCost[j];
  }

  private void pivot(int row, int entering) {
    double dualStep = now.reducedCost[entering] / direction[row];
    double[] lead = now.inverse[row];
    for (int j = 0; j < columns.length; j++) {
      now.reducedCost[j] -= dualStep * pivotRow[j];
    }
    for (int k = 0; k < rows; k++) {
      now.dual[k] += dualStep * lead[k];
    }
    now.reducedCost[now.basis[row]] = -dualStep;
    now.basic[now.basis[row]] = false;
    now.basic[entering] = true;
    now.basis[row] = entering;
    updateInverse(row);
    work += columns.length;
  }

  /** Most of the pivot's row of the inverse is 0, so only its other entries are visited. */
  private void updateInverse(int row) {
    double[] lead = now.inverse[row];
    int[] filled = new int[rows];
    int count = 0;
    double norm = 0;
    for (int k = 0; k < rows; k++) {
      lead[k] = Math.abs(lead[k]) < NEGLIGIBLE ? 0 : lead[k] / direction[row];
      if (lead[k] != 0) {
        filled[count++] = k;
        norm += lead[k] * lead[k];
      }
    }
    now.squaredNorm[row] = norm;
    changed[row] = true;
    for (int i = 0; i < rows; i++) {
      if (i != row && Math.abs(direction[i]) > NEGLIGIBLE) {
        double[] other = now.inverse[i];
        double rise = 0;
        for (int n = 0; n < count; n++) {
          double before = other[filled[n]];
          double after = before - direction[i] * lead[filled[n]];
          other[filled[n]] = after;
          rise += after * after - before * before;
        }
        now.squaredNorm[i] = Math.max(now.squaredNorm[i] + rise, NEGLIGIBLE);
        changed[i] = true;
        work += 2L * count;
      }
    }
  }

  private double dot(double[] dense, Column column) {
    int[] at = column.rows();
    double[] values = column.values();
    double sum = 0;
    for (int k = 0; k < at.length; k++) {
      sum += dense[at[k]] * values[k];
    }
    work += at.length;
    return sum;
  }
}
