package org.upkeep.mdp.internal.report;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.mdp.TransitionTable;
import org.upkeep.support.Numbers;
import org.upkeep.view.Summary;

/** A plan in a few words: the action in each state that offers a choice, or counts of many. */
public final class PlanSummary {
  private static final int MOST_NAMED = 6;
  private static final int MOST_COLUMNS = 5;

  private final boolean hasHorizon;

  /** The first period's action in each state that offers a choice. */
  private final Map<String, String> choices = new LinkedHashMap<>();

  /** For each action that those states offer, where it is chosen. */
  private final Map<String, List<String>> chosenIn = new LinkedHashMap<>();

  public PlanSummary(Mdp mdp, MdpPlan plan) {
    this.hasHorizon = mdp.horizon() != null;
    TransitionTable table = mdp.table();
    for (int state = 0; state < table.size(); state++) {
      List<String> offered = table.actionNames(state);
      if (offered.size() > 1) {
        String name = table.stateNames().get(state);
        String action = plan.action(name);
        choices.put(name, action);
        offered.forEach(each -> chosenIn.computeIfAbsent(each, unused -> new ArrayList<>()));
        chosenIn.computeIfAbsent(action, unused -> new ArrayList<>()).add(name);
      }
    }
  }

  /** Returns "worn: repair", or "run in 12 states, replace in 3 states". */
  public String decision() {
    if (choices.isEmpty()) {
      return "nothing to choose";
    }
    var parts =
        choices.size() <= MOST_NAMED
            ? choices.entrySet().stream().map(each -> each.getKey() + ": " + each.getValue())
            : commonest().stream()
                .limit(MOST_NAMED)
                .map(
                    each ->
                        each.getKey() + " in " + Numbers.count(each.getValue().size(), "state"));
    return (hasHorizon ? "at first, " : "") + parts.collect(joining(", "));
  }

  public Summary summary() {
    Summary summary = Summary.of(sentence());
    if (choices.size() <= MOST_COLUMNS) {
      String field = hasHorizon ? "policyByPeriod[0]." : "policy.";
      for (Map.Entry<String, String> each : choices.entrySet()) {
        summary = summary.decision(field + each.getKey(), each.getValue());
      }
      return summary;
    }
    for (var each : chosenIn.entrySet().stream().limit(MOST_COLUMNS).toList()) {
      summary = summary.decision("states with " + each.getKey(), each.getValue().size());
    }
    return summary;
  }

  String sentence() {
    if (choices.isEmpty()) {
      return "No state offers a choice of action.";
    }
    var parts = new ArrayList<String>();
    var actions = commonest();
    for (var each : actions.subList(0, Math.min(MOST_NAMED, actions.size()))) {
      List<String> states = each.getValue();
      parts.add(
          quote(each.getKey())
              + " in "
              + (choices.size() <= MOST_NAMED
                  ? (states.size() == 1 ? "the state " : "the states ")
                      + inWords(states.stream().map(state -> quote(state)).toList(), " and ")
                  : Numbers.count(states.size(), "state")));
    }
    if (actions.size() > MOST_NAMED) {
      parts.add("other actions in the rest");
    }
    return (hasHorizon ? "In the first period, choose " : "Choose ")
        + inWords(parts, ", and ")
        + ".";
  }

  /** Returns the actions that are chosen anywhere, the commonest first and ties by name. */
  private List<Map.Entry<String, List<String>>> commonest() {
    return new TreeMap<>(chosenIn)
        .entrySet().stream()
            .filter(each -> !each.getValue().isEmpty())
            .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
            .toList();
  }

  private static String inWords(List<String> items, String beforeLast) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
  }
}
