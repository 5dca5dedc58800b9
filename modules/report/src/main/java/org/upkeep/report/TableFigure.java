package org.upkeep.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.Numbers;
import org.upkeep.view.Table;

/** Lays out a table, cut to a size that a browser opens at once. */
final class TableFigure {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_COLUMNS = 100;

  private TableFigure() {}

  static String html(Table table) {
    Iterator<? extends List<?>> source = table.rows().iterator();
    var rows = new ArrayList<List<?>>();
    int columns = table.header().size();
    while (rows.size() < MOST_ROWS && source.hasNext()) {
      List<?> row = source.next();
      rows.add(new ArrayList<>(row.subList(0, Math.min(row.size(), MOST_COLUMNS))));
      columns = Math.max(columns, row.size());
    }
    var markup = new StringBuilder(grid(table.header(), rows, Math.min(columns, MOST_COLUMNS)));
    if (rows.isEmpty()) {
      markup.append(Html.note("No rows."));
    }
    if (source.hasNext()) {
      String total =
          table.rows() instanceof Collection<?> all ? " of " + Numbers.grouped(all.size()) : "";
      markup.append(cutNote(Numbers.grouped(MOST_ROWS) + total + " rows"));
    }
    if (columns > MOST_COLUMNS) {
      markup.append(cutNote(MOST_COLUMNS + " of " + Numbers.count(columns, "column")));
    }
    return Html.figure("table", table.title(), markup.toString());
  }

  private static String cutNote(String part) {
    return Html.note("Only the first " + part + " are shown.");
  }

  private static String grid(List<String> header, List<List<?>> rows, int columns) {
    List<Boolean> numeric =
        IntStream.range(0, columns).mapToObj(column -> holdsNumbers(rows, column)).toList();
    var markup = new StringBuilder("<div class=\"scroll\"><table>\n");
    if (!header.stream().allMatch(String::isBlank)) {
      markup.append("<thead>").append(row("th", header, numeric)).append("</thead>\n");
    }
    markup.append("<tbody>\n");
    rows.forEach(row -> markup.append(row("td", row, numeric)).append('\n'));
    return markup.append("</tbody>\n</table></div>\n").toString();
  }

  private static boolean holdsNumbers(List<List<?>> rows, int column) {
    return rows.stream().anyMatch(row -> cell(row, column) instanceof Number);
  }

  private static String row(String tag, List<?> cells, List<Boolean> numeric) {
    var markup = new StringBuilder("<tr>");
    for (int column = 0; column < numeric.size(); column++) {
      String text = text(cell(cells, column));
      markup.append(
          numeric.get(column) ? Html.element(tag, "number", text) : Html.element(tag, text));
    }
    return markup.append("</tr>").toString();
  }

  private static @Nullable Object cell(List<?> row, int column) {
    return column < row.size() ? row.get(column) : null;
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Number number && !(cell instanceof Long)) {
      return Numbers.brief(number.doubleValue());
    }
    return cell == null ? "" : cell.toString();
  }
}
