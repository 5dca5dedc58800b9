package org.upkeep.adapter;

import java.util.Arrays;
import org.upkeep.Progress;
import org.upkeep.Start;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * A model as a library should see it: minimised, with whole bounds on its integers, and with rows,
 * columns and costs at the sizes that absolute tolerances are made for. Every factor is a power of
 * two, so no digit changes. It is a view: the matrix is not copied.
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

  /** Libraries drop an entry near 1e-9, so a column is scaled to keep its entries above this. */
  private static final double LEAST_ENTRY = 0x1p-24;

  private final LinearModel model;
  private final double costFactor;
  private final double[] rowFactors;

  /**
   * By column: the model's units in one of this program's. Always 1 for an integer, and in a model
   * with constructs.
   */
  private final double[] units;

  /** Views a model with its objective multiplied by {@code costScale}, a power of two. */
  public Program(LinearModel model, double costScale) {
    this.model = model;
    this.costFactor = model.sense().sign() * costScale;
    this.rowFactors = new double[model.rowCount()];
    for (int i = 0; i < rowFactors.length; i++) {
      rowFactors[i] = rowFactor(model, i);
    }
    this.units = units(model, rowFactors);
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
    return relaxedLower(
        model.isInteger(column) ? Math.ceil(lower - SLIP) + 0.0 : lower / units[column]);
  }

  public double upper(int column) {
    double upper = model.upper(column);
    return relaxedUpper(model.isInteger(column) ? Math.floor(upper + SLIP) : upper / units[column]);
  }

  public double cost(int column) {
    return costFactor * model.cost(column) * units[column];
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
    return rowFactors[row] * model.coefficient(entry) * units[model.column(entry)];
  }

  /** Returns the model's point that has these values in this program. */
  public Point point(double[] values) {
    double[] converted = new double[values.length];
    Arrays.setAll(converted, j -> values[j] * units[j]);
    return Point.of(model, converted);
  }

  /** Returns the value in this program of a column at a point of the model. */
  public double value(Point point, int column) {
    return point.value(column) / units[column];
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

  /** Reports a search's progress, from a bound and a best cost in this program's terms. */
  public void report(Progress progress, long nodes, double bound, double cost) {
    double safe =
        modelObjective(bound <= -HUGE ? Double.NEGATIVE_INFINITY : bound - CostScale.TOLERANCE);
    double best = modelObjective(cost >= HUGE ? Double.POSITIVE_INFINITY : cost);
    progress.report(nodes, costFactor > 0 ? safe : best, costFactor > 0 ? best : safe);
  }

  /** Returns a point's values in this program, by column. */
  public double[] values(Point point) {
    double[] values = new double[units.length];
    Arrays.setAll(values, j -> value(point, j));
    return values;
  }

  /** Returns a start's values in this program, by column, with NaN for each that it leaves open. */
  public double[] values(Start start) {
    double[] values = start.valuesIn(model);
    Arrays.setAll(values, j -> values[j] / units[j]);
    return values;
  }

  /** Returns what the model's objective was multiplied by, which is negative for a maximum. */
  public double costFactor() {
    return costFactor;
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

  /**
   * A tiny entry matters only if its column's values can be large, and the column's bounds and its
   * other entries show how large. To scale further would only loosen the tolerances.
   */
  private static double[] units(LinearModel model, double[] rowFactors) {
    double[] smallest = new double[model.columnCount()];
    double[] reach = new double[model.columnCount()];
    Arrays.fill(smallest, LEAST_ENTRY);
    for (int i = 0; i < model.rowCount(); i++) {
      double side = Math.max(1, rowFactors[i] * finiteSize(model.rowLower(i), model.rowUpper(i)));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        int j = model.column(k);
        double size = rowFactors[i] * Math.abs(model.coefficient(k));
        smallest[j] = Math.min(smallest[j], size);
        reach[j] = size < LEAST_ENTRY ? reach[j] : Math.max(reach[j], side / size);
      }
    }
    double[] units = new double[model.columnCount()];
    for (int j = 0; j < units.length; j++) {
      double lower = model.lower(j);
      double upper = model.upper(j);
      double largest =
          Double.isFinite(upper - lower)
              ? finiteSize(lower, upper)
              : reach[j] > 0 ? reach[j] : HUGE;
      double wanted = Math.min(factor(smallest[j], LEAST_ENTRY), factor(1, largest));
      units[j] = model.isInteger(j) || !model.constructs().isEmpty() ? 1 : Math.max(1, wanted);
    }
    return units;
  }

  private static double finiteSize(double lower, double upper) {
    return Math.max(
        Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
  }

  /** Dropping a bound is safe: the point, or the ray, is checked against the model's own. */
  private static double relaxedLower(double lower) {
    return lower <= -HUGE ? Double.NEGATIVE_INFINITY : lower;
  }

  private static double relaxedUpper(double upper) {
    return upper >= HUGE ? Double.POSITIVE_INFINITY : upper;
  }
}
