package org.upkeep.io.internal.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Column;
import org.upkeep.fields.Column.Kind;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.io.internal.table.Sheet.Line;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** One read of a table. */
final class TableRows implements Rows, AutoCloseable {
  private static final int MOST_DISTINCT = 64;

  /** The lines of this many rows are kept, for faults that are found after the read. */
  private static final int MOST_REMEMBERED = 1 << 20;

  /** Read as data, a row of totals would silently double a fleet. */
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?i)(grand |sub-? ?)?(totals?( [a-z]+)?|sum|average|totaal|totale|summe|gesamt):?");

  private final Header header;
  private final Origin origin;
  private final TableSource source;
  private final Advice advice;
  private final Layout layout;
  private final RowFilter filter;
  private final Account account;
  private final NumberCells numbers;
  private final DateCells dates;
  private final IdentityHashMap<Column, Integer> indices = new IdentityHashMap<>();
  private final Map<String, String> codes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final BitSet names = new BitSet();
  private final Set<String> warned = new HashSet<>();
  private final long mostRows;
  private final Sheet.Pass pass;
  private Line line;
  private int[] lines = new int[16];

  TableRows(Header header, TableReader<?> reader, TableSource source, Advice advice) {
    this.header = header;
    this.source = source;
    this.advice = advice;
    origin = header.sheet().origin();
    layout = new Layout(header, reader.columns(), source, advice);
    filter = new RowFilter(header, source);
    account = new Account(header, layout, filter, advice);
    numbers =
        new NumberCells(
            header.sheet().point(),
            header::data,
            () -> layout.indicesOf(Kind.NUMBER, Kind.COUNT, Kind.PROBABILITY));
    dates = new DateCells(header, layout, source.dateOrder(), advice);
    codes.putAll(source.codes());
    Arrays.stream(layout.indicesOf(Kind.NAME)).forEach(names::set);
    mostRows = Runtime.getRuntime().maxMemory() / Math.max(1, reader.bytesPerRow());
    line = new Line(new String[0], header.number());
    pass = header.data();
  }

  @Override
  public boolean has(Column column) {
    return layout.has(column);
  }

  @Override
  public boolean isMapped(Column column) {
    return layout.isMapped(column);
  }

  @Override
  public String heading(Column column) {
    return header.heading(layout.indexOf(column));
  }

  @Override
  public List<Column> others() {
    return layout.others().stream().filter(each -> !filter.uses(layout.indexOf(each))).toList();
  }

  @Override
  public Set<String> distinct(Column column) {
    int index = layout.indexOf(column);
    var found = new LinkedHashSet<String>();
    try (Sheet.Pass again = header.data()) {
      for (Line row = again.next(); row != null && index >= 0; row = again.next()) {
        if (found.add(decoded(column, row.cell(index))) && found.size() == MOST_DISTINCT) {
          break;
        }
      }
    }
    return found;
  }

  @Override
  public long atMost() {
    return Math.min(header.sheet().atMost(), mostRows);
  }

  @Override
  public boolean next() {
    for (Line row = pass.next(); row != null; row = pass.next()) {
      line = row;
      if (filter.keeps(row)) {
        admit(row);
        return true;
      }
      account.drop();
    }
    line = new Line(new String[0], 0);
    if (account.rows() == 0 && account.dropped() > 0) {
      throw origin.error(
          0, filter.unmet().stream().findFirst().orElse("no row meets all of the filters"));
    }
    return false;
  }

  private void admit(Line row) {
    int first = 0;
    while (row.cell(first).isEmpty()) {
      first++;
    }
    String label = row.cell(first);
    if (label.length() > 2
        && Character.isLetter(label.charAt(2))
        && !names.get(first)
        && TOTALS.matcher(label).matches()) {
      throw new InvalidInputException(
          "%s looks like a row of totals; remove it, or add %s"
              .formatted(Suggestions.quote(label), option("except", header.heading(first), label)));
    }
    long count = account.rows();
    if (count == mostRows) {
      throw origin.tooLarge(
          "more than "
              + Numbers.grouped((double) mostRows)
              + " rows, the most that this heap can read; raise it with UPKEEP_OPTS=-Xmx<size>");
    }
    if (count < MOST_REMEMBERED) {
      lines = count < lines.length ? lines : Arrays.copyOf(lines, 2 * lines.length);
      lines[(int) count] = row.number();
    }
    account.keep(row);
  }

  @Override
  public int line() {
    return line.number();
  }

  @Override
  public boolean isEmpty(Column column) {
    String cell = text(column);
    return switch (column.kind()) {
      case NAME, LABEL, CODE -> cell.isEmpty();
      case NUMBER, PROBABILITY, COUNT, DATE -> Contents.isBlank(cell);
    };
  }

  @Override
  public String text(Column column) {
    Integer index = indices.get(column);
    if (index == null) {
      index = layout.indexOf(column);
      indices.put(column, index);
      if (index >= 0) {
        account.use(column, index);
      }
    }
    String cell = index < 0 ? "" : line.cell(index);
    if (Contents.isFault(cell)) {
      throw Require.invalid(column.name(), cell.substring(1));
    }
    return decoded(column, cell);
  }

  private String decoded(Column column, String cell) {
    boolean coded = !codes.isEmpty() && (column.kind() == Kind.CODE || column.kind() == Kind.NAME);
    return coded ? codes.getOrDefault(cell, cell) : cell;
  }

  @Override
  public double number(Column column) {
    return numbers.read(column, filled(column, "a number"));
  }

  @Override
  public int whole(Column column) {
    double value = numbers.read(column, filled(column, "a whole number"));
    if (value != (int) value) {
      Require.that(column.name(), value, value == Math.rint(value), "a whole number");
      Require.that(column.name(), value, false, "at most " + Numbers.grouped(Integer.MAX_VALUE));
    }
    return (int) value;
  }

  @Override
  public int whole(Column column, int fallback) {
    if (!isEmpty(column)) {
      return whole(column);
    }
    if (has(column)) {
      warn(column + " is taken as " + fallback + " here and wherever else it is empty");
    }
    return fallback;
  }

  @Override
  public LocalDateTime date(Column column) {
    return dates.read(column, filled(column, "a date"));
  }

  private String filled(Column column, String expected) {
    String cell = text(column);
    if (cell.isEmpty()) {
      throw Require.invalid(column.name(), "is missing; give " + expected);
    }
    return cell;
  }

  @Override
  public LocalDate asOf(String need) {
    if (source.asOf() == null) {
      throw new InvalidInputException(
          need + ", so say which date the table describes: add " + option("asOf", "YYYY-MM-DD"));
    }
    return LocalDate.parse(source.asOf());
  }

  @Override
  public Optional<AgeUnit> unit() {
    return Optional.ofNullable(source.unit());
  }

  @Override
  public void explain(String rule) {
    account.explain(rule);
  }

  @Override
  public void warn(String text) {
    if (warned.add(text)) {
      origin.warn(line(), text);
    }
  }

  @Override
  public String option(String name, String value) {
    return advice.option(name, value);
  }

  @Override
  public String option(String name, String key, String value) {
    return advice.option(name, key, value);
  }

  @Override
  public InvalidInputException missing(Column... anyOf) {
    return layout.missing(List.of(anyOf));
  }

  @Override
  public InvalidInputException errorAt(int line, String message) {
    return origin.error(line, message);
  }

  /** Tells the user what was read, and returns the line of each row, or of the first of many. */
  int[] finish() {
    origin.note(account.summary());
    filter.unmet().forEach(text -> origin.warn(header.number(), text));
    filter.blanks().forEach(text -> origin.warn(header.number(), text));
    account.doubts().forEach(text -> origin.warn(header.number(), text));
    return Arrays.copyOf(lines, (int) Math.min(account.rows(), MOST_REMEMBERED));
  }

  @Override
  public void close() {
    pass.close();
  }
}
