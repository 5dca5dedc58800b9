package org.upkeep.internal.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.linear.LinearModel;

/**
 * Proves members of an LP's conflict needed, by linear algebra in place of a solve for each.
 *
 * <p>By Farkas' lemma, an infeasible set has multipliers {@code y} on its rows such that {@code
 * y'A} is zero in each column that has no bound in the set. If those equations fix {@code y} up to
 * scale, every infeasible subset must use this same certificate. So each row with a multiplier is
 * needed, and each lone bound of a column where {@code y'A} is not zero.
 *
 * <p>Gauss-Jordan elimination: at most O(r^2 c) for r rows and c such columns, and far less when
 * the rows are sparse.
 */
final class UniqueCertificate {
  private static final long MOST_CELLS = 4_000_000;

  /** Below this, beside the terms that it came from, a value has cancelled to zero. */
  private static final double ZERO = 1e-11;

  /** A multiplier proves a member needed only if it stands well clear of rounding. */
  private static final double CLEAR = 1e-7;

  private final Conditions conditions;
  private final LinearModel model;
  private final BitSet set;
  private final int[] rows;

  private UniqueCertificate(Conditions conditions, BitSet set) {
    this.conditions = conditions;
    this.model = conditions.model();
    this.set = set;
    this.rows = conditions.rows(set).toArray();
  }

  /** Returns members without which an infeasible set would be feasible; perhaps not all such. */
  static BitSet needed(Conditions conditions, BitSet infeasible) {
    return new UniqueCertificate(conditions, infeasible).needed();
  }

  private BitSet needed() {
    BitSet columns = conditions.columns(set);
    boolean applies =
        columns.stream().noneMatch(j -> model.isInteger(j) || model.lower(j) > model.upper(j))
            && Arrays.stream(rows).noneMatch(i -> model.rowLower(i) > model.rowUpper(i));
    int[] free = columns.stream().filter(j -> boundsInSet(j) == 0).toArray();
    if (!applies || (long) rows.length * free.length > MOST_CELLS) {
      return new BitSet();
    }
    return nullVector(equations(free)).map(this::support).orElseGet(BitSet::new);
  }

  private int boundsInSet(int column) {
    return (set.get(conditions.lower(column)) ? 1 : 0)
        + (set.get(conditions.upper(column)) ? 1 : 0);
  }

  /** Returns one equation for each free column, over the rows scaled to a largest entry of 1. */
  private double[][] equations(int[] free) {
    double[][] equations = new double[free.length][rows.length];
    for (int r = 0; r < rows.length; r++) {
      double scale = scale(rows[r]);
      for (int k = model.rowStart(rows[r]); k < model.rowEnd(rows[r]); k++) {
        int position = Arrays.binarySearch(free, model.column(k));
        if (position >= 0) {
          equations[position][r] = model.coefficient(k) / scale;
        }
      }
    }
    return equations;
  }

  private double scale(int row) {
    return IntStream.range(model.rowStart(row), model.rowEnd(row))
        .mapToDouble(k -> Math.abs(model.coefficient(k)))
        .max()
        .orElse(1);
  }

  /** Returns the equations' solution, if it is one line through the origin. */
  private Optional<double[]> nullVector(double[][] equations) {
    int[] pivots = new int[rows.length];
    int rank = 0;
    int loose = -1;
    for (int r = 0; r < rows.length; r++) {
      int best = rank;
      for (int e = rank; e < equations.length; e++) {
        best = Math.abs(equations[e][r]) > Math.abs(equations[best][r]) ? e : best;
      }
      if (best < equations.length && Math.abs(equations[best][r]) > CLEAR) {
        Collections.swap(Arrays.asList(equations), rank, best);
        eliminate(equations, equations[rank], r);
        pivots[r] = rank++;
      } else if (loose < 0) {
        loose = r;
      } else {
        return Optional.empty();
      }
    }
    if (loose < 0) {
      return Optional.empty();
    }
    double[] y = new double[rows.length];
    for (int r = 0; r < rows.length; r++) {
      y[r] = r == loose ? 1 : -equations[pivots[r]][loose] / equations[pivots[r]][r];
    }
    return Optional.of(y);
  }

  private static void eliminate(double[][] equations, double[] pivot, int unknown) {
    int[] filled = IntStream.range(0, pivot.length).filter(r -> pivot[r] != 0).toArray();
    for (double[] equation : equations) {
      double factor = equation[unknown] / pivot[unknown];
      if (equation != pivot && factor != 0) {
        for (int r : filled) {
          double left = equation[r] - factor * pivot[r];
          equation[r] = Math.abs(left) > ZERO * Math.abs(equation[r]) ? left : 0;
        }
      }
    }
  }

  private BitSet support(double[] y) {
    double least = CLEAR * Arrays.stream(y).map(Math::abs).max().orElse(0);
    var needed = new BitSet();
    double[] combined = new double[model.columnCount()];
    for (int r = 0; r < rows.length; r++) {
      if (Math.abs(y[r]) > least) {
        needed.set(rows[r]);
      }
      double multiplier = y[r] / scale(rows[r]);
      for (int k = model.rowStart(rows[r]); k < model.rowEnd(rows[r]); k++) {
        combined[model.column(k)] += multiplier * model.coefficient(k);
      }
    }
    for (int j = 0; j < combined.length; j++) {
      if (boundsInSet(j) == 1 && Math.abs(combined[j]) > least) {
        needed.set(conditions.lower(j), conditions.upper(j) + 1);
      }
    }
    needed.and(set);
    return needed;
  }
}
