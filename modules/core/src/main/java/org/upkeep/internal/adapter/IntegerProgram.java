package org.upkeep.internal.adapter;

import java.util.Optional;
import org.upkeep.internal.Numbers;
import org.upkeep.linear.LinearModel;

/**
 * A program of integers only, with the tightest bounds that its rows give by propagation. Solvers
 * that work on finite domains start from this, and never from a cap of their own.
 */
public final class IntegerProgram {
  /** Each round costs one pass over the matrix. Stopping early leaves bounds loose, but true. */
  private static final int MOST_ROUNDS = 200;

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private boolean empty;

  /** Derives the bounds. */
  public IntegerProgram(Program program) {
    this.program = program;
    LinearModel model = program.model();
    lower = new double[model.columnCount()];
    upper = new double[model.columnCount()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
      empty |= lower[j] > upper[j];
    }
    boolean changed = true;
    for (int round = 0; changed && !empty && round < MOST_ROUNDS; round++) {
      changed = false;
      for (int n = 0; n < model.rowCount() && !empty; n++) {
        int row = round % 2 == 0 ? n : model.rowCount() - 1 - n;
        changed |= tighten(row, 1, program.rowUpper(row));
        changed |= tighten(row, -1, -program.rowLower(row));
      }
    }
  }

  public Program program() {
    return program;
  }

  /** Returns whether propagation alone shows that there is no point. */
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
  public Optional<String> refusal(String solver, double limit) {
    for (int j = 0; j < lower.length && !empty; j++) {
      if (lower[j] < -limit || upper[j] > limit) {
        return Optional.of(
            "%s needs every variable within %s of zero, and no bound or row keeps %s there"
                .formatted(solver, Numbers.grouped(limit), program.model().describeColumn(j)));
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

  /** Applies {@code sign * row <= side}, and returns whether a bound moved. */
  private boolean tighten(int row, int sign, double side) {
    if (side == Double.POSITIVE_INFINITY) {
      return false;
    }
    LinearModel model = program.model();
    double least = 0;
    double magnitude = Math.abs(side);
    int endless = 0;
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      double term = leastTerm(sign * program.coefficient(row, k), model.column(k));
      if (Double.isInfinite(term)) {
        endless++;
      } else {
        least += term;
        magnitude += Math.abs(term);
      }
    }
    double room = side - least + slack(magnitude);
    empty |= endless == 0 && room < 0;
    boolean changed = false;
    for (int k = model.rowStart(row); k < model.rowEnd(row) && endless <= 1 && !empty; k++) {
      double a = sign * program.coefficient(row, k);
      double term = leastTerm(a, model.column(k));
      if (endless == 0 || Double.isInfinite(term)) {
        changed |= limit(model.column(k), a, endless == 0 ? room + term : room);
      }
    }
    return changed;
  }

  private double leastTerm(double a, int column) {
    return a * (a > 0 ? lower[column] : upper[column]);
  }

  /** Applies {@code a * x <= most}. */
  private boolean limit(int column, double a, double most) {
    boolean moved;
    if (a > 0) {
      moved = Math.floor(most / a) < upper[column];
      upper[column] = Math.min(upper[column], Math.floor(most / a));
    } else {
      moved = Math.ceil(most / a) > lower[column];
      lower[column] = Math.max(lower[column], Math.ceil(most / a));
    }
    empty |= lower[column] > upper[column];
    return moved;
  }
}
