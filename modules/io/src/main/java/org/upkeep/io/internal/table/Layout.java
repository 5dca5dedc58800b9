package org.upkeep.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.support.Suggestions;

/** Where each of a reader's columns stands under a header. */
final class Layout {
  private static final int SAMPLE = 50;

  /** A heading with no cell in this many rows is taken at its word. */
  private static final int SAMPLED_ROWS = 100_000;

  /** Under a heading as plain as "Qty", so few counts as 2, 3, 4 are in a row only by chance. */
  private static final int LONGEST_CHANCE_RUN = 5;

  private final Header header;
  private final TableSource source;
  private final Advice advice;
  private final List<Column> declared;

  /** More than one position means that the user must choose, if the column is read at all. */
  private final Map<Column, int[]> positions = new LinkedHashMap<>();

  private final BitSet ignored = new BitSet();
  private final Map<Integer, List<String>> samples = new HashMap<>();

  Layout(Header header, List<Column> declared, TableSource source, Advice advice) {
    this.header = header;
    this.declared = declared;
    this.source = source;
    this.advice = advice;
    source.ignored().forEach(name -> ignored.set(header.require(name)));
    var taken = (BitSet) ignored.clone();
    source
        .columns()
        .forEach(
            (name, heading) -> {
              int index = header.require(heading);
              positions.put(declared(name), new int[] {index});
              taken.set(index);
            });
    var free = declared.stream().filter(column -> !has(column)).toList();
    free.forEach(column -> place(column, named(column, taken)));
    Map<Column, int[]> exact = Map.copyOf(positions);
    for (Column column : free) {
      if (!has(column)) {
        var closed = (BitSet) taken.clone();
        exact.forEach(
            (other, found) ->
                closed.set(found[0], closed.get(found[0]) || other.kind() == column.kind()));
        place(column, usual(column, closed));
      }
      if (column.isRequired() && !has(column)) {
        throw missing(List.of(column));
      }
    }
  }

  List<Column> declared() {
    return declared;
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  boolean isMapped(Column column) {
    return source.columns().containsKey(column.name());
  }

  /** Returns whether a heading matches one of the reader's columns, used or not. */
  boolean isKnown(int index) {
    return positions.values().stream().flatMapToInt(Arrays::stream).anyMatch(i -> i == index);
  }

  boolean isIgnored(int index) {
    return ignored.get(index);
  }

  /** Returns the position of a column, or -1; asks the user if several headings would do. */
  int indexOf(Column column) {
    int[] found = positions.get(column);
    if (found != null && found.length > 1) {
      throw header.error(
          "the columns %s could each be %s; choose one, as with %s"
              .formatted(
                  header.list(found),
                  column,
                  advice.option("columns", column.name(), header.heading(found[0]))));
    }
    return found == null ? -1 : found[0];
  }

  /** Returns the positions of the columns of some kinds. */
  int[] indicesOf(Column.Kind... kinds) {
    return positions.entrySet().stream()
        .filter(entry -> List.of(kinds).contains(entry.getKey().kind()))
        .flatMapToInt(entry -> Arrays.stream(entry.getValue()))
        .distinct()
        .toArray();
  }

  /** Makes a column of numbers of each heading that has no column yet, and returns all such. */
  List<Column> others() {
    var taken = (BitSet) ignored.clone();
    positions.values().stream().flatMapToInt(Arrays::stream).forEach(taken::set);
    for (int index : header.matching(i -> !taken.get(i) && !header.heading(i).isEmpty())) {
      positions.put(Column.number(header.heading(index)), new int[] {index});
    }
    return positions.keySet().stream().filter(column -> !declared.contains(column)).toList();
  }

  InvalidInputException missing(List<Column> anyOf) {
    for (Column column : anyOf) {
      for (int index : header.matching(i -> !isIgnored(i) && column.isUsually(header.words(i)))) {
        if (!suits(column, index) && !sample(index).isEmpty()) {
          return header.error(
              "the column %s could be %s, but holds %s; %s"
                  .formatted(
                      header.quoted(index),
                      column,
                      Suggestions.quote(sample(index).get(0)),
                      column.kind() == Column.Kind.DATE
                          ? "write dates such as 2025-12-31 (a spreadsheet's day numbers need a date format)"
                          : "write plain numbers, with no unit"));
        }
      }
    }
    return header.error(
        "no header with a column %s; the first row has %s. Name the columns there, or map one with %s"
            .formatted(
                anyOf.stream().map(each -> Suggestions.quote(each.name())).collect(joining(" or ")),
                header.list(header.matching(i -> !header.heading(i).isEmpty())),
                advice.option("columns", anyOf.get(0).name(), "HEADING")));
  }

  private void place(Column column, int[] found) {
    if (found.length > 0) {
      positions.put(column, found);
    }
  }

  /** A heading such as "start" may name a number or a date, and then its cells say which. */
  private int[] named(Column column, BitSet taken) {
    int[] found = Arrays.stream(header.named(column.name())).filter(i -> !taken.get(i)).toArray();
    if (found.length > 1) {
      throw header.twice(found, column.name());
    }
    boolean isAnother =
        found.length == 1
            && declared.stream()
                .anyMatch(
                    other ->
                        other.kind() != column.kind()
                            && other.isUsually(header.words(found[0]))
                            && suits(other, found[0]))
            && !suits(column, found[0]);
    return isAnother ? new int[0] : found;
  }

  private boolean suits(Column column, int index) {
    List<String> cells = samples.computeIfAbsent(index, this::sample);
    boolean numbersTheRows =
        column.kind() == Column.Kind.COUNT
            && Contents.numberTheRows(cells)
            && (cells.size() > LONGEST_CHANCE_RUN || header.words(index).matches("n|num"));
    return !numbersTheRows && Contents.suit(column.kind(), cells);
  }

  private int[] usual(Column column, BitSet taken) {
    return IntStream.range(0, header.width())
        .filter(i -> !taken.get(i) && column.isUsually(header.words(i)))
        .limit(SAMPLE)
        .filter(i -> suits(column, i))
        .limit(column.kind() == Column.Kind.LABEL ? 1 : SAMPLE)
        .toArray();
  }

  private Column declared(String name) {
    return declared.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                header.error(
                    "this table has no use for a column "
                        + Suggestions.quote(name)
                        + Suggestions.hint(name, declared.stream().map(Column::name).toList())));
  }

  private List<String> sample(int index) {
    var cells = new ArrayList<String>();
    try (Sheet.Pass pass = header.data()) {
      for (int row = 0; row < SAMPLED_ROWS && cells.size() < SAMPLE; row++) {
        Sheet.Line line = pass.next();
        if (line == null) {
          break;
        }
        if (!Contents.isBlank(line.cell(index))) {
          cells.add(line.cell(index));
        }
      }
    }
    return cells;
  }
}
