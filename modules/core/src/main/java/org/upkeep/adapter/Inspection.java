package org.upkeep.adapter;

import static org.upkeep.support.Numbers.exact;

import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/** What can be read off a model with no solver. These are the cases on which libraries differ. */
final class Inspection {
  private Inspection() {}

  /** Returns the answer to a model with crossed bounds, or with no entry in its matrix. */
  static Optional<Answer<Point>> answer(Program program) {
    Optional<String> contradiction = contradiction(program);
    if (contradiction.isPresent()) {
      return contradiction.map(Answer.<Point>infeasible()::withMessage);
    }
    LinearModel model = program.model();
    return model.nonzeroCount() == 0 && model.constructs().isEmpty()
        ? Optional.of(columnByColumn(program))
        : Optional.empty();
  }

  /** Returns the best objective that the variables' own bounds allow, which may be infinite. */
  static double boxBound(LinearModel model) {
    double total = model.constant();
    for (int j = 0; j < model.columnCount(); j++) {
      double cost = model.cost(j);
      if (cost != 0) {
        total += cost * (model.sense().sign() * cost > 0 ? model.lower(j) : model.upper(j));
      }
    }
    return total;
  }

  private static Optional<String> contradiction(Program program) {
    LinearModel model = program.model();
    for (int j = 0; j < model.columnCount(); j++) {
      if (program.lower(j) > program.upper(j)) {
        String what = model.describeColumn(j) + (model.isInteger(j) ? ", a whole number," : "");
        return Optional.of(crossed(what, model.lower(j), model.upper(j)));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double lower = model.rowLower(i);
      double upper = model.rowUpper(i);
      if (lower > upper) {
        return Optional.of(crossed("row " + model.describeRow(i), lower, upper));
      }
      if (model.rowStart(i) == model.rowEnd(i)
          && Math.max(lower, -upper) > LinearCheck.EMPTY_ROW_TOLERANCE) {
        return Optional.of("row " + model.describeRow(i) + " has no variable, and excludes 0");
      }
      if (stepsOverSides(model, i)) {
        return Optional.of("no whole numbers satisfy row " + model.describeRow(i));
      }
    }
    return Optional.empty();
  }

  /** Branching never settles a row like 2x - 2y = 1 when its variables have no bounds. */
  private static boolean stepsOverSides(LinearModel model, int row) {
    double lower = model.rowLower(row);
    double upper = model.rowUpper(row);
    if (Double.isInfinite(upper - lower)) {
      return false;
    }
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      if (!model.isInteger(model.column(k))) {
        return false;
      }
    }
    double step =
        Decimals.commonStep(
            IntStream.range(model.rowStart(row), model.rowEnd(row))
                .mapToDouble(model::coefficient)
                .toArray());
    double slack = 1e-3 + 1e-12 * Math.max(-lower, upper) / step;
    return step > 0 && Math.ceil(lower / step - slack) > Math.floor(upper / step + slack);
  }

  private static String crossed(String what, double lower, double upper) {
    return what + " cannot be at least " + exact(lower) + " and at most " + exact(upper);
  }

  private static Answer<Point> columnByColumn(Program program) {
    LinearModel model = program.model();
    if (!Double.isFinite(boxBound(model))) {
      return Answer.unbounded();
    }
    double[] values = new double[model.columnCount()];
    for (int j = 0; j < values.length; j++) {
      double lower = Math.max(program.lower(j), Math.floor(model.lower(j)));
      double upper = Math.min(program.upper(j), Math.ceil(model.upper(j)));
      double cost = model.sense().sign() * model.cost(j);
      values[j] = cost > 0 ? lower : cost < 0 ? upper : Math.max(lower, Math.min(upper, 0));
    }
    Point point = Point.of(model, values);
    if (model.integerCount() == 0) {
      point = point.withDuals(new double[model.rowCount()]);
    }
    return Answer.optimal(point, point.objective()).withBound(point.objective());
  }
}
