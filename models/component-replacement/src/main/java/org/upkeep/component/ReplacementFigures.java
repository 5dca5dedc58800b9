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
 * @param availability the share of periods that start with enough components below their limits;
 *     absent for a calendar
 * @param performanceAtReplacement the mean performance just before anything is replaced; absent
 *     where {@code meanPerformance} is, or if nothing is replaced
 * @param states how often the system is in each state that it visits; absent for a calendar, and if
 *     the figures are estimates
 */
public record ReplacementFigures(
    double co2PerPeriod,
    @Nullable Double meanPerformance,
    Map<String, Double> replacementsPerPeriod,
    @Bulk List<Action> actions,
    @Nullable Long simulatedPeriods,
    @Nullable Double cycleLength,
    @Nullable Double optimalCost,
    @Nullable Double gapToOptimum,
    @Nullable Double availability,
    @Nullable Double performanceAtReplacement,
    @Bulk(longerThan = 1_000) @Nullable List<State> states) {

  /** Copies the collections. */
  public ReplacementFigures {
    replacementsPerPeriod = Collections.unmodifiableMap(new LinkedHashMap<>(replacementsPerPeriod));
    actions = List.copyOf(actions);
    states = states == null ? null : List.copyOf(states);
  }

  /** Makes figures that say nothing of states. */
  public ReplacementFigures(
      double co2PerPeriod,
      @Nullable Double meanPerformance,
      Map<String, Double> replacementsPerPeriod,
      List<Action> actions,
      @Nullable Long simulatedPeriods,
      @Nullable Double cycleLength,
      @Nullable Double optimalCost,
      @Nullable Double gapToOptimum) {
    this(
        co2PerPeriod,
        meanPerformance,
        replacementsPerPeriod,
        actions,
        simulatedPeriods,
        cycleLength,
        optimalCost,
        gapToOptimum,
        null,
        null,
        null);
  }

  /**
   * A state that the system visits in the long run.
   *
   * @param levels each component's level at the start of a period
   * @param probability the share of periods that start so
   */
  public record State(List<Integer> levels, double probability) {
    /** Copies the levels. */
    public State {
      levels = List.copyOf(levels);
    }
  }

  /**
   * A set of components that the plan replaces together.
   *
   * @param replace their names; none for doing nothing
   * @param perPeriod how often
   * @param co2PerPeriod the part of the mean CO2 that comes from this action; absent if it emits
   *     none
   * @param performanceBefore the system's mean performance just before it, if that is defined
   */
  public record Action(
      List<String> replace,
      double perPeriod,
      @Nullable Double co2PerPeriod,
      @Nullable Double performanceBefore) {
    /** Copies the names. */
    public Action {
      replace = List.copyOf(replace);
    }

    /** Makes an action with no CO2 and no performance. */
    public Action(List<String> replace, double perPeriod) {
      this(replace, perPeriod, null, null);
    }
  }
}
