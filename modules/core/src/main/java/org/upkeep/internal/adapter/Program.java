package org.upkeep.internal.adapter;

import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * A model as a library should see it: minimised, with whole bounds on its integers, and with rows
 * and costs at the sizes that absolute tolerances are made for. Every factor is a power of two, so
 * no digit changes. It is a view: the matrix is not copied.
 */
public final class Program {
  /** Libraries take a bound of this size for infinity, or refuse it. */
  private static final double HUGE = 1e20;

  /** How far short of a whole number a bound may fall, as 0.3 / 0.1 does, and still admit it. */
  private static final double SLIP = 1e-9;

  /** A row of integers is scaled down only this far, since the check allows it almost no miss. */
  private static final double LARGE_COEFFICIENT = 0x1p20;

  /** A constant beyond this size has no more to tell a library about the relative gap. */
  private static final double LARGEST_OFFSET = 1e15;

  private final LinearModel model;
  private final double costFactor;
  private final double[] rowFactors;

  /** Views a model with its objective multiplied by {@code costScale}, a power of two. */
  public Program(LinearModel model, double costScale) {
    this.model = model;
    this.costFactor = model.sense().sign() * costScale;
    this.rowFactors = new double[model.rowCount()];
    for (int i = 0; i < rowFactors.length; i++) {
      rowFactors[i] = rowFactor(model, i);
    }
  }

  /** Views a model with its objective at the scale that suits most libraries. */
  public static Program of(LinearModel model) {
    return new Program(model, CostScale.initial(model));
  }

  /** Returns the model, for its counts and the pattern of its matrix. */
  public LinearModel model() {
    return model;
  }

  public double lower(int column) {
    double lower = model.lower(column);
    return relaxedLower(model.isInteger(column) ? Math.ceil(lower - SLIP) + 0.0 : lower);
  }

  public double upper(int column) {
    double upper = model.upper(column);
    return relaxedUpper(model.isInteger(column) ? Math.floor(upper + SLIP) : upper);
  }

  public double cost(int column) {
    return costFactor * model.cost(column);
  }

  /** Returns the objective's constant. */
  public double offset() {
    return Math.max(-LARGEST_OFFSET, Math.min(LARGEST_OFFSET, costFactor * model.constant()));
  }

  /** A row with no variable is free here; {@link Inspection} judges its sides. */
  public double rowLower(int row) {
    return isEmpty(row)
        ? Double.NEGATIVE_INFINITY
        : relaxedLower(rowFactors[row] * model.rowLower(row));
  }

  public double rowUpper(int row) {
    return isEmpty(row)
        ? Double.POSITIVE_INFINITY
        : relaxedUpper(rowFactors[row] * model.rowUpper(row));
  }

  public double coefficient(int row, int entry) {
    return rowFactors[row] * model.coefficient(entry);
  }

  /** Returns a value of this program's objective, offset included, in the model's terms. */
  public double modelObjective(double value) {
    return (value - offset()) / costFactor + model.constant();
  }

  /** Returns a point with this program's duals, in the model's terms. */
  public Point withDuals(Point point, double[] duals) {
    double[] converted = new double[duals.length];
    for (int i = 0; i < duals.length; i++) {
      converted[i] = duals[i] * rowFactors[i] / costFactor;
    }
    return point.withDuals(converted);
  }

  /** Returns a library's claim about a point, whose objective is in this program's terms. */
  public Answer<Point> claim(Point point, double objective, boolean proved) {
    double value = modelObjective(objective);
    return proved ? Answer.optimal(point, value) : Answer.feasible(point, value);
  }

  double costScale() {
    return Math.abs(costFactor);
  }

  /** Returns the power of two that brings {@code size} to between {@code target} and twice that. */
  static double factor(double size, double target) {
    return Math.scalb(1.0, Math.min(1000, Math.getExponent(target) - Math.getExponent(size)));
  }

  private boolean isEmpty(int row) {
    return model.rowStart(row) == model.rowEnd(row);
  }

  private static double rowFactor(LinearModel model, int row) {
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    double ceiling = LARGE_COEFFICIENT;
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      double size = Math.abs(model.coefficient(k));
      largest = Math.max(largest, size);
      smallest = Math.min(smallest, size);
      ceiling = model.isInteger(model.column(k)) ? ceiling : 1;
    }
    if (largest < 1) {
      return largest == 0 ? 1 : factor(largest, 1);
    }
    return smallest > ceiling ? factor(smallest, ceiling) : 1;
  }

  /** Dropping a bound is safe: the point, or the ray, is checked against the model's own. */
  private static double relaxedLower(double lower) {
    return lower <= -HUGE ? Double.NEGATIVE_INFINITY : lower;
  }

  private static double relaxedUpper(double upper) {
    return upper >= HUGE ? Double.POSITIVE_INFINITY : upper;
  }
}
