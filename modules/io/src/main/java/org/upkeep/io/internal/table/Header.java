package org.upkeep.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.io.internal.table.Sheet.Line;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.PastedText;
import org.upkeep.support.Suggestions;

/** The row of a sheet that names its columns, and the rows of data below it. */
final class Header {
  private static final int MOST_TITLE_ROWS = 50;
  private static final int MOST_LISTED = 12;

  /** No heading is longer, and the patterns for headings need not meet longer text. */
  private static final int LONGEST = 200;

  private final Sheet sheet;
  private final Line line;
  private final String[] words;

  private Header(Sheet sheet, Line line) {
    this.sheet = sheet;
    this.line = line;
    words =
        Stream.of(line.cells())
            .map(cell -> cell.length() > LONGEST ? "" : Column.words(cell))
            .toArray(String[]::new);
  }

  /** A row that may be the header, with how many of its cells name wanted columns. */
  record Candidate(Header header, long named) {
    boolean beats(@Nullable Candidate other) {
      return other == null
          || named > other.named
          || (named == other.named && header.filled() > other.header.filled());
    }
  }

  /** Returns the first and widest of the rows near the top that name the most wanted columns. */
  static @Nullable Candidate find(Sheet sheet, List<Column> columns, TableSource source) {
    Candidate best = null;
    for (Line line : top(sheet)) {
      PastedText.refuseFence(line.cell(0), line.number(), sheet.origin());
      var header = new Header(sheet, line);
      long named = header.known(columns, source);
      // In a row of data, a cell such as "failed" is a value.
      boolean isData =
          Stream.of(line.cells()).anyMatch(Decimals::isPlain)
              && columns.stream().allMatch(each -> header.named(each.name()).length == 0)
              && best != null;
      var candidate = new Candidate(header, named);
      if (!isData && header.filled() > 0 && candidate.beats(best)) {
        best = candidate;
      }
    }
    return best;
  }

  Sheet sheet() {
    return sheet;
  }

  int number() {
    return line.number();
  }

  int width() {
    return line.cells().length;
  }

  String heading(int index) {
    return line.cell(index);
  }

  String quoted(int index) {
    return heading(index).isEmpty() ? "column " + (index + 1) : Suggestions.quote(heading(index));
  }

  String words(int index) {
    return words[index];
  }

  /** Returns the positions of a heading: as written if possible, or else without a unit. */
  int[] named(String name) {
    int[] found = matching(i -> heading(i).equalsIgnoreCase(name.strip()));
    String key = key(name);
    if (found.length == 0 && !key.isEmpty()) {
      found = matching(i -> heading(i).length() <= LONGEST && key(heading(i)).equals(key));
    }
    return found.length > 0 || key.isEmpty()
        ? found
        : matching(i -> words[i].replace(" ", "").equals(key));
  }

  /** Returns the position of a heading that the user names in an option. */
  int require(String name) {
    int[] found = named(name);
    if (found.length == 0) {
      throw error(
          "there is no column "
              + Suggestions.quote(name)
              + Suggestions.nearest(name, List.of(line.cells()))
                  .map(near -> "; did you mean " + Suggestions.quote(near) + "?")
                  .orElse("; the columns are " + list(matching(i -> !heading(i).isEmpty()))));
    }
    if (found.length > 1) {
      throw twice(found, Suggestions.quote(name));
    }
    return found[0];
  }

  int[] matching(IntPredicate test) {
    return IntStream.range(0, width()).filter(test).toArray();
  }

  /** Returns these headings for a message, or the first few of many. */
  String list(int[] indices) {
    return Arrays.stream(indices).limit(MOST_LISTED).mapToObj(this::quoted).collect(joining(", "))
        + (indices.length > MOST_LISTED ? " and " + (indices.length - MOST_LISTED) + " more" : "");
  }

  InvalidInputException twice(int[] found, String name) {
    return error(
        "columns %d and %d are both %s; rename one".formatted(found[0] + 1, found[1] + 1, name));
  }

  InvalidInputException error(String message) {
    return sheet.origin().error(number(), message);
  }

  /** Starts a pass over the rows of data: not titles, blanks, comments, rules or this row again. */
  Sheet.Pass data() {
    Sheet.Pass all = sheet.open();
    return new Sheet.Pass() {
      @Override
      public @Nullable Line next() {
        Line row = all.next();
        while (row != null && (row.number() <= number() || isSkipped(row.cells()))) {
          row = all.next();
        }
        if (row != null) {
          sheet.requireWidth(row, width());
        }
        return row;
      }

      @Override
      public void close() {
        all.close();
      }
    };
  }

  /** An asset may be called #12, so a comment is a row with nothing after its first cell. */
  private boolean isSkipped(String[] cells) {
    for (int i = 0; i < cells.length; i++) {
      String cell = cells[i];
      boolean rule = cell.length() > 2 && cell.charAt(1) == '-' && cell.matches(":?-+:?");
      if (!cell.isEmpty() && !rule && !(i == 0 && cell.startsWith("# "))) {
        return Arrays.equals(cells, line.cells());
      }
    }
    return true;
  }

  private long known(List<Column> columns, TableSource source) {
    return columns.stream()
        .flatMapToInt(
            column ->
                IntStream.concat(
                    Arrays.stream(
                        named(source.columns().getOrDefault(column.name(), column.name()))),
                    Arrays.stream(matching(i -> column.isUsually(words[i])))))
        .mapToObj(i -> words[i])
        .distinct()
        .count();
  }

  private long filled() {
    return Stream.of(line.cells()).filter(cell -> !cell.isEmpty()).count();
  }

  private static String key(String name) {
    var key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  private static List<Line> top(Sheet sheet) {
    var lines = new ArrayList<Line>();
    try (Sheet.Pass pass = sheet.open()) {
      for (Line line = pass.next(); line != null; line = pass.next()) {
        lines.add(line);
        if (lines.size() == MOST_TITLE_ROWS) {
          break;
        }
      }
    } catch (InvalidInputException wrongSeparatorOrBrokenRow) {
      // The rows so far may hold the header; if so, reading the data meets this fault again.
    }
    return lines;
  }
}
