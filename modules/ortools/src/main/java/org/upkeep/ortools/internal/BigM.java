package org.upkeep.ortools.internal;

import java.util.Optional;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;

/**
 * Finds a row in which an integer's tolerance is worth a good part of another variable. CBC and
 * HiGHS then take a fraction for zero, find that the rounded point breaks the row, and drop the
 * whole node: the optimum that they report is feasible, passes every check, and is wrong.
 */
final class BigM {
  /** The most of another variable that an integer's tolerance may be worth. */
  private static final double LEAK = 0.1;

  private BigM() {}

  /** Returns why a solver with this integrality tolerance cannot be trusted on the model. */
  static Optional<String> refusal(String solver, LinearModel model, double tolerance) {
    double limit = Math.rint(LEAK / tolerance);
    for (int i = 0; i < model.rowCount(); i++) {
      double largestInteger = 0;
      double smallest = Double.POSITIVE_INFINITY;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        double size = Math.abs(model.coefficient(k));
        smallest = Math.min(smallest, size);
        largestInteger = Math.max(largestInteger, model.isInteger(model.column(k)) ? size : 0);
      }
      if (largestInteger > limit * smallest) {
        return Optional.of(
            "%s gives wrong optima with a big M above %s, as in row %s; lower it, or use scip"
                .formatted(solver, Numbers.grouped(limit), model.describeRow(i)));
      }
    }
    return Optional.empty();
  }
}
