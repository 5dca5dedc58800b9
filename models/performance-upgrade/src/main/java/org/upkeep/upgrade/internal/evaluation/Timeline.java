package org.upkeep.upgrade.internal.evaluation;

import static org.upkeep.support.Numbers.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.upgrade.PerformanceUpgrade;

/**
 * The times at which floors hold and actions may be taken.
 *
 * @param timeStep the length of a step
 * @param last the step of the horizon
 */
public record Timeline(double timeStep, int last) {
  private static final int MOST_STEPS = 1_000_000;

  /** Lets 0.0833333333 stand for a twelfth. */
  private static final double ROUNDING = 1e-8;

  /** The digits of a time that is shown, which leave out a double's rounding. */
  private static final int DIGITS = 15;

  /** Returns the timeline, or refuses a horizon that is no multiple of the step. */
  public static Timeline of(double horizon, double timeStep) {
    double steps = horizon / timeStep;
    if (steps > MOST_STEPS + 0.5) {
      throw Require.invalid(
          "timeStep",
          "is %s, which makes more than %s steps; use %s or more"
              .formatted(
                  exact(timeStep), Numbers.grouped(MOST_STEPS), exact(horizon / MOST_STEPS)));
    }
    var timeline = new Timeline(timeStep, (int) Math.round(steps));
    if (timeline.last == 0 || !isWhole(steps)) {
      int below = (int) steps;
      throw Require.invalid(
          "horizon",
          "is %s, which is no multiple of timeStep %s; use %s%s, or another step"
              .formatted(
                  exact(horizon),
                  exact(timeStep),
                  below == 0 ? "" : exact(timeline.time(below)) + " or ",
                  exact(timeline.time(below + 1))));
    }
    return timeline;
  }

  public static Timeline of(PerformanceUpgrade problem) {
    return of(problem.horizon(), problem.timeStep());
  }

  double time(int step) {
    return new BigDecimal(step * timeStep).round(new MathContext(DIGITS)).doubleValue();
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
