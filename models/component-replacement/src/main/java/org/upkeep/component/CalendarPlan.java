package org.upkeep.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A cycle of fixed dates, at the end of which everything is replaced and the cycle starts again.
 *
 * @param basePeriod the time between dates
 * @param basePeriodsInCycle the length of the cycle, in base periods
 * @param every the base periods between a component's replacements within the cycle, by name
 */
public record CalendarPlan(double basePeriod, int basePeriodsInCycle, Map<String, Integer> every)
    implements ReplacementPlan {
  /** Copies the intervals, keeping their order. */
  public CalendarPlan {
    every = Collections.unmodifiableMap(new LinkedHashMap<>(every));
  }
}
