package org.upkeep.fleet.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetFigures.Condition;
import org.upkeep.support.Words;

/** What the literature's two rules of thumb have to say about a plan, in words. */
record Theory(FleetFigures figures, Periods names, int periods) {
  String text() {
    return oldestFirst() + " " + guarantee();
  }

  private String oldestFirst() {
    List<Integer> breaks = figures.olderClusterBreaks();
    if (breaks.isEmpty()) {
      return "The plan always sells the oldest assets first (the older-cluster rule).";
    }
    String broken =
        "The plan does not always sell the oldest first (the older-cluster rule): it sells an asset and keeps an older one in "
            + names.list(breaks);
    Integer from = figures.olderClusterRuleFrom();
    if (from == null) {
      return broken + ", and again in every cycle.";
    }
    return broken + (from < periods ? ", and never from " + names.name(from) + " on." : ".");
  }

  private String guarantee() {
    String none = "Theory does not promise that oldest first is best here, because ";
    Condition operating = condition(CostCondition.A);
    Condition value = condition(CostCondition.B);
    if (!operating.holds()) {
      return none + "the operating cost falls at age " + operating.age() + ".";
    }
    if (!value.holds()) {
      return none + "an asset's value rises at age " + value.age() + ".";
    }
    var rules = new ArrayList<String>();
    if (condition(CostCondition.C).holds()
        || condition(CostCondition.C3).holds()
        || condition(CostCondition.C4).holds()) {
      rules.add("to sell the oldest first");
    }
    if (condition(CostCondition.C2).holds()) {
      rules.add("to replace all of the fleet or none of it");
    }
    return rules.isEmpty()
        ? none
            + "at age "
            + condition(CostCondition.C3).age()
            + " an asset's value falls by more than its operating cost rises."
        : "These costs meet the conditions under which the literature finds it best "
            + String.join(", and ", rules)
            + ".";
  }

  private Condition condition(CostCondition wanted) {
    return figures.conditions().stream()
        .filter(each -> each.name().equals(Words.of(wanted)))
        .findFirst()
        .orElseThrow();
  }
}
