package org.upkeep.component.internal.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.CalendarPlan;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Doc;

/**
 * A plan as files hold it: a policy, thresholds or a calendar. A policy is listed state by state,
 * or packed when it is huge; an entry in the list then overrides the packed one.
 */
public record StoredPlan(
    @Doc("The components of a policy, in the order of its levels.")
        @Nullable List<String> components,
    @Doc("Their wear limits.") @Nullable List<Integer> wearLimits,
    @Doc("What to replace in each state.") @Bulk @Nullable List<Entry> policy,
    @Doc("A huge policy, compressed.") @Bulk(longerThan = 0) @Nullable List<String> packedPolicy,
    @Doc("The level from which each component goes with one that is at its limit.")
        @Nullable Map<String, Integer> thresholds,
    @Doc("Fixed replacement dates.") @Nullable Calendar calendar) {

  /** One state's decision. A state that randomises has several, each with its probability. */
  public record Entry(
      @Doc("Each component's wear level.") List<Integer> levels,
      @Doc("The components to replace.") List<String> replace,
      @Doc("The chance of this choice, if the state has several.") @Nullable Double probability) {}

  /** The fields of a {@link CalendarPlan}. */
  public record Calendar(
      @Doc("The time between dates.") double basePeriod,
      @Doc("The base periods after which everything is replaced.") int basePeriodsInCycle,
      @Doc("The base periods between each component's replacements.") Map<String, Integer> every) {}
}
