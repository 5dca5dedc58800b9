package org.upkeep.io.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.upkeep.fields.Column;

/** What some cells of a column look like. */
final class Contents {
  private static final Set<String> BLANKS =
      Set.of(
          "", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "nan", "nat", "null", "none",
          "\\n");

  private static final int MOST_CODES = 12;

  /** This many whole numbers, each one more than the last, number the rows and count nothing. */
  private static final int SHORTEST_RUN = 3;

  private Contents() {}

  /** Returns whether a cell is one of the ways to write that there is no number or date. */
  static boolean isBlank(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4
            && !Character.isDigit(cell.charAt(0))
            && BLANKS.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Returns whether cells are of a kind. Most will do, so that a slip is reported at its row. */
  static boolean suit(Column.Kind kind, List<String> cells) {
    return switch (kind) {
      case NUMBER, PROBABILITY, COUNT -> most(cells, NumberCells::isNumber);
      case DATE -> most(cells, DateCells::isDate);
      case CODE ->
          !cells.isEmpty()
              && Set.copyOf(cells).size() <= MOST_CODES
              && cells.stream().noneMatch(DateCells::isDate);
      case NAME, LABEL -> true;
    };
  }

  static boolean numberTheRows(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).matches("\\d{1,9}")
          || Integer.parseInt(cells.get(i)) != Integer.parseInt(cells.get(0)) + i) {
        return false;
      }
    }
    return cells.size() >= SHORTEST_RUN;
  }

  private static boolean most(Collection<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test.or(Contents::isFault)).count() >= cells.size();
  }

  static boolean isFault(String cell) {
    return !cell.isEmpty() && cell.charAt(0) == Sheet.FAULT;
  }
}
