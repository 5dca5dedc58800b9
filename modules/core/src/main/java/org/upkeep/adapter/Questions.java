package org.upkeep.adapter;

import java.util.function.DoubleUnaryOperator;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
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

  /** Which direction, within the unit box, can be followed for ever and improves the most? */
  static LinearModel steepestRay(LinearModel model) {
    ModelBuilder question = LinearModel.builder(model.name());
    Variables ray = question.reals("ray", model.columnCount());
    var slope = new Sum();
    DoubleUnaryOperator step = bound -> Double.isFinite(bound) ? 0 : Math.signum(bound);
    for (int j = 0; j < model.columnCount(); j++) {
      double lower = step.applyAsDouble(model.lower(j));
      double upper = step.applyAsDouble(model.upper(j));
      question.bound(ray.at(j), lower, upper);
      slope.add(lower < upper ? model.sense().sign() * model.cost(j) : 0, ray.at(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double lower = Double.isFinite(model.rowLower(i)) ? 0 : -INFINITY;
      double upper = Double.isFinite(model.rowUpper(i)) ? 0 : INFINITY;
      var rate = new Sum();
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        rate.add(model.coefficient(k), ray.at(model.column(k)));
      }
      question.require("row", i, rate.between(lower, upper));
    }
    question.minimize(slope);
    return question.build();
  }
}
