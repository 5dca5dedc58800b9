package org.upkeep.mdp.internal.evaluation;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.mdp.TransitionTable;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/** A plan's names as the table's numbers, and whatever in it does not fit the process. */
final class ChosenActions {
  private static final int MOST_VIOLATIONS = 20;

  private final TransitionTable table;
  private final List<String> violations = new ArrayList<>();
  private List<int[]> byPeriod = new ArrayList<>();

  ChosenActions(Mdp mdp, MdpPlan plan) {
    this.table = mdp.table();
    Integer horizon = mdp.horizon();
    Map<String, String> policy = plan.policy();
    List<Map<String, String>> periods = plan.policyByPeriod();
    if ((policy == null) == (periods == null)) {
      violations.add("the plan needs either policy or policyByPeriod");
    } else if (periods == null) {
      // One policy for every period is a fair thing to price over a horizon, too.
      int[] actions = actions("policy", Objects.requireNonNull(policy));
      byPeriod = Collections.nCopies(horizon == null ? 1 : horizon, actions);
    } else if (horizon == null) {
      violations.add(
          "the plan has policyByPeriod, but the process has no horizon; give it a policy");
    } else if (periods.size() != horizon) {
      violations.add(
          "policyByPeriod has "
              + Numbers.count(periods.size(), "period")
              + ", but the horizon is "
              + horizon);
    } else {
      for (int period = 0; period < horizon; period++) {
        byPeriod.add(actions("policyByPeriod[" + period + "]", periods.get(period)));
      }
    }
  }

  List<String> violations() {
    return violations;
  }

  /** Returns the action in each state, for each period or for all. */
  List<int[]> byPeriod() {
    return byPeriod;
  }

  private int[] actions(String field, Map<String, String> policy) {
    int[] actions = new int[table.size()];
    boolean fits = policy.size() == actions.length;
    for (int state = 0; state < actions.length; state++) {
      actions[state] = action(state, policy.get(table.stateNames().get(state)));
      fits &= actions[state] >= 0;
    }
    if (!fits) {
      Stream<String> strangers =
          policy.keySet().stream()
              .filter(name -> table.stateNumber(name) < 0)
              .map(
                  name ->
                      " names the unknown state "
                          + quote(name)
                          + Suggestions.hint(name, table.stateNames()));
      Stream<String> misfits =
          IntStream.range(0, actions.length)
              .filter(state -> actions[state] < 0)
              .mapToObj(state -> misfit(state, policy));
      Stream.concat(strangers, misfits)
          .limit(MOST_VIOLATIONS - violations.size())
          .forEach(fault -> violations.add(field + fault));
    }
    return actions;
  }

  private int action(int state, @Nullable String name) {
    for (int action = table.firstAction(state); action < table.firstAction(state + 1); action++) {
      if (table.actionName(action).equals(name)) {
        return action;
      }
    }
    return -1;
  }

  private String misfit(int state, Map<String, String> policy) {
    String name = table.stateNames().get(state);
    String action = policy.get(name);
    return action == null
        ? " has no action for the state " + quote(name)
        : " takes %s in the state %s, which has no such action%s"
            .formatted(
                quote(action), quote(name), Suggestions.hint(action, table.actionNames(state)));
  }
}
