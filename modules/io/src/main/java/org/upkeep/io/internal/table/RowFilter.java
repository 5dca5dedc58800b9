package org.upkeep.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.support.Suggestions;

/** The rows that {@code where} and {@code except} keep. Letter case does not matter. */
final class RowFilter {
  private static final int MOST_REMEMBERED = 17;

  private record Rule(
      int index, List<String> values, boolean keeps, Set<String> met, Set<String> seen) {}

  private final Header header;
  private final List<Rule> rules = new ArrayList<>();

  RowFilter(Header header, TableSource source) {
    this.header = header;
    source.where().forEach((heading, values) -> add(heading, values, true));
    source.except().forEach((heading, values) -> add(heading, values, false));
  }

  private void add(String heading, TableSource.Values values, boolean keeps) {
    List<String> texts = values.texts().stream().map(Sheet::stripped).toList();
    rules.add(new Rule(header.require(heading), texts, keeps, new TreeSet<>(), new TreeSet<>()));
  }

  boolean uses(int index) {
    return rules.stream().anyMatch(rule -> rule.index() == index);
  }

  boolean keeps(Sheet.Line line) {
    boolean kept = true;
    for (Rule rule : rules) {
      String cell = line.cell(rule.index());
      if (Contents.isFault(cell)) {
        throw header
            .sheet()
            .origin()
            .error(line.number(), header.quoted(rule.index()) + " " + cell.substring(1));
      }
      if (rule.seen().size() < MOST_REMEMBERED || cell.isEmpty()) {
        rule.seen().add(cell);
      }
      boolean listed = false;
      for (String value : rule.values()) {
        if (isSame(value, cell)) {
          rule.met().add(value);
          listed = true;
        }
      }
      kept &= listed == rule.keeps();
    }
    return kept;
  }

  /**
   * Returns a sentence for each column in which {@code where} left out an empty cell, which often
   * means "as above": a merged cell becomes one in CSV.
   */
  List<String> blanks() {
    return rules.stream()
        .filter(rule -> rule.keeps() && rule.seen().contains("") && !rule.values().contains(""))
        .map(
            rule ->
                "rows with nothing under %s are left out; if that means \"as above\", fill those cells in"
                    .formatted(header.quoted(rule.index())))
        .toList();
  }

  /** Returns a sentence for each value that no row had, which may be a slip. */
  List<String> unmet() {
    var sentences = new ArrayList<String>();
    for (Rule rule : rules) {
      for (String value : rule.values()) {
        if (!rule.met().contains(value)) {
          sentences.add(
              "no row has %s in the column %s%s"
                  .formatted(
                      Suggestions.quote(value),
                      header.quoted(rule.index()),
                      Suggestions.hint(value, rule.seen())));
        }
      }
    }
    return sentences;
  }

  private static boolean isSame(String value, String cell) {
    return value.equalsIgnoreCase(cell)
        || (Decimals.isPlain(value)
            && Decimals.isPlain(cell)
            && Double.parseDouble(value) == Double.parseDouble(cell));
  }
}
