package org.upkeep.upgrade.internal;

import static org.upkeep.support.Numbers.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.upgrade.PerformanceUpgrade;

/**
 * The times at which floors hold and actions are taken: steps 0 to {@code last}.
 *
 * @param timeStep the length of a step
 * @param last the step of the horizon
 */
public record Grid(double timeStep, int last) {
  private static final int MOST_STEPS = 1_000_000;

  /** Lets 0.0833333333 stand for a twelfth. */
  private static final double ROUNDING = 1e-8;

  private static final MathContext DIGITS = new MathContext(15);

  /** Returns the grid, or refuses a horizon that is no multiple of the step. */
  public static Grid of(double horizon, double timeStep) {
    double steps = horizon / timeStep;
    if (steps > MOST_STEPS + 0.5) {
      throw Require.invalid(
          "timeStep",
          "is %s, which makes more than %s steps; use %s or more"
              .formatted(
                  exact(timeStep), Numbers.grouped(MOST_STEPS), exact(horizon / MOST_STEPS)));
    }
    var grid = new Grid(timeStep, (int) Math.round(steps));
    if (grid.last == 0 || !isWhole(steps)) {
      int below = (int) steps;
      throw Require.invalid(
          "horizon",
          "is %s, which is no multiple of timeStep %s; use %s%s, or another step"
              .formatted(
                  exact(horizon),
                  exact(timeStep),
                  below == 0 ? "" : exact(grid.time(below)) + " or ",
                  exact(grid.time(below + 1))));
    }
    return grid;
  }

  static Grid of(PerformanceUpgrade problem) {
    return of(problem.horizon(), problem.timeStep());
  }

  /** Returns a step's time as a person would write it: 0.35, and not 0.35000000000000003. */
  double time(int step) {
    return BigDecimal.valueOf(timeStep).multiply(BigDecimal.valueOf(step), DIGITS).doubleValue();
  }

  /** Returns the step at a time, if there is one. */
  OptionalInt stepAt(double time) {
    double steps = time / timeStep;
    long step = Math.round(steps);
    return isWhole(steps) && step >= 0 && step <= last
        ? OptionalInt.of((int) step)
        : OptionalInt.empty();
  }

  private static boolean isWhole(double steps) {
    return Math.abs(steps - Math.rint(steps)) <= ROUNDING * Math.max(1, steps);
  }
}
