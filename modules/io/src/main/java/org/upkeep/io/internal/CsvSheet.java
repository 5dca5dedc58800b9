package org.upkeep.io.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.support.Suggestions;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvSchema;

/** The table within a CSV file: its separator, its header, and the columns that a record needs. */
final class CsvSheet {
  private static final CsvFactory FACTORY = new CsvFactory();
  private static final int MOST_TITLE_ROWS = 50;
  private static final int MOST_COLUMNS = 20_000;

  /** The semicolon is first so that a lone column of decimal commas stays one column. */
  private static final List<Character> SEPARATORS = List.of(';', ',', '\t', '|');

  /** Read as data, a row of totals would silently double a fleet. */
  private static final Pattern TOTALS =
      Pattern.compile("(?i)(grand |sub-? ?)?(totals?|sum|average|totaal|totale|summe|gesamt):?");

  /** Passed over, a column of counts would silently make each row count as one. */
  private static final Pattern COUNTS =
      Pattern.compile(
          "(?i)(qty|quantity|units|number|n|anzahl|aantal)\\.?|(number|no\\.?|#)[ _]?of.*|.*[ _]count");

  private record Line(List<String> cells, int number) {}

  private final String text;
  private final char separator;
  private final Line header;
  private final int[] columns;
  private final Origin origin;

  private CsvSheet(String text, char separator, Line header, Shape.Struct struct, Origin origin) {
    this.text = text;
    this.separator = separator;
    this.header = header;
    this.origin = origin;
    this.columns = struct.fields().stream().mapToInt(field -> column(field.name())).toArray();
  }

  /** Finds the row, and the separator, that name the most fields including all required ones. */
  static CsvSheet find(String text, Shape.Struct struct, Origin origin) {
    List<String> required =
        struct.fields().stream().filter(Shape.Field::required).map(Shape.Field::name).toList();
    Line header = null;
    char separator = ',';
    long best = 0;
    for (char candidate : SEPARATORS) {
      for (Line line : top(text, candidate, origin)) {
        List<String> names = line.cells().stream().map(CsvSheet::withoutUnit).toList();
        long score =
            struct.names().stream().map(CsvSheet::normal).filter(names::contains).count()
                    * MOST_COLUMNS
                + names.size();
        if (score > best && required.stream().map(CsvSheet::normal).allMatch(names::contains)) {
          header = line;
          separator = candidate;
          best = score;
        }
      }
    }
    if (header == null) {
      throw origin.error(
          0,
          "no header with a column "
              + required.stream().map(Suggestions::quote).collect(joining(" and "))
              + "; name the columns in the first row, from "
              + String.join(", ", struct.names()));
    }
    return new CsvSheet(text, separator, header, struct, origin);
  }

  char separator() {
    return separator;
  }

  /** Returns whether the file has a column for the record's field at this position. */
  boolean has(int field) {
    return columns[field] >= 0;
  }

  /** Gives each data row's cells, in the order of the record's fields, with the row's line. */
  void forEachRow(ObjIntConsumer<String[]> action) {
    int width = header.cells().size();
    scan(
        text,
        separator,
        origin,
        line -> {
          List<String> cells = line.cells();
          if (line.number() <= header.number() || isSkipped(cells)) {
            return true;
          }
          if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw origin.error(
                line.number(),
                "this row has "
                    + cells.size()
                    + " cells, but the header has "
                    + width
                    + "; put quotes around a value that holds a '"
                    + separator
                    + "'");
          }
          String label = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
          if (TOTALS.matcher(label).matches()) {
            throw origin.error(
                line.number(),
                Suggestions.quote(label)
                    + " looks like a row of totals; remove it, or if it is data, rename it");
          }
          var picked = new String[columns.length];
          Arrays.setAll(
              picked, i -> has(i) && columns[i] < cells.size() ? cells.get(columns[i]) : "");
          action.accept(picked, line.number());
          return true;
        });
  }

  /** An asset may be called #12, so a comment is a row with nothing after its first cell. */
  private boolean isSkipped(List<String> cells) {
    boolean comment = !cells.isEmpty() && cells.get(0).startsWith("# ");
    return cells.stream().skip(comment ? 1 : 0).allMatch(String::isEmpty)
        || cells.equals(header.cells());
  }

  private int column(String field) {
    List<String> cells = header.cells();
    int[] found = matching(cell -> normal(cell).equals(normal(field)));
    if (found.length == 0) {
      found = matching(cell -> withoutUnit(cell).equals(normal(field)));
      if (found.length == 1) {
        origin.warn(
            header.number(),
            "the column "
                + Suggestions.quote(cells.get(found[0]))
                + " is read as "
                + field
                + ", with no change of unit");
      }
    }
    if (found.length > 1) {
      throw origin.error(
          header.number(),
          "columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + " are both "
              + field
              + "; rename one");
    }
    if (found.length == 0) {
      Suggestions.nearest(field, cells)
          .or(
              () ->
                  cells.stream()
                      .filter(cell -> field.equals("count") && COUNTS.matcher(cell).matches())
                      .findFirst())
          .ifPresent(
              near ->
                  origin.warn(
                      header.number(),
                      "the column "
                          + Suggestions.quote(near)
                          + " is not read; if it is "
                          + field
                          + ", rename it"));
    }
    return found.length == 0 ? -1 : found[0];
  }

  private int[] matching(Predicate<String> test) {
    return IntStream.range(0, header.cells().size())
        .filter(i -> test.test(header.cells().get(i)))
        .toArray();
  }

  private static List<Line> top(String text, char separator, Origin origin) {
    var lines = new ArrayList<Line>();
    try {
      scan(text, separator, origin, line -> lines.add(line) && lines.size() < MOST_TITLE_ROWS);
    } catch (InvalidInputException wrongSeparatorOrBrokenRow) {
      // The rows so far may hold the header; if so, reading the data meets this fault again.
    }
    return lines;
  }

  /** Gives rows to {@code reader} while it returns true. */
  private static void scan(String text, char separator, Origin origin, Predicate<Line> reader) {
    var context =
        new ObjectReadContext.Base() {
          @Override
          public CsvSchema getSchema() {
            return CsvSchema.emptySchema().withColumnSeparator(separator);
          }
        };
    int number = 1;
    try (JsonParser parser = FACTORY.createParser(context, text)) {
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        var cells = new ArrayList<String>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          if (cells.isEmpty()) {
            number = parser.currentTokenLocation().getLineNr();
          } else if (cells.size() == MOST_COLUMNS) {
            throw origin.error(number, "more than " + MOST_COLUMNS + " columns");
          }
          cells.add(parser.getString().replace('\u00A0', ' ').strip());
        }
        if (!reader.test(new Line(cells, number))) {
          return;
        }
      }
    } catch (JacksonException e) {
      throw origin.error(
          number, "broken CSV at or after this row; check that its quotes are closed");
    }
  }

  private static String withoutUnit(String name) {
    return normal(name.replaceFirst("[(\\[][^(\\[]*[)\\]]$", ""));
  }

  private static String normal(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_\"'#-]", "");
  }
}
