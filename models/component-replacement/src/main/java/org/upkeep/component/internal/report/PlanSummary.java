package org.upkeep.component.internal.report;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.evaluation.Frequencies;
import org.upkeep.component.internal.evaluation.LongRun;
import org.upkeep.component.internal.evaluation.PlanEvaluation;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Numbers;
import org.upkeep.view.Summary;

/** A plan at a glance. */
public final class PlanSummary {
  /** With more components than this, their levels share one column. */
  private static final int MOST_COLUMNS = 3;

  private PlanSummary() {}

  public static Summary of(ComponentReplacement system, ReplacementPlan plan) {
    if (plan instanceof CalendarPlan calendar) {
      return new CalendarReport(system, calendar).summary();
    }
    PolicyTable policy = PlanEvaluation.table(system, plan);
    Frequencies frequencies = LongRun.of(system, policy);
    Summary summary = Summary.of(Advice.of(system, plan, frequencies));
    if (plan instanceof ThresholdPlan rule) {
      summary = byComponent(summary, "thresholds", rule.thresholds());
    } else {
      summary = latestAges(summary, system, frequencies);
      summary = summary.decision("statesReplacingEarly", statesReplacingEarly(policy));
      if (system.mayStayAtLimit()) {
        summary = summary.decision("statesWaiting", statesWaiting(policy));
      }
    }
    if (frequencies.interventions() > 0) {
      summary = summary.figure("periodsBetween", 1 / frequencies.interventions());
    }
    if (system.downtimeCost() > 0 || system.needed() != null) {
      summary = summary.figure("availability", frequencies.availability());
    }
    return system.components().stream().anyMatch(each -> each.co2() > 0)
        ? summary.figure("co2PerPeriod", frequencies.co2())
        : summary;
  }

  /** Adds a whole number that is chosen for each component. */
  static Summary byComponent(Summary summary, String field, Map<String, Integer> values) {
    if (values.size() > MOST_COLUMNS) {
      return summary.decision(
          field, values.values().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    Summary longer = summary;
    for (var each : values.entrySet()) {
      longer = longer.decision(field + "." + each.getKey(), each.getValue());
    }
    return longer;
  }

  /** Adds the age by which each of a few components with a lifetime is replaced in the long run. */
  private static Summary latestAges(
      Summary summary, ComponentReplacement system, Frequencies frequencies) {
    Double length = system.periodLength();
    if (length == null || system.components().size() > MOST_COLUMNS) {
      return summary;
    }
    Summary longer = summary;
    for (int i = 0; i < system.components().size(); i++) {
      Component component = system.components().get(i);
      if (component.wearLaw() instanceof WearLaw.Ageing) {
        int level = frequencies.latest(i);
        longer =
            longer.decision(
                "latestAge." + component.name(),
                level < system.wearLimitOf(i) ? (Object) (level * length) : "never");
      }
    }
    return longer;
  }

  private static int statesReplacingEarly(PolicyTable policy) {
    return countStates(policy, (due, set) -> set & ~due);
  }

  private static int statesWaiting(PolicyTable policy) {
    return countStates(policy, (due, set) -> due & ~set);
  }

  /** Counts the states that have some components, chosen from those due and those replaced. */
  private static int countStates(PolicyTable policy, IntBinaryOperator components) {
    StateSpace space = policy.space();
    int count = 0;
    int[] levels = space.levels(0);
    for (int state = 0; state < space.size(); state++, space.advance(levels)) {
      count += components.applyAsInt(space.atLimit(levels), policy.set(state)) == 0 ? 0 : 1;
    }
    return count;
  }

  /** Returns the few words by which a sweep tells plans apart. */
  public static String decision(ComponentReplacement system, ReplacementPlan plan) {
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
    Frequencies frequencies = LongRun.of(system, policy);
    StateSpace space = policy.space();
    for (int i = 0; i < space.components(); i++) {
      if (frequencies.earliest(i) < space.limit(i)) {
        words.add(space.names().get(i) + " from " + frequencies.earliest(i));
      }
    }
    return words.length() == 0 ? "only at the limit" : "early: " + words;
  }
}
