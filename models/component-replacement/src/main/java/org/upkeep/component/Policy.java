package org.upkeep.component;

import java.util.List;
import org.upkeep.component.internal.plan.PlanCodec;
import org.upkeep.fields.StoredBy;

/**
 * What to replace in every state. A state is the components' wear levels, each from 1 to its limit.
 * To price a policy of your own, make it with {@link ComponentReplacement#policy}.
 */
@StoredBy(PlanCodec.class)
public non-sealed interface Policy extends ReplacementPlan {
  /**
   * One thing to do in a state.
   *
   * @param replace the names of the components to replace
   * @param probability the chance of doing so, which is 1 unless the policy randomises
   */
  record Choice(List<String> replace, double probability) {
    /** Copies the names. */
    public Choice {
      replace = List.copyOf(replace);
    }
  }

  /** Returns the components' names, in the order in which levels are given. */
  List<String> components();

  /** Returns the components' wear limits. */
  List<Integer> wearLimits();

  /** Returns what to do at these levels: one choice, or several where a CO2 cap calls for a mix. */
  List<Choice> at(int... levels);
}
