package org.upkeep.component.internal.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Numbers;
import org.upkeep.support.Words;

/** The rules that a policy's decisions break, each with its first state and a count of the rest. */
final class Legality {

  private enum Fault {
    UNKNOWN_COMPONENT,
    KEPT_AT_LIMIT,
    REPLACED_EARLY,
    BELOW_FLOOR
  }

  private final ComponentReplacement system;
  private final StateSpace space;
  private final Period period;
  private final Map<Fault, String> first = new EnumMap<>(Fault.class);
  private final Map<Fault, Integer> counts = new EnumMap<>(Fault.class);

  Legality(ComponentReplacement system, PolicyTable policy, Period period) {
    this.system = system;
    this.space = policy.space();
    this.period = period;
    boolean faulty =
        Threads.of(policy)
            .map(space.size(), (from, to) -> isFaulty(policy, from, to))
            .contains(true);
    int[] levels = space.levels(0);
    for (int state = 0; faulty && state < space.size(); state++, space.advance(levels)) {
      inspect(levels, policy.set(state));
    }
    for (var mix : policy.mixes().entrySet()) {
      for (PolicyTable.Share share : mix.getValue().subList(1, mix.getValue().size())) {
        inspect(space.levels(mix.getKey()), share.set());
      }
    }
  }

  /** Returns whether every decision at least leads to a state. */
  boolean isPriceable() {
    return !first.containsKey(Fault.UNKNOWN_COMPONENT) && !first.containsKey(Fault.KEPT_AT_LIMIT);
  }

  List<String> violations() {
    var lines = new ArrayList<String>();
    for (var each : first.entrySet()) {
      int others = counts.getOrDefault(each.getKey(), 1) - 1;
      lines.add(
          each.getValue()
              + (others > 0 ? " (and in " + Numbers.count(others, "more state") + ")" : ""));
    }
    return lines;
  }

  private boolean isFaulty(PolicyTable policy, int from, int to) {
    int[] levels = space.levels(from);
    for (int state = from; state < to; state++, space.advance(levels)) {
      if (fault(levels, policy.set(state)) != null) {
        return true;
      }
    }
    return false;
  }

  private void inspect(int[] levels, int set) {
    Fault fault = fault(levels, set);
    if (fault != null) {
      record(fault, levels, set);
    }
  }

  private @Nullable Fault fault(int[] levels, int set) {
    int due = space.atLimit(levels);
    if ((set & ~space.everything()) != 0) {
      return Fault.UNKNOWN_COMPONENT;
    }
    if (!system.mayStayAtLimit() && (due & ~set) != 0) {
      return Fault.KEPT_AT_LIMIT;
    }
    boolean mayBeEarly =
        system.replace() == Timing.ANYTIME
            || (system.replace() == Timing.AT_LIMIT_OR_ALL && set == space.everything());
    if (!mayBeEarly && (set & ~due) != 0) {
      return Fault.REPLACED_EARLY;
    }
    return period.breaksFloor(levels, set) ? Fault.BELOW_FLOOR : null;
  }

  private void record(Fault fault, int[] levels, int set) {
    if (counts.merge(fault, 1, Integer::sum) > 1) {
      return;
    }
    int due = space.atLimit(levels);
    String what =
        switch (fault) {
          case UNKNOWN_COMPONENT -> "replaces a component that the instance does not have";
          case KEPT_AT_LIMIT -> "keeps " + names(due & ~set) + " at the wear limit";
          case REPLACED_EARLY ->
              "replaces "
                  + names(set & ~due)
                  + " early, against replace: "
                  + Words.of(system.replace());
          case BELOW_FLOOR ->
              "leaves a performance of "
                  + Numbers.brief(period.performance(levels, set))
                  + ", below minPerformance";
        };
    first.put(fault, "at " + space.describe(space.state(levels)) + " the policy " + what);
  }

  private String names(int set) {
    return String.join(" and ", space.names(set));
  }
}
