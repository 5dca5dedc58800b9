package org.upkeep.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * When a component reaches its limit, replace with it each one at or above its own threshold.
 *
 * @param thresholds each component's threshold, by name, from 1 to its wear limit
 */
public record ThresholdPlan(Map<String, Integer> thresholds) implements ReplacementPlan {
  /** Copies the thresholds, keeping their order. */
  public ThresholdPlan {
    thresholds = Collections.unmodifiableMap(new LinkedHashMap<>(thresholds));
  }
}
