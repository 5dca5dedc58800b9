package org.upkeep.internal.adapter;

import java.util.function.DoubleUnaryOperator;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;

/**
 * Models whose answers are evidence about another model. Each starts with that model's columns, in
 * their order.
 */
final class Questions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Questions() {}

  /** Is there any point? With no objective, a library cannot mistake unbounded for infeasible. */
  static LinearModel anyPoint(LinearModel model) {
    ModelBuilder question = model.toBuilder();
    question.minimize(Expression.constant(0));
    return question.build();
  }

  /** By how little can the rows of an LP be missed? This always has an optimum. */
  static LinearModel leastViolation(Program program) {
    LinearModel model = program.model();
    ModelBuilder question = LinearModel.builder(model.name());
    Variables x = question.reals("x", model.columnCount());
    for (int j = 0; j < model.columnCount(); j++) {
      question.bound(x.at(j), model.lower(j), model.upper(j));
    }
    Variables shortfall = question.reals("shortfall", model.rowCount());
    Variables excess = question.reals("excess", model.rowCount());
    for (int i = 0; i < model.rowCount(); i++) {
      Sum row = terms(program, i, x).add(shortfall.at(i)).add(-1, excess.at(i));
      question.require("row", i, row.between(program.rowLower(i), program.rowUpper(i)));
    }
    question.minimize(shortfall.sum().plus(excess.sum()));
    return question.build();
  }

  /** Which direction, within the unit box, can be followed for ever and improves the most? */
  static LinearModel steepestRay(Program program) {
    LinearModel model = program.model();
    ModelBuilder question = LinearModel.builder(model.name());
    Variables ray = question.reals("ray", model.columnCount());
    var slope = new Sum();
    DoubleUnaryOperator step = bound -> Double.isFinite(bound) ? 0 : Math.signum(bound);
    for (int j = 0; j < model.columnCount(); j++) {
      double lower = step.applyAsDouble(model.lower(j));
      double upper = step.applyAsDouble(model.upper(j));
      question.bound(ray.at(j), lower, upper);
      slope.add(lower < upper ? program.cost(j) : 0, ray.at(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double lower = Double.isFinite(model.rowLower(i)) ? 0 : -INFINITY;
      double upper = Double.isFinite(model.rowUpper(i)) ? 0 : INFINITY;
      question.require("row", i, terms(program, i, ray).between(lower, upper));
    }
    question.minimize(slope);
    return question.build();
  }

  /** What is best once the integers are rounded to, and fixed at, this point's values? */
  static LinearModel completion(Point point) {
    LinearModel model = point.model();
    ModelBuilder question = model.toBuilder();
    for (int j = 0; j < model.columnCount(); j++) {
      if (model.isInteger(j) && Double.isFinite(point.value(j))) {
        double whole = Math.rint(point.value(j));
        question.bound(model.variable(j), whole, whole);
      }
    }
    return question.build().relaxed();
  }

  /** Returns the values that the answer to a question gives to the model's own columns. */
  static Point restrict(Point answer, LinearModel model) {
    double[] values = new double[model.columnCount()];
    for (int j = 0; j < values.length; j++) {
      values[j] = answer.value(j);
    }
    return Point.of(model, values);
  }

  private static Sum terms(Program program, int row, Variables variables) {
    LinearModel model = program.model();
    var sum = new Sum();
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      sum.add(program.coefficient(row, k), variables.at(model.column(k)));
    }
    return sum;
  }
}
