package org.upkeep.mixedfleet.internal.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.mixedfleet.internal.formulation.DualSimplex.Column;

/** Whole values for some columns of an LP, made cheaper by moving one unit at a time. */
final class WholeCounts {
  private static final double ROUNDING = 1e-14;
  private static final double LEAST_SAVING = 1e-7;
  private static final Column NOTHING = new Column(0, new int[0], new double[0]);

  private final List<Column> columns;
  private final long[] counts;
  private final double[] lower;
  private final double[] upper;
  private final double[] activity;

  /** Takes the counts by column, which it changes in place, and the bounds by row. */
  WholeCounts(List<Column> columns, long[] counts, double[] lower, double[] upper) {
    this.columns = columns;
    this.counts = counts;
    this.lower = lower;
    this.upper = upper;
    this.activity = new double[lower.length];
    for (int j = 0; j < counts.length; j++) {
      add(columns.get(j), (double) counts[j]);
    }
  }

  /** Returns how far a row is above its upper bound, or 0. */
  double excess(int row) {
    return activity[row] > upper[row] + ROUNDING * Math.abs(upper[row])
        ? activity[row] - upper[row]
        : 0;
  }

  boolean isFeasible() {
    return IntStream.range(0, activity.length).allMatch(this::holds);
  }

  private boolean holds(int row) {
    return excess(row) == 0 && activity[row] >= lower[row] - ROUNDING * Math.abs(lower[row]);
  }

  /**
   * Drops a unit of each of these columns, or moves it to another, wherever that saves; returns
   * whether any did.
   */
  boolean improve(List<Integer> group) {
    boolean improved = false;
    for (int from : group) {
      if (counts[from] > 0 && exchange(columns.get(from), NOTHING)) {
        counts[from]--;
        improved = true;
      }
      for (int to : group) {
        if (counts[from] > 0 && exchange(columns.get(from), columns.get(to))) {
          counts[from]--;
          counts[to]++;
          improved = true;
        }
      }
    }
    return improved;
  }

  private boolean exchange(Column out, Column in) {
    if (in.cost() > out.cost() - LEAST_SAVING) {
      return false;
    }
    add(out, -1);
    add(in, 1);
    boolean allowed =
        IntStream.of(out.rows()).allMatch(this::holds)
            && IntStream.of(in.rows()).allMatch(this::holds);
    if (!allowed) {
      add(in, -1);
      add(out, 1);
    }
    return allowed;
  }

  private void add(Column column, double units) {
    for (int k = 0; k < column.rows().length; k++) {
      activity[column.rows()[k]] += units * column.values()[k];
    }
  }
}
