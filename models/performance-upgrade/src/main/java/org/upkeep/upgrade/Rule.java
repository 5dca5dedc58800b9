package org.upkeep.upgrade;

import java.util.List;
import java.util.Set;
import org.upkeep.fields.Doc;
import org.upkeep.fields.Tagged;
import org.upkeep.support.Require;

/**
 * A simple policy in place of the optimum. It takes one action at each grid time when a floor is
 * broken, and fails if that action does not restore the floors.
 */
@Tagged("name")
public sealed interface Rule {
  /**
   * Fixed actions in turn, again and again.
   *
   * @param actions one round of the cycle
   */
  record Cycle(
      @Doc("One round of the cycle: each a list of priced components, or the word system.")
          List<Replacement> actions)
      implements Rule {
    /** Checks that each action replaces something, and nothing twice. */
    public Cycle {
      actions = Require.nonEmpty("actions", actions);
      for (int i = 0; i < actions.size(); i++) {
        if (actions.get(i) instanceof Replacement.Components set) {
          String field = "actions[" + i + "]";
          if (Set.copyOf(Require.nonEmpty(field, set.names())).size() < set.names().size()) {
            throw Require.invalid(field, "names a component twice; name each once");
          }
        }
      }
    }
  }

  /** The action with the greatest rise in the system's performance for its cost. */
  record PerformancePerCost() implements Rule {}

  /**
   * The action with the most steps until a floor next breaks, plus one, for its cost. If that one
   * lasts past the horizon, the cheapest that does, and of those the longest-lasting.
   */
  record LifePerCost() implements Rule {}
}
