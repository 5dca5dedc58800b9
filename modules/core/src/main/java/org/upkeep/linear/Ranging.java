package org.upkeep.linear;

import java.util.Arrays;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.internal.simplex.BasisRanges;
import org.upkeep.internal.simplex.Budget;
import org.upkeep.internal.simplex.Simplex;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

/**
 * How far each cost and each right-hand side of an LP can move, one at a time, while an optimum's
 * basis stays optimal. Within a cost's range the point stays optimal. Within a side's range the
 * objective moves at the rate of the row's dual. At a degenerate optimum either may hold further.
 */
public final class Ranging {
  private final Range[] costs;
  private final Range[] sides;

  /**
   * The values that a number may take.
   *
   * @param downTo the least, or minus infinity
   * @param upTo the greatest, or infinity
   */
  public record Range(double downTo, double upTo) {}

  private Ranging(LinearModel model, BasisRanges ranges) {
    int n = model.columnCount();
    double sign = model.sense().sign();
    costs = new Range[n];
    sides = new Range[model.rowCount()];
    Arrays.setAll(costs, j -> around(model.cost(j), sign, ranges.ofCost(j)));
    Arrays.setAll(
        sides,
        i ->
            around(
                ranges.isAtLower(n + i) ? model.rowLower(i) : model.rowUpper(i),
                1,
                ranges.ofBound(n + i)));
  }

  /**
   * Works out the ranges at an optimum, from whichever solver. It takes about as long as a solve.
   *
   * @throws InvalidInputException if the model is not an LP, or the point is not its optimum
   */
  public static Ranging of(Point optimum) {
    LinearModel model = optimum.model();
    if (model.integerCount() > 0 || !model.constructs().isEmpty()) {
      throw new InvalidInputException(
          "only an LP has ranges; relax the model for those of its relaxation");
    }
    var simplex =
        new Simplex(model, new Budget(Long.MAX_VALUE, Deadline.start(Options.defaults())));
    simplex.startNear(optimum);
    boolean solved = simplex.solve() == Simplex.End.OPTIMAL;
    double gain = Math.abs(Point.of(model, simplex.values()).objective() - optimum.objective());
    if (!solved || gain > Tolerances.AGREEMENT * Math.max(1, Math.abs(optimum.objective()))) {
      throw new InvalidInputException(
          "no optimal basis was found at this point, so it has no ranges");
    }
    return new Ranging(model, simplex.ranges());
  }

  /** Returns the range of a column's coefficient in the objective. */
  public Range cost(int column) {
    return costs[column];
  }

  /** Returns the range of a row's side: the one that binds, or else the nearer. */
  public Range side(int row) {
    return sides[row];
  }

  private static Range around(double value, double sign, BasisRanges.Change change) {
    if (Double.isInfinite(value)) {
      return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double a = value + sign * change.down();
    double b = value + sign * change.up();
    return new Range(Math.min(a, b) + 0.0, Math.max(a, b) + 0.0);
  }
}
