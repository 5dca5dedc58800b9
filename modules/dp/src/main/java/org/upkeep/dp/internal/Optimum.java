package org.upkeep.dp.internal;

import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Sense;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/**
 * The best policy that a method found, and what it proved.
 *
 * @param actions the listed action for each period and state
 * @param lower no policy costs less than this from the start
 * @param upper this policy costs no more than this from the start
 * @param scale the size of the sums behind both, which sets their rounding error
 * @param certificate what the bounds can be drawn from again, if anything
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier within one solve; never compared.
public record Optimum(
    int[][] actions, double lower, double upper, double scale, @Nullable Certificate certificate) {
  /** Bounds this close, for the scale, differ by rounding alone. */
  private static final double ROUNDING = 1e-18;

  /** Returns the claim that the bounds support. */
  public <X> Answer<X> answer(X policy, Sense sense, RunLimits limits) {
    if (!Double.isFinite(upper)) {
      return Answer.error("the costs overflow; state them in larger units");
    }
    boolean met = upper - lower <= ROUNDING * scale + 4 * Math.ulp(upper);
    double least = met ? upper : lower;
    double bound = sense.sign() * least + 0.0;
    double objective = sense.sign() * upper + 0.0;
    // A policy that was cut short may be proved from the start, and still poor from elsewhere.
    if (limits.expired()) {
      return Answer.feasible(policy, objective).withBound(bound).stoppedBy(Limit.TIME_LIMIT);
    }
    if (Tolerances.excess(upper, least, limits.gap(), 0) <= 0) {
      return Answer.optimal(policy, objective).withBound(bound);
    }
    return Answer.feasible(policy, objective)
        .withBound(bound)
        .withMessage("the process mixes too slowly for the bounds to meet in floating point");
  }
}
