package org.upkeep.component.internal.view;

import java.util.List;
import java.util.StringJoiner;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.StateSpace;
import org.upkeep.component.internal.check.LongRun;
import org.upkeep.component.internal.check.Tally;
import org.upkeep.support.Numbers;

/** The heart of a plan, in a few words. */
public final class Decisions {
  private Decisions() {}

  public static String of(ComponentReplacement system, ReplacementPlan plan) {
    var words = new StringJoiner(", ");
    if (plan instanceof ThresholdPlan rule) {
      rule.thresholds().forEach((name, level) -> words.add(name + " " + level));
      return "thresholds " + words;
    }
    if (plan instanceof CalendarPlan calendar) {
      calendar.every().forEach((name, every) -> words.add(name + " " + every));
      return "every "
          + words
          + " in a cycle of "
          + Numbers.count(calendar.basePeriodsInCycle(), "base period");
    }
    PolicyTable policy = PolicyTable.of((Policy) plan);
    Tally tally = LongRun.of(system, policy);
    StateSpace space = policy.space();
    for (int i = 0; i < space.components(); i++) {
      if (tally.earliest(i) < space.limit(i)) {
        words.add(space.names().get(i) + " from " + tally.earliest(i));
      }
    }
    return words.length() == 0 ? "only at the limit" : "early: " + words;
  }

  /** Returns "A", "A and B" or "A, B and C". */
  static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Returns "CPU + GPU", or a word for nothing. */
  static String action(List<String> names, String nothing) {
    return names.isEmpty() ? nothing : String.join(" + ", names);
  }
}
