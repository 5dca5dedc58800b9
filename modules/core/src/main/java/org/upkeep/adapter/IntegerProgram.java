package org.upkeep.adapter;

import java.util.Arrays;
import java.util.Optional;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;

/**
 * A program of integers only, with bounds that provably keep an optimum. Solvers that work on
 * finite domains start from this, and never from a cap of their own.
 *
 * <p>Bounds come from two arguments: a row rules out the values that its other terms cannot make up
 * for, and a variable need not go past the value at which it satisfies its rows alone, if going on
 * saves nothing.
 */
public final class IntegerProgram {
  /** Each round costs one pass over the matrix. Stopping early leaves bounds loose, but true. */
  private static final int MOST_ROUNDS = 200;

  private final Program program;
  private final LinearModel model;
  private final double[] lower;
  private final double[] upper;
  private boolean empty;

  /**
   * A sum of terms, some of which may have no end.
   *
   * @param finite the sum of the others
   * @param magnitude the sum of their sizes
   * @param endless how many terms are infinite
   */
  private record Least(double finite, double magnitude, int endless) {
    /** Returns the sum without one of its terms. */
    double without(double term) {
      if (Double.isInfinite(term)) {
        return endless == 1 ? finite : Double.NEGATIVE_INFINITY;
      }
      return endless == 0 ? finite - term : Double.NEGATIVE_INFINITY;
    }
  }

  /** Derives the bounds. */
  public IntegerProgram(Program program) {
    this.program = program;
    this.model = program.model();
    lower = new double[model.columnCount()];
    upper = new double[model.columnCount()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
      empty |= lower[j] > upper[j];
    }
    boolean changed = true;
    for (int round = 0; changed && !empty && round < MOST_ROUNDS; round++) {
      changed = propagate(round % 2 == 1);
      changed |= !empty && dropDominated(1, lower, upper);
      changed |= !empty && dropDominated(-1, upper, lower);
    }
  }

  public Program program() {
    return program;
  }

  /** Returns whether the bounds alone show that there is no point. */
  public boolean isEmpty() {
    return empty;
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }

  /** Returns why a solver whose values stay within {@code limit} cannot take the program. */
  Optional<String> refusal(String solver, double limit) {
    for (int j = 0; j < lower.length && !empty; j++) {
      if (lower[j] < -limit || upper[j] > limit) {
        return Optional.of(
            "%s needs bounds within %s of zero, and none follow from the model for %s"
                .formatted(solver, Numbers.rounded(limit, 1), model.describeColumn(j)));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns how far a row may be missed: enough for the rounding in data such as 0.1 + 0.2 = 0.3,
   * and well within what the check allows.
   *
   * @param magnitude the total size of the row's terms
   */
  public static double slack(double magnitude) {
    return 1e-9 + 1e-14 * magnitude;
  }

  private boolean propagate(boolean backwards) {
    boolean changed = false;
    for (int n = 0; n < model.rowCount() && !empty; n++) {
      int row = backwards ? model.rowCount() - 1 - n : n;
      changed |= tighten(row, 1);
      changed |= tighten(row, -1);
    }
    return changed;
  }

  /** Applies {@code sign * row <= side}, and returns whether a bound moved. */
  private boolean tighten(int row, int sign) {
    double side = side(row, sign);
    if (side == Double.POSITIVE_INFINITY) {
      return false;
    }
    Least least = least(row, sign);
    double most = side + slack(least.magnitude() + Math.abs(side));
    empty |= least.without(0) > most;
    boolean changed = false;
    for (int k = model.rowStart(row); k < model.rowEnd(row) && !empty; k++) {
      int j = model.column(k);
      double a = sign * program.coefficient(row, k);
      double limit = (most - least.without(leastTerm(a, j))) / a;
      if (a > 0 && Math.floor(limit) < upper[j]) {
        upper[j] = Math.floor(limit);
        changed = true;
      } else if (a < 0 && Math.ceil(limit) > lower[j]) {
        lower[j] = Math.ceil(limit);
        changed = true;
      }
      empty |= lower[j] > upper[j];
    }
    return changed;
  }

  /**
   * Cuts each {@code far} bound back to where going further in this direction helps no row and no
   * cost. Any point can be moved back there, one variable at a time, and be no worse.
   */
  private boolean dropDominated(int direction, double[] near, double[] far) {
    double[] enough = new double[near.length];
    Arrays.setAll(enough, j -> direction * near[j]);
    for (int row = 0; row < model.rowCount(); row++) {
      raiseToSatisfy(enough, direction, row, 1);
      raiseToSatisfy(enough, direction, row, -1);
    }
    boolean changed = false;
    for (int j = 0; j < near.length; j++) {
      boolean cuts = Double.isFinite(enough[j]) && enough[j] < direction * far[j];
      if (cuts && direction * program.cost(j) >= 0) {
        far[j] = direction * enough[j];
        changed = true;
      }
    }
    return changed;
  }

  /** Raises each variable that helps {@code sign * row <= side} to where it suffices alone. */
  private void raiseToSatisfy(double[] enough, int direction, int row, int sign) {
    double side = side(row, sign);
    if (side == Double.POSITIVE_INFINITY) {
      return;
    }
    Least negated = least(row, -sign);
    double rounding = 1e-14 * (negated.magnitude() + Math.abs(side));
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      int j = model.column(k);
      double a = sign * program.coefficient(row, k);
      if (direction * a < 0) {
        double mostOfOthers = -negated.without(leastTerm(-a, j));
        enough[j] = Math.max(enough[j], Math.ceil((mostOfOthers - side + rounding) / Math.abs(a)));
      }
    }
  }

  private double side(int row, int sign) {
    return sign > 0 ? program.rowUpper(row) : -program.rowLower(row);
  }

  private Least least(int row, int sign) {
    double finite = 0;
    double magnitude = 0;
    int endless = 0;
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      double term = leastTerm(sign * program.coefficient(row, k), model.column(k));
      if (Double.isInfinite(term)) {
        endless++;
      } else {
        finite += term;
        magnitude += Math.abs(term);
      }
    }
    return new Least(finite, magnitude, endless);
  }

  private double leastTerm(double a, int column) {
    return a * (a > 0 ? lower[column] : upper[column]);
  }
}
