package org.upkeep.mixedfleet.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.Explanation.Member;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;

/**
 * Says which of the planner's own limits are in a conflict, leaving out the rows that only count.
 */
public final class ConflictWords {
  /**
   * A row or variable as the formulations name it: a stem, perhaps a type or duty, and a period.
   */
  private static final Pattern NAME =
      Pattern.compile("(\\w+)\\((?:(.*),)?(\\d+)\\)", Pattern.DOTALL);

  private final MixedFleet problem;
  private final Periods names;
  private final SortedSet<Integer> caps = new TreeSet<>();
  private final SortedSet<Integer> budgets = new TreeSet<>();
  private final Map<String, SortedSet<Integer>> demands = new LinkedHashMap<>();
  private boolean totalCap;

  private ConflictWords(MixedFleet problem) {
    this.problem = problem;
    this.names = new Periods(problem.firstYear());
  }

  public static Optional<String> of(MixedFleet problem, List<Member> conflict) {
    var words = new ConflictWords(problem);
    conflict.forEach(member -> words.note(member.name()));
    return words.sentence();
  }

  private void note(String name) {
    totalCap |= name.equals("co2TotalCap");
    Matcher parts = NAME.matcher(name);
    if (parts.matches()) {
      int t = Integer.parseInt(parts.group(3));
      switch (parts.group(1)) {
        case "co2Cap" -> caps.add(t);
        case "budget" -> budgets.add(t);
        case "demand" -> demand(parts.group(2), t);
        case "demandBeforeEntry" -> demand(problem.type(parts.group(2)).duty(), t);
        default -> {}
      }
    }
  }

  /** The formulations call the duty with no name "assets". */
  private void demand(String duty, int t) {
    demands
        .computeIfAbsent(
            problem.demandByDuty().containsKey(duty) ? duty : "", unused -> new TreeSet<>())
        .add(t);
  }

  private Optional<String> sentence() {
    Map<SortedSet<Integer>, List<String>> dutiesByPeriods = new LinkedHashMap<>();
    demands.forEach(
        (duty, when) ->
            dutiesByPeriods.computeIfAbsent(when, unused -> new ArrayList<>()).add(duty));
    var needs = new ArrayList<String>();
    dutiesByPeriods.forEach((when, duties) -> needs.add(need(duties) + " in " + names.names(when)));
    var goals = new ArrayList<String>();
    if (!caps.isEmpty()) {
      goals.add((caps.size() == 1 ? "the CO2 cap in " : "the CO2 caps in ") + names.names(caps));
    }
    if (totalCap) {
      goals.add("the cap on total CO2");
    }
    if (needs.isEmpty()) {
      return Optional.empty();
    }
    String within =
        budgets.isEmpty()
            ? ""
            : (budgets.size() == 1 ? " within the budget of " : " within the budgets of ")
                + names.names(budgets);
    String given = goals.isEmpty() ? "" : ", given " + Periods.and(needs);
    return Optional.of(
        Periods.and(goals.isEmpty() ? needs : goals)
            + " cannot be met"
            + (within.isEmpty() ? " with the types that can be bought" : within)
            + given
            + supply());
  }

  private static String need(List<String> duties) {
    return duties.equals(List.of(""))
        ? "the demand"
        : "the demand for "
            + Periods.and(
                duties.stream()
                    .map(duty -> duty.isEmpty() ? "assets with no duty" : duty)
                    .toList());
  }

  /** A limit on purchases is a missing variable or a bound, so the data say more than the rows. */
  private String supply() {
    var notes = new ArrayList<String>();
    for (AssetType type : problem.types()) {
      SortedSet<Integer> when = demands.get(type.duty());
      ByPeriod most = type.maxPurchases();
      if (when != null && type.purchasePrice() == null) {
        notes.add(type.name() + " has no purchasePrice");
      } else if (when != null && most != null) {
        notes.add(type.name() + " has maxPurchases");
      }
    }
    return notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")";
  }
}
