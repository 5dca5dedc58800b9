package org.upkeep.upgrade.internal.formulation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.upkeep.upgrade.PerformanceUpgrade;

/**
 * The times at which floors hold and actions are taken: steps 0 to {@code last}.
 *
 * @param timeStep the length of a step
 * @param last the step of the horizon
 */
record Grid(double timeStep, int last) {
  private static final MathContext DIGITS = new MathContext(15);

  static Grid of(PerformanceUpgrade problem) {
    return new Grid(problem.timeStep(), (int) Math.round(problem.horizon() / problem.timeStep()));
  }

  /** Returns a step's time as a person would write it: 0.35, and not 0.35000000000000003. */
  double time(int step) {
    return BigDecimal.valueOf(timeStep).multiply(BigDecimal.valueOf(step), DIGITS).doubleValue();
  }
}
