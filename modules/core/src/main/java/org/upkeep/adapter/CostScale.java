package org.upkeep.adapter;

import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * Chooses the size at which a library sees the objective. Libraries prune and price with absolute
 * tolerances, up to 1e-5, so on a small enough objective they call any point optimal.
 */
final class CostScale {
  /** The largest absolute tolerance that any library applies to the objective. */
  static final double TOLERANCE = 1e-5;

  /** The size of objective at which branch and bound can tell apart values 1e-7 of it apart. */
  private static final double INTEGER_TARGET = 0x1p10;

  private static final double CONTINUOUS_TARGET = 1;

  /** How far below its target an objective may come out before the proof is doubted. */
  private static final double LEEWAY = 8;

  /** Costs above this size are scaled down at first. */
  private static final double COMFORTABLE = 0x1p24;

  /** No cost is scaled beyond this size, since libraries take 1e15 and more for infinity. */
  private static final double CEILING = 0x1p46;

  private CostScale() {}

  /** Returns the scale to try first, judging by the largest cost. */
  static double initial(LinearModel model) {
    double largest = largestCost(model);
    if (largest > COMFORTABLE) {
      return Program.factor(largest, COMFORTABLE);
    }
    return largest == 0 ? 1 : Math.max(1, Program.factor(largest, target(model)));
  }

  /** Returns whether the objective at this point is large enough to trust a proof about it. */
  static boolean resolves(double scale, Point point) {
    return scale * size(point) * LEEWAY >= target(point.model());
  }

  /** Returns the scale that suits the objective at this point, as far as the costs allow. */
  static double fitting(Point point) {
    LinearModel model = point.model();
    return Math.min(
        Program.factor(size(point), LEEWAY * target(model)),
        Program.factor(largestCost(model), CEILING));
  }

  /** Returns a stopped run's answer, with its bound lowered by what the library could not see. */
  static Answer<Point> withSafeBound(Program program, Answer.Found<Point> answer) {
    double unseen = program.model().sense().sign() * TOLERANCE / program.costScale();
    return answer.withBound(answer.bound().orElse(Double.NaN) - unseen);
  }

  private static double target(LinearModel model) {
    return model.integerCount() > 0 ? INTEGER_TARGET : CONTINUOUS_TARGET;
  }

  /** Where every term is zero, the smallest cost is the improvement that must not be missed. */
  private static double size(Point point) {
    LinearModel model = point.model();
    double total = Math.abs(model.constant());
    double smallest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < model.columnCount(); j++) {
      if (model.cost(j) != 0) {
        total += Math.abs(model.cost(j) * point.value(j));
        smallest = Math.min(smallest, Math.abs(model.cost(j)));
      }
    }
    return total > 1e-9 * smallest ? total : smallest;
  }

  private static double largestCost(LinearModel model) {
    double largest = 0;
    for (int j = 0; j < model.columnCount(); j++) {
      largest = Math.max(largest, Math.abs(model.cost(j)));
    }
    return largest;
  }
}
