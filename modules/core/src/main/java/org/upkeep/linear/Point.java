package org.upkeep.linear;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value for every variable of a model and, from an LP solver that has them, a dual for every row.
 *
 * <p>In both senses a dual is the rate at which the objective changes with the row's right-hand
 * side, and a reduced cost is {@code c - A'y}.
 */
public final class Point {
  /** The furthest from a whole number that an integer variable may be reported. */
  private static final double INTEGRALITY = 1e-5;

  private final LinearModel model;
  private final double[] values;
  private final double @Nullable [] duals;

  private Point(LinearModel model, double[] values, double @Nullable [] duals) {
    this.model = model;
    this.values = values;
    this.duals = duals;
  }

  /**
   * Returns the point with these values, by column. An integer variable within 1e-5 of a whole
   * number becomes that number, so rows are checked on the values that a user would act on.
   */
  public static Point of(LinearModel model, double... values) {
    requireLength("values", values, model.columnCount());
    double[] kept = new double[values.length];
    for (int j = 0; j < kept.length; j++) {
      double whole = Math.rint(values[j]);
      boolean snaps = model.isInteger(j) && Math.abs(values[j] - whole) <= INTEGRALITY;
      kept[j] = (snaps ? whole : values[j]) + 0.0; // Adding zero turns -0.0 into 0.0.
    }
    return new Point(model, kept, null);
  }

  /** Returns this point with duals, by row. */
  public Point withDuals(double... duals) {
    requireLength("duals", duals, model.rowCount());
    return new Point(model, values, Arrays.stream(duals).map(y -> y + 0.0).toArray());
  }

  /** Returns the model that this is a point of. */
  public LinearModel model() {
    return model;
  }

  /** Returns a column's value. */
  public double value(int column) {
    return values[column];
  }

  /** Returns the value of a variable, or of any expression. */
  public double value(Expression expression) {
    double[] total = {0};
    double constant =
        expression.expand(
            (owner, column, a) -> total[0] += a * values[model.scope().column(owner, column)]);
    return constant + total[0];
  }

  /** Returns the values of some variables by key, in the keys' order. */
  public <K> Map<K, Double> values(KeyedVariables<K> variables) {
    return variables.values(this);
  }

  /** Returns the objective's value, with its constant. */
  public double objective() {
    double total = model.constant();
    for (int j = 0; j < values.length; j++) {
      total += model.cost(j) * values[j];
    }
    return total;
  }

  /** Returns the value of a row's terms. */
  public double activity(int row) {
    double total = 0;
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      total += model.coefficient(k) * values[model.column(k)];
    }
    return total;
  }

  /** Returns whether this point has duals and reduced costs. */
  public boolean hasDuals() {
    return duals != null;
  }

  /** Returns a row's dual, or throws {@link IllegalStateException} if there are none. */
  public double dual(int row) {
    if (duals == null) {
      throw new IllegalStateException("this answer has no duals; solve an LP with glop or clp");
    }
    return duals[row];
  }

  /** Returns a row's dual, or throws {@link IllegalStateException} if there are none. */
  public double dual(Row row) {
    return dual(model.scope().row(row.owner(), row.index()));
  }

  /** Computes the reduced costs from the duals, by column. */
  public double[] reducedCosts() {
    double[] reduced = new double[values.length];
    Arrays.setAll(reduced, model::cost);
    for (int i = 0; i < model.rowCount(); i++) {
      double dual = dual(i);
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        reduced[model.column(k)] -= model.coefficient(k) * dual;
      }
    }
    return reduced;
  }

  private static void requireLength(String what, double[] given, int needed) {
    if (given.length != needed) {
      throw new IllegalArgumentException(given.length + " " + what + " for a model with " + needed);
    }
  }
}
