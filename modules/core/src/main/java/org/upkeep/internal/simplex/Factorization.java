package org.upkeep.internal.simplex;

import java.util.Arrays;
import org.upkeep.internal.simplex.Elimination.Pivot;

/**
 * A sparse LU factorization of a basis, with updates in product form. Each basic column stands at
 * the position of the row in which it gave its pivot.
 */
final class Factorization {
  private static final double NEGLIGIBLE = 1e-14;

  private final Field field;
  private final Budget budget;
  private final int size;
  private final SparseVectors lower = new SparseVectors();
  private final SparseVectors upper = new SparseVectors();
  private final SparseVectors updates = new SparseVectors();

  /** The position, and the inverse of the pivot, of each step and then of each update. */
  private int[] positions;

  private double[] inverses;

  Factorization(Field field, Budget budget, int size) {
    this.field = field;
    this.budget = budget;
    this.size = size;
    this.positions = new int[size + 1];
    this.inverses = new double[size + 1];
  }

  /**
   * Factors as many independent candidates as there are, trying the preferred first. A position
   * that none fills gets the column of its row's slack, which is minus a unit vector.
   *
   * @param preferred how many of the first candidates are
   * @return the column of the matrix at each position, or -1 for the slack
   */
  int[] factor(SparseVectors matrix, int[] candidates, int preferred) {
    var active = new Elimination(field, budget, size, matrix, candidates);
    var rows = new SparseVectors();
    int[] chosen = new int[size];
    int[] positionOf = new int[candidates.length];
    Arrays.fill(chosen, -1);
    Arrays.fill(positionOf, -1);
    lower.truncate(0);
    upper.truncate(0);
    updates.truncate(0);
    int steps = 0;
    for (int end : new int[] {preferred, candidates.length}) {
      active.admit(end);
      for (Pivot pivot = active.choose(); pivot.row() >= 0; pivot = active.choose()) {
        positions[steps] = pivot.row();
        inverses[steps] = field.inverse(pivot.value());
        active.eliminate(pivot, inverses[steps++], lower, rows);
        chosen[pivot.row()] = candidates[pivot.column()];
        positionOf[pivot.column()] = pivot.row();
      }
    }
    for (int step = 0; step < steps; step++) {
      for (int k = rows.start(step); k < rows.end(step); k++) {
        if (positionOf[rows.index(k)] >= 0) {
          upper.add(positionOf[rows.index(k)], rows.value(k));
        }
      }
      upper.finish();
    }
    for (int i = 0; i < size; i++) {
      if (chosen[i] < 0) {
        positions[steps] = i;
        inverses[steps++] = -1;
        lower.finish();
        upper.finish();
      }
    }
    return chosen;
  }

  /** Turns a right-hand side, by row, into the solution, by position. */
  void solve(double[] x) {
    for (int step = 0; step < size; step++) {
      lower.subtract(field, x[positions[step]], step, x);
    }
    for (int step = size - 1; step >= 0; step--) {
      int p = positions[step];
      x[p] = field.product(upper.minusDot(field, x[p], step, x), inverses[step]);
    }
    for (int u = 0; u < updates.count(); u++) {
      int p = positions[size + u];
      x[p] = field.product(x[p], inverses[size + u]);
      updates.subtract(field, x[p], u, x);
    }
    budget.spend(work());
  }

  /** Solves with the transpose: from a vector by position to one by row. */
  void solveTransposed(double[] x) {
    for (int u = updates.count() - 1; u >= 0; u--) {
      int p = positions[size + u];
      x[p] = field.product(updates.minusDot(field, x[p], u, x), inverses[size + u]);
    }
    for (int step = 0; step < size; step++) {
      int p = positions[step];
      x[p] = field.product(x[p], inverses[step]);
      upper.subtract(field, x[p], step, x);
    }
    for (int step = size - 1; step >= 0; step--) {
      x[positions[step]] = lower.minusDot(field, x[positions[step]], step, x);
    }
    budget.spend(work());
  }

  /** Replaces the column at a position by one that {@link #solve} has turned into this. */
  void update(int position, double[] solved) {
    int step = size + updates.count();
    if (step == positions.length) {
      positions = Arrays.copyOf(positions, step + 64);
      inverses = Arrays.copyOf(inverses, step + 64);
    }
    positions[step] = position;
    inverses[step] = field.inverse(solved[position]);
    for (int i = 0; i < size; i++) {
      if (i != position && Math.abs(solved[i]) > NEGLIGIBLE) {
        updates.add(i, solved[i]);
      }
    }
    updates.finish();
  }

  int updates() {
    return updates.count();
  }

  /** Takes back all but the first updates. */
  void keepUpdates(int count) {
    updates.truncate(count);
  }

  /** Returns whether the updates now cost more time, or accuracy, than factoring afresh. */
  boolean isStale() {
    return updates.count() >= 100
        || (updates.count() >= 20
            && updates.entries() > 4L * (lower.entries() + upper.entries() + size));
  }

  private long work() {
    return 6L * size + lower.entries() + upper.entries() + updates.entries();
  }
}
