package org.upkeep.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;

/**
 * What a plan comes to in the long run, from new. No figure here is discounted.
 *
 * @param co2PerPeriod the mean CO2 emitted in a period
 * @param meanPerformance the weighted mean of e^(-decayRate * level) after the decision; absent for
 *     a calendar, and unless every component has a decay rate
 * @param replacementsPerPeriod how often each component is replaced, by name
 * @param actions how often each set of components is replaced, the most frequent first
 * @param simulatedPeriods present when the figures above are estimates from a seeded simulation of
 *     this length, as they are for a large system
 * @param cycleLength a calendar's cycle, in periods
 * @param optimalCost for thresholds, the cost of the best policy, if it was proved
 * @param gapToOptimum for thresholds, the fraction by which they cost more than that
 */
public record ReplacementFigures(
    double co2PerPeriod,
    @Nullable Double meanPerformance,
    Map<String, Double> replacementsPerPeriod,
    @Bulk List<Action> actions,
    @Nullable Long simulatedPeriods,
    @Nullable Double cycleLength,
    @Nullable Double optimalCost,
    @Nullable Double gapToOptimum) {

  /** Copies the collections. */
  public ReplacementFigures {
    replacementsPerPeriod = Collections.unmodifiableMap(new LinkedHashMap<>(replacementsPerPeriod));
    actions = List.copyOf(actions);
  }

  /**
   * A set of components that the plan replaces together.
   *
   * @param replace their names; none for doing nothing
   * @param perPeriod how often
   */
  public record Action(List<String> replace, double perPeriod) {
    /** Copies the names. */
    public Action {
      replace = List.copyOf(replace);
    }
  }
}
