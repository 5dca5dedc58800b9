package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Explanation;
import org.upkeep.Explanation.Kind;
import org.upkeep.Explanation.Member;
import org.upkeep.Outcome;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** An explanation for a person, and as JSON. */
final class ExplanationView {
  private static final int MOST_LISTED = 60;

  /** In a longer conflict, each family shows this many, so that a lone row is not buried. */
  private static final int MOST_OF_A_FAMILY = 4;

  private ExplanationView() {}

  /** A member of {@code conflict}. */
  record Listed(Kind kind, String name, String description, String condition) {}

  static Map<String, Object> fields(String instance, Explanation explanation) {
    Map<String, Object> fields = ResultJson.fields(instance, explanation.outcome());
    if (!explanation.conflict().isEmpty()) {
      fields.put("minimal", explanation.minimal());
    }
    fields.put(
        "conflict",
        explanation.conflict().stream()
            .map(each -> new Listed(each.kind(), each.name(), each.description(), each.condition()))
            .toList());
    return fields;
  }

  static List<Block> of(Explanation explanation, Optional<String> cause) {
    Outcome outcome = explanation.outcome();
    List<Member> conflict = explanation.conflict();
    var blocks = new ArrayList<Block>();
    if (conflict.isEmpty()) {
      blocks.add(new Text(withoutConflict(outcome) + "."));
    } else {
      blocks.add(new Text("Infeasible: " + cause.orElse(headline(explanation)) + "."));
      if (cause.isPresent()) {
        blocks.add(new Text("In the model, " + headline(explanation) + "."));
      }
      blocks.add(table(conflict));
      outcome
          .message()
          .map(
              text ->
                  explanation.minimal() ? new Text("Note: " + text + ".") : new Warning(text + "."))
          .ifPresent(blocks::add);
    }
    if (outcome.status().isAnswer()) {
      blocks.add(new Text("Found by " + SolutionView.who(outcome) + "."));
    }
    return blocks;
  }

  /** Returns whether the table leaves out some members. */
  static boolean isCut(Explanation explanation) {
    return explanation.conflict().size() > MOST_LISTED;
  }

  private static String withoutConflict(Outcome outcome) {
    String reason = outcome.message().map(text -> ": " + text).orElse("");
    return switch (outcome.status()) {
      case OPTIMAL, FEASIBLE -> "Feasible: a checked plan exists, so nothing conflicts";
      case UNBOUNDED -> "Feasible, so nothing conflicts, but unbounded";
      default -> SolutionView.noPlan(outcome) + reason;
    };
  }

  private static String headline(Explanation explanation) {
    long all = explanation.conflict().size();
    long rows = explanation.conflict().stream().filter(each -> each.kind() == Kind.ROW).count();
    if (all == 1) {
      return "this row cannot hold, whatever the bounds";
    }
    var parts = new ArrayList<String>();
    if (rows > 0) {
      parts.add(Numbers.count(rows, "row"));
    }
    if (rows < all) {
      parts.add(Numbers.count(all - rows, "bound"));
    }
    return String.join(" and ", parts)
        + " cannot hold together"
        + (explanation.minimal() ? ". Without any one of them, the rest can" : "");
  }

  private static Table table(List<Member> conflict) {
    var families = new LinkedHashMap<String, List<Member>>();
    for (Member member : conflict) {
      String family = member.name().replaceAll("[(\\[].*|\\d+", "");
      String key = conflict.size() > MOST_LISTED ? member.kind() + " " + family : "";
      families.computeIfAbsent(key, each -> new ArrayList<>()).add(member);
    }
    var rows = new ArrayList<List<String>>();
    int shown = 0;
    for (List<Member> family : families.values()) {
      int most = conflict.size() > MOST_LISTED ? MOST_OF_A_FAMILY : MOST_LISTED;
      int count = Math.min(family.size(), Math.min(most, MOST_LISTED - shown));
      family.subList(0, count).forEach(member -> rows.add(row(member)));
      if (count > 0 && count < family.size()) {
        rows.add(List.of("", "and " + Numbers.grouped(family.size() - count) + " more such", ""));
      }
      shown += count;
    }
    String title =
        shown == conflict.size()
            ? "Conflict"
            : "Conflict (" + shown + " of " + Numbers.grouped(conflict.size()) + " shown)";
    return new Table(title, List.of("kind", "what", "condition"), rows);
  }

  private static List<String> row(Member member) {
    String kind = member.kind() == Kind.ROW ? "row" : member.kind() + " bound";
    return List.of(kind, member.description(), member.condition());
  }
}
