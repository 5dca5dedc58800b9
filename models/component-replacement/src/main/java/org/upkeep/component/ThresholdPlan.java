package org.upkeep.component;

import java.util.Map;
import org.upkeep.component.internal.plan.PlanCodec;
import org.upkeep.component.internal.plan.ThresholdTable;
import org.upkeep.fields.StoredBy;

/** When a component reaches its limit, replace with it each one at or above its own threshold. */
@StoredBy(PlanCodec.class)
public non-sealed interface ThresholdPlan extends ReplacementPlan {
  /** Returns a plan of your own. Plans with equal thresholds are equal. */
  static ThresholdPlan of(Map<String, Integer> thresholds) {
    return new ThresholdTable(thresholds, null);
  }

  /** Returns each component's threshold, by name, from 1 to its wear limit. */
  Map<String, Integer> thresholds();
}
