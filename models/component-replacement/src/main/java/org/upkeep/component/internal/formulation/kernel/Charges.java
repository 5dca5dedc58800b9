package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Timing;

/**
 * The cost of a period, as a function of the levels after the decision.
 *
 * <p>Only a replaced component is at level 0, so those levels say which set was replaced. That is
 * why the bundle factor can be charged here, and the minimisation need not count replacements.
 */
final class Charges {
  private final ComponentReplacement system;
  private final double discount;

  /**
   * By component, levels that it can neither reach nor leave by wear. Forbidding it to stay there
   * changes no optimum, and gives every state the same long-run cost, so that the bounds can meet.
   */
  private final BitSet[] forbidden;

  private final Totals rows;
  private final Totals columns;

  /** The summed terms of some components, for each combination of their levels. */
  private final class Totals {
    final double[] replaced;
    final double[] price;
    final double[] unbundled;
    final double[] performance;

    Totals(Axes axes) {
      replaced = axes.decisions().sums((i, level) -> level == 0 ? 1 : 0);
      price =
          axes.decisions().sums((i, level) -> level == 0 ? system.components().get(i).price() : 0);
      unbundled = axes.decisions().sums(Charges.this::unbundled);
      performance = axes.decisions().sums(new Floor(system)::share);
    }
  }

  /** One worker's view of a tile: what its rows add, by the number replaced among the columns. */
  final class TileCosts {
    private final double[][] factor;
    private final double[][] base;
    private int firstRow;

    TileCosts(Layout layout) {
      factor = new double[layout.inner().count() + 1][layout.middle().decisions().size()];
      base = new double[factor.length][layout.middle().decisions().size()];
    }

    /** Discounts a transposed tile of expectations, and adds the cost of the period. */
    void charge(double[][] transposed, int tile) {
      prepare(tile * factor[0].length);
      for (int column = 0; column < transposed.length; column++) {
        int replaced = (int) columns.replaced[column];
        double[] lanes = transposed[column];
        Rows.combine(
            lanes, discount, factor[replaced], columns.price[column], columns.unbundled[column]);
        Rows.add(lanes, base[replaced]);
        if (system.minPerformance() != null) {
          forbidBelow(Floor.least(system) - columns.performance[column], lanes);
        }
      }
    }

    private void prepare(int row) {
      firstRow = row;
      for (int inColumns = 0; inColumns < factor.length; inColumns++) {
        for (int lane = 0; lane < factor[0].length; lane++) {
          int replaced = inColumns + (int) rows.replaced[row + lane];
          double bundle = system.bundleFactor().of(replaced, system.components().size());
          factor[inColumns][lane] = bundle;
          base[inColumns][lane] =
              bundle * rows.price[row + lane]
                  + rows.unbundled[row + lane]
                  + (replaced > 0 ? system.setupCost() : 0);
        }
      }
    }

    private void forbidBelow(double needed, double[] lanes) {
      for (int lane = 0; lane < lanes.length; lane++) {
        if (rows.performance[firstRow + lane] < needed) {
          lanes[lane] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  Charges(ComponentReplacement system, Layout layout) {
    this.system = system;
    this.discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    boolean choosing = system.replace() == Timing.ANYTIME && system.rule() == null;
    this.forbidden = new BitSet[system.components().size()];
    Arrays.setAll(
        forbidden, i -> choosing ? new WearMatrix(system, i).isolatedLevels() : new BitSet());
    this.rows = new Totals(layout.rows());
    this.columns = new Totals(layout.inner());
  }

  /**
   * Every state is charged its limit costs, so a component that stays at its limit gets its back.
   */
  private double unbundled(int i, int level) {
    if (forbidden[i].get(level)) {
      return Double.POSITIVE_INFINITY;
    }
    Component component = system.components().get(i);
    List<Double> operating = component.operatingCost();
    return (operating == null || level == operating.size() ? 0 : operating.get(level))
        + (level == 0 ? system.co2Price() * component.co2() : 0)
        - (level == system.wearLimitOf(i) ? component.limitCost() : 0);
  }
}
