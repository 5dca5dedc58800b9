package org.upkeep.upgrade.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.view.Summary;

/** A plan at a glance. Nothing here needs a simulation or a search. */
public final class PlanSummary {
  /** With more components than this to name, the sentence only counts the actions. */
  private static final int MOST_NAMED = 5;

  private PlanSummary() {}

  public static Summary of(UpgradePlan plan) {
    return Summary.of(sentence(plan))
        .decision("system", plan.system())
        .decision("actionCount", plan.actions().size())
        .decision("systemReplacements", PlanFigures.systemReplacements(plan));
  }

  /** Returns the few words by which a sweep tells plans apart. */
  public static String decision(UpgradePlan plan) {
    int renewals = PlanFigures.systemReplacements(plan);
    return "buy "
        + plan.system()
        + (renewals == 0 ? "" : ", replace it " + Numbers.count(renewals, "time"));
  }

  static String sentence(UpgradePlan plan) {
    String buy = "Buy " + plan.system();
    if (plan.actions().isEmpty()) {
      return buy + ", and replace nothing: it performs well enough until the horizon.";
    }
    var actions =
        plan.actions().stream()
            .sorted(Comparator.comparingDouble(UpgradePlan.Action::time))
            .toList();
    var counts = new LinkedHashMap<String, Integer>();
    for (UpgradePlan.Action action : actions) {
      List<String> replaced =
          action.replace() instanceof Replacement.Components set
              ? set.names()
              : List.of(action.replace().toString());
      replaced.forEach(name -> counts.merge(name, 1, Integer::sum));
    }
    String work =
        counts.size() > MOST_NAMED ? "parts of it " + times(actions.size()) : listed(counts);
    return "%s, then replace %s, starting at time %s."
        .formatted(buy, work, Numbers.amount(actions.get(0).time()));
  }

  private static String listed(Map<String, Integer> counts) {
    var items = new ArrayList<String>();
    counts.forEach((name, count) -> items.add(name + " " + times(count)));
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " and " + last;
  }

  private static String times(int count) {
    return switch (count) {
      case 1 -> "once";
      case 2 -> "twice";
      default -> Numbers.count(count, "time");
    };
  }
}
