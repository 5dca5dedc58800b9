package org.upkeep.internal.check;

import static org.upkeep.support.Numbers.exact;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.Options;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/** Checks a solver's claim about a linear model, with nothing but the model and arithmetic. */
public final class LinearCheck {
  /** How far from zero the sides of a row with no variable may be, through rounding. */
  public static final double EMPTY_ROW_TOLERANCE = 1e-9;

  /** Stands in for {@link #FEASIBILITY} in evidence that overrules a solver. */
  private static final double CLOSE = 1e-9;

  /** Relative to the size of a variable, or the scale of a row. */
  private static final double FEASIBILITY = 1e-6;

  /** Relative to the terms of a reduced cost, or of the objective. */
  private static final double OPTIMALITY = 1e-6;

  /** A multiplier this small beside the largest cost is noise. */
  private static final double NOISE = 1e-8;

  private static final int MOST_FAULTS = 20;

  private LinearCheck() {}

  /** Returns what is wrong with the claim: bounds, integrality, rows, objective, then duals. */
  public static List<String> faults(LinearModel model, Answer.Found<Point> claim, Options options) {
    Point point = claim.point();
    if (point.model() != model) {
      return List.of("the point belongs to another model");
    }
    List<String> faults = violations(point);
    if (!faults.isEmpty()) {
      return faults;
    }
    double objective = point.objective();
    double noise = Tolerances.noise(objectiveMagnitude(point));
    if (!(Math.abs(objective - claim.objective()) <= OPTIMALITY * Math.abs(objective) + noise)) {
      return List.of(
          "the objective is said to be "
              + exact(claim.objective())
              + ", but the point gives "
              + exact(objective));
    }
    if (claim.proved() && point.hasDuals()) {
      return dualFaults(point, Math.max(options.gap(), OPTIMALITY) * Math.abs(objective) + noise);
    }
    return List.of();
  }

  /**
   * Returns the first few bounds, integrality conditions, rows and constructs that the point
   * breaks.
   */
  public static List<String> violations(Point point) {
    LinearModel model = point.model();
    var faults = new ArrayList<String>();
    for (int j = 0; j < model.columnCount() && faults.size() < MOST_FAULTS; j++) {
      double x = point.value(j);
      double tolerance = FEASIBILITY * (model.isInteger(j) ? 1 : Math.max(1, Math.abs(x)));
      if (!Double.isFinite(x)) {
        faults.add(model.describeColumn(j) + " is not a finite number");
      } else if (x < model.lower(j) - tolerance || x > model.upper(j) + tolerance) {
        faults.add(outside(model.describeColumn(j), x, model.lower(j), model.upper(j)));
      } else if (model.isInteger(j) && x != Math.rint(x)) {
        faults.add(model.describeColumn(j) + " is " + exact(x) + ", not a whole number");
      }
    }
    for (int i = 0; i < model.rowCount() && faults.size() < MOST_FAULTS; i++) {
      double activity = point.activity(i);
      double tolerance = rowTolerance(point, i, FEASIBILITY);
      if (activity < model.rowLower(i) - tolerance || activity > model.rowUpper(i) + tolerance) {
        faults.add(
            outside("row " + model.describeRow(i), activity, model.rowLower(i), model.rowUpper(i)));
      }
    }
    model.constructs().stream()
        .flatMap(each -> ConstructCheck.fault(each, point, FEASIBILITY).stream())
        .limit(MOST_FAULTS - faults.size())
        .forEach(faults::add);
    return faults;
  }

  /** Returns whether the point misses no row by more than rounding can explain. */
  public static boolean keepsRowsClosely(Point point) {
    LinearModel model = point.model();
    for (int i = 0; i < model.rowCount(); i++) {
      double activity = point.activity(i);
      double miss = Math.max(model.rowLower(i) - activity, activity - model.rowUpper(i));
      if (!(miss <= rowTolerance(point, i, CLOSE))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the objective improves along a direction that no bound or row ever stops. A row
   * is judged against its own terms alone, since any miss grows without end along the ray.
   */
  public static boolean isImprovingRay(Point ray) {
    LinearModel model = ray.model();
    double slope = 0;
    double slopeMagnitude = 0;
    for (int j = 0; j < model.columnCount(); j++) {
      if (isStopped(ray.value(j), 0, model.lower(j), model.upper(j))) {
        return false;
      }
      slope += model.sense().sign() * model.cost(j) * ray.value(j);
      slopeMagnitude += Math.abs(model.cost(j) * ray.value(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double magnitude = 0;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        magnitude += Math.abs(model.coefficient(k) * ray.value(model.column(k)));
      }
      if (isStopped(ray.activity(i), CLOSE * magnitude, model.rowLower(i), model.rowUpper(i))) {
        return false;
      }
    }
    return slope < -NOISE * slopeMagnitude;
  }

  private static boolean isStopped(double rate, double tolerance, double lower, double upper) {
    return Math.abs(rate) > tolerance && Double.isFinite(rate > 0 ? upper : lower);
  }

  /** Returns the sum of the sizes of the objective's terms, which sets its rounding error. */
  public static double objectiveMagnitude(Point point) {
    LinearModel model = point.model();
    double total = Math.abs(model.constant());
    double smallestCost = Double.POSITIVE_INFINITY;
    for (int j = 0; j < model.columnCount(); j++) {
      total += Math.abs(model.cost(j) * point.value(j));
      if (model.cost(j) != 0) {
        smallestCost = Math.min(smallestCost, Math.abs(model.cost(j)));
      }
    }
    return Math.max(total, Math.min(1, smallestCost));
  }

  /**
   * By weak duality, no point beats this one by more than the sum over rows and columns of
   * multiplier times distance to the bound that the multiplier's sign points at.
   */
  private static List<String> dualFaults(Point point, double allowedGap) {
    LinearModel model = point.model();
    double sign = model.sense().sign();
    double[] reduced = point.reducedCosts();
    double[] magnitude = new double[reduced.length];
    double largestCost = 0;
    for (int j = 0; j < reduced.length; j++) {
      magnitude[j] = Math.abs(model.cost(j));
      largestCost = Math.max(largestCost, magnitude[j]);
    }
    double noise = NOISE * (largestCost == 0 ? 1 : largestCost);
    double gap = 0;
    for (int i = 0; i < model.rowCount(); i++) {
      double y = point.dual(i);
      double largestTerm = 0;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        double term = Math.abs(model.coefficient(k) * y);
        magnitude[model.column(k)] += term;
        largestTerm = Math.max(largestTerm, term);
      }
      double room = room(sign * y, point.activity(i), model.rowLower(i), model.rowUpper(i));
      if (Double.isFinite(room)) {
        gap += room;
      } else if (!(largestTerm <= noise) || Double.isNaN(y)) {
        return List.of("the dual of " + model.describeRow(i) + " cannot be " + exact(y));
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      if (Math.abs(reduced[j]) > OPTIMALITY * magnitude[j] + noise) {
        double room = room(sign * reduced[j], point.value(j), model.lower(j), model.upper(j));
        if (!Double.isFinite(room)) {
          return List.of(
              "the reduced cost of " + model.describeColumn(j) + " cannot be " + exact(reduced[j]));
        }
        gap += room;
      }
    }
    return gap <= allowedGap
        ? List.of()
        : List.of("the duals leave a gap of " + exact(gap) + ", so they do not prove the optimum");
  }

  private static double room(double multiplier, double value, double lower, double upper) {
    return multiplier == 0 ? 0 : multiplier * (value - (multiplier > 0 ? lower : upper));
  }

  static String outside(String what, double value, double lower, double upper) {
    String side = value < lower ? "below " + exact(lower) : "above " + exact(upper);
    return what + " is " + exact(value) + ", " + side;
  }

  private static double rowTolerance(Point point, int row, double relative) {
    LinearModel model = point.model();
    var scale = new RowScale();
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      scale.add(point, model.column(k), model.coefficient(k));
    }
    return scale.tolerance(relative);
  }
}
