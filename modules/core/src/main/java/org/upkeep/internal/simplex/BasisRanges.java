package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.BASIC;

/** How far one cost or one bound can move before an optimal basis stops being so. */
public final class BasisRanges {
  private final Tableau t;
  private final double[] unit;
  private final double costUnit;
  private final int[] positions;

  /** The least change, 0 or below, and the greatest, 0 or above. Either may be infinite. */
  public record Change(double down, double up) {
    private static final Change ANY =
        new Change(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Narrows this to the changes for which {@code room + rate * change >= 0}. */
    private Change keeping(double room, double rate) {
      double limit = -Math.max(0, room) / rate;
      return rate > 0
          ? new Change(Math.max(down, limit), up)
          : new Change(down, Math.min(up, limit));
    }

    private Change times(double factor) {
      return new Change(down * factor, up * factor);
    }
  }

  BasisRanges(Tableau tableau, double[] unit, double costUnit) {
    this.t = tableau;
    this.unit = unit;
    this.costUnit = costUnit;
    this.positions = new int[t.variables];
    t.refresh();
    for (int i = 0; i < t.rows; i++) {
      positions[t.basic[i]] = i;
    }
  }

  /** Returns the changes in a variable's cost that leave every reduced cost on its side. */
  public Change ofCost(int variable) {
    Change change = keepingReducedCost(Change.ANY, variable, 1);
    if (t.status[variable] == BASIC) {
      t.computeRow(positions[variable]);
      for (int j = 0; j < t.variables; j++) {
        if (Math.abs(t.row[j]) > Tableau.LEAST_PIVOT) {
          change = keepingReducedCost(change, j, -t.row[j]);
        }
      }
    }
    return change.times(costUnit / unit[variable]);
  }

  private Change keepingReducedCost(Change change, int j, double rate) {
    Change kept = t.canMove(j, 1) ? change.keeping(t.reduced[j], rate) : change;
    return t.canMove(j, -1) ? kept.keeping(-t.reduced[j], -rate) : kept;
  }

  /** Returns whether the bound that a variable rests at, or else is nearer to, is its lower. */
  public boolean isAtLower(int variable) {
    return t.status[variable] == BASIC
        ? t.value[variable] - t.lower[variable] < t.upper[variable] - t.value[variable]
        : t.status[variable] == AT_LOWER;
  }

  /**
   * Returns the changes in that bound, or in both if they are equal, that keep the basis feasible.
   */
  public Change ofBound(int variable) {
    double sign = isAtLower(variable) ? -1 : 1;
    double range = t.upper[variable] - t.lower[variable];
    if (t.status[variable] == BASIC) {
      double room =
          Math.min(t.value[variable] - t.lower[variable], t.upper[variable] - t.value[variable]);
      return range == 0 ? new Change(0, 0) : Change.ANY.keeping(room, sign).times(unit[variable]);
    }
    Change change = range == 0 ? Change.ANY : Change.ANY.keeping(range, sign);
    t.computeColumn(variable);
    for (int i = 0; i < t.rows; i++) {
      int j = t.basic[i];
      if (Math.abs(t.column[i]) > Tableau.LEAST_PIVOT) {
        change =
            change
                .keeping(t.value[j] - t.lower[j], -t.column[i])
                .keeping(t.upper[j] - t.value[j], t.column[i]);
      }
    }
    return change.times(unit[variable]);
  }
}
