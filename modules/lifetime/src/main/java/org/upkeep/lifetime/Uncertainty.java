package org.upkeep.lifetime;

import java.util.List;
import org.upkeep.lifetime.ConfidenceRegion.Interval;

/**
 * What the doubt in a problem's fitted lifetimes means for its plan, as a {@link Bootstrap} finds
 * it.
 *
 * @param confidence the level of every interval and limit
 * @param replicates how many refitted problems the figures rest on
 * @param unsolved how many more had no fit or no plan, and were left out
 * @param unproved how many of the replicates had a plan that is not proved best, so that the excess
 *     may be understated
 * @param unworkable in how many of the replicates the recommended plan breaks a rule; they are left
 *     out of the cost and the excess
 * @param decisions the plan's main decisions, each with the interval for its best value
 * @param cost the interval for the recommended plan's objective
 * @param excess how much worse than the best plan the recommended one is
 * @param relativeExcess the same, as a share of the best plan's objective
 */
public record Uncertainty(
    double confidence,
    int replicates,
    int unsolved,
    int unproved,
    int unworkable,
    List<Decision> decisions,
    Interval cost,
    Excess excess,
    Excess relativeExcess) {

  /** Copies the decisions. */
  public Uncertainty {
    decisions = List.copyOf(decisions);
  }

  /**
   * One numeric decision. The word "never" counts as infinity.
   *
   * @param name its name in the plan's {@link org.upkeep.view.Summary}
   * @param recommended its value in the recommended plan
   * @param best the interval for the value that is truly best
   */
  public record Decision(String name, double recommended, Interval best) {}

  /**
   * A loss over the replicates.
   *
   * @param mean its average
   * @param upper what it stays within, at the stated confidence
   */
  public record Excess(double mean, double upper) {}
}
