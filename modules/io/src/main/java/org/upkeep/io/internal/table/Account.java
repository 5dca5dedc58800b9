package org.upkeep.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Column;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/** What a read used and passed over, and which passed-over columns could change the answer. */
final class Account {
  private static final int MOST_VALUES = 16;

  /** Headings of columns that sort rows into groups that should not be read alike. */
  private static final Pattern GROUPS =
      Pattern.compile(
          "\\b(class|type|category|kind|group|status|state|active|in use|(failure )?mode|cause"
              + "|disposition|disposed|disposal|sold|retired|retirement|scrapped|decommissioned"
              + "|owned|sale date|date of sale|out of service)\\b");

  /** Cells that say that an asset is no longer owned. */
  private static final Pattern GONE =
      Pattern.compile(
          "(?i)(sold|disposed|retired|scrapped|inactive|surplus|decommissioned|written.off|out of service)\\b.*");

  /** Headings under which whole numbers are no count. */
  private static final Pattern MEASURES =
      Pattern.compile(
          "\\b(id|no|nr|unit|asset|serial|code|tag|row|index|line|site|year|age|price|cost|value|mileage|miles"
              + "|km|odometer|hours|time|seats|doors|capacity|model|temp|temperature|load|start|end)\\b");

  /** Headings that have one of those words, and may yet be a count's. */
  private static final Pattern TALLIES =
      Pattern.compile("(no|nr)( off)?|(unit|asset) total|\\w+s (at|of|with) (this|that|each) \\w+");

  private static final Pattern CAUSES = Pattern.compile("\\b(failure mode|cause)\\b");

  private final Header header;
  private final Layout layout;
  private final RowFilter filter;
  private final Advice advice;
  private final Map<Column, Integer> used = new LinkedHashMap<>();
  private final BitSet read = new BitSet();
  private final Set<String> rules = new LinkedHashSet<>();
  private final List<Set<String>> values = new ArrayList<>();

  /** The columns in which a value came twice, among the first few. */
  private final BitSet repeats = new BitSet();

  private long rows;
  private long dropped;

  Account(Header header, Layout layout, RowFilter filter, Advice advice) {
    this.header = header;
    this.layout = layout;
    this.filter = filter;
    this.advice = advice;
    for (int i = 0; i < header.width(); i++) {
      values.add(new LinkedHashSet<>());
    }
  }

  long rows() {
    return rows;
  }

  long dropped() {
    return dropped;
  }

  void use(Column column, int index) {
    used.put(column, index);
    read.set(index);
  }

  void explain(String rule) {
    rules.add(rule);
  }

  void drop() {
    dropped++;
  }

  void keep(Sheet.Line line) {
    rows++;
    for (int i = read.nextClearBit(0); i < values.size(); i = read.nextClearBit(i + 1)) {
      if (values.get(i).size() < MOST_VALUES
          && !Contents.isFault(line.cell(i))
          && !values.get(i).add(line.cell(i))) {
        repeats.set(i);
      }
    }
  }

  /** Returns the sentence that says what was read. */
  String summary() {
    var text = new StringBuilder("read ").append(Numbers.count(rows, "row"));
    if (dropped > 0) {
      text.append(" of ").append(Numbers.grouped((double) (rows + dropped)));
    }
    if (!used.isEmpty()) {
      text.append(": ")
          .append(
              used.entrySet().stream()
                  .sorted(Map.Entry.comparingByValue())
                  .map(entry -> use(entry.getKey(), header.heading(entry.getValue())))
                  .collect(joining(", ")));
    }
    int[] filtered = header.matching(filter::uses);
    if (filtered.length > 0) {
      text.append("; chose rows by ").append(header.list(filtered));
    }
    if (rows > 0 && passedOver().length > 0) {
      text.append("; passed over ").append(header.list(passedOver()));
    }
    rules.forEach(rule -> text.append("; ").append(rule));
    return text.toString();
  }

  /** Returns a warning for each column that may have been misread, or wrongly left unread. */
  List<String> doubts() {
    var doubts = new ArrayList<String>();
    used.forEach((column, index) -> unitDoubt(column, index).ifPresent(doubts::add));
    for (int index : passedOver()) {
      if (rows > 0 && !layout.isIgnored(index)) {
        lookalike(index)
            .or(() -> grouping(index))
            .map(
                doubt ->
                    "%s is not read, but %s; to pass it over, add %s"
                        .formatted(
                            header.heading(index).isEmpty()
                                ? header.quoted(index)
                                : "the column " + header.quoted(index),
                            doubt,
                            advice.option("ignore", header.heading(index))))
            .ifPresent(doubts::add);
      }
    }
    return doubts.stream().limit(MOST_VALUES).toList();
  }

  private static String use(Column column, String heading) {
    return heading.equals(column.name()) ? heading : Suggestions.quote(heading) + " as " + column;
  }

  private int[] passedOver() {
    return header.matching(
        i ->
            !read.get(i)
                && !filter.uses(i)
                && !(header.heading(i).isEmpty() && filled(i).isEmpty()));
  }

  private List<String> filled(int index) {
    return values.get(index).stream().filter(cell -> !Contents.isBlank(cell)).toList();
  }

  /** A unit of time is the model's own, but "thousands" or "%" would change the numbers. */
  private Optional<String> unitDoubt(Column column, int index) {
    String heading = header.heading(index);
    boolean scaled =
        (heading.endsWith(")") || heading.endsWith("]"))
            && column.kind() != Column.Kind.DATE
            && column.kind() != Column.Kind.CODE
            && !layout.isMapped(column)
            && (AgeUnit.namedIn(heading).isEmpty() || heading.matches(".*\\d.*"));
    return scaled
        ? Optional.of(
            "the column %s is read as %s, with no change of unit"
                .formatted(header.quoted(index), column))
        : Optional.empty();
  }

  private Optional<String> lookalike(int index) {
    return layout.declared().stream()
        .filter(column -> !filled(index).isEmpty() && resembles(column, index))
        .findFirst()
        .map(
            column ->
                "could be %s; if it is, add %s"
                    .formatted(
                        column, advice.option("columns", column.name(), header.heading(index))));
  }

  private boolean resembles(Column column, int index) {
    String words = header.words(index);
    List<String> cells = filled(index);
    if (column.kind() == Column.Kind.COUNT && cells.equals(List.of("1"))) {
      return false;
    }
    if (used.containsKey(column) || layout.has(column)) {
      return layout.isMapped(column)
          && !used.containsKey(column)
          && layout.indexOf(column) == index;
    }
    if (Suggestions.nearest(column.name(), List.of(words.replace(" ", ""))).isPresent()) {
      return true;
    }
    boolean hinted = column.isHintedBy(words) || column.isUsually(words);
    return switch (column.kind()) {
      case COUNT ->
          cells.stream().allMatch(cell -> cell.matches("\\d{1,6}(\\.0+)?"))
              && (column.isUsually(words)
                  || ((!MEASURES.matcher(words).find() || TALLIES.matcher(words).matches())
                      && used.keySet().stream().noneMatch(other -> other.isUsually(words))
                      && (hinted || repeats.get(index) || !Contents.numberTheRows(cells))));
      case CODE -> hinted || (values.get(index).size() == 2 && rows > 2);
      case NUMBER, PROBABILITY, DATE ->
          column.isHintedBy(words) && !layout.isKnown(index) && Contents.suit(column.kind(), cells);
      case NAME -> hinted && cells.size() > 1;
      case LABEL -> false;
    };
  }

  private Optional<String> grouping(int index) {
    List<String> groups =
        values.get(index).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).distinct().toList();
    boolean gone = groups.stream().anyMatch(GONE.asMatchPredicate());
    if (!gone && !(groups.size() > 1 && GROUPS.matcher(header.words(index)).find())) {
      return Optional.empty();
    }
    String kept =
        values.get(index).stream()
            .filter(GONE.asMatchPredicate().negate())
            .findFirst()
            .orElse("VALUE");
    return Optional.of(
        "holds %s%s, and all these rows count alike; %s"
            .formatted(
                values.get(index).stream().limit(4).map(Suggestions::quote).collect(joining(", ")),
                values.get(index).size() > 4 ? " and more" : "",
                toSingleOut(index, kept)));
  }

  /** A unit that failed of another cause had outlived this one, so its row must not be dropped. */
  private String toSingleOut(int index, String value) {
    String heading = header.heading(index);
    return layout.declared().stream()
        .filter(
            column -> column.name().equals("event") && CAUSES.matcher(header.words(index)).find())
        .findFirst()
        .map(
            event ->
                "to fit one cause, add %s and %s, and code the others as running"
                    .formatted(
                        advice.option("columns", event.name(), heading),
                        advice.option(
                            "codes", filled(index).stream().findFirst().orElse(value), "failed")))
        .orElse("to keep some, add " + advice.option("where", heading, value));
  }
}
