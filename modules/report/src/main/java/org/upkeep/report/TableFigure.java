package org.upkeep.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.upkeep.support.Numbers;
import org.upkeep.view.Table;

/** Lays out a table, cut to a size that a browser opens at once. */
final class TableFigure {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_ROWS_UNBOXED = 60;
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

  private static String grid(List<String> header, List<List<?>> rows, int width) {
    List<Column> columns =
        IntStream.range(0, width)
            .mapToObj(index -> Column.of(rows.stream().map(row -> cell(row, index)).toList()))
            .toList();
    var markup = new StringBuilder();
    markup.append(
        rows.size() > MOST_ROWS_UNBOXED ? "<div class=\"scroll long\">" : "<div class=\"scroll\">");
    markup.append("<table>\n");
    if (!header.stream().allMatch(String::isBlank)) {
      markup.append("<thead>").append(row(header, columns, Column::heading)).append("</thead>\n");
    }
    markup.append("<tbody>\n");
    rows.forEach(row -> markup.append(row(row, columns, Column::cell)).append('\n'));
    return markup.append("</tbody>\n</table></div>\n").toString();
  }

  private static String row(
      List<?> cells, List<Column> columns, BiFunction<Column, Object, String> layOut) {
    return IntStream.range(0, columns.size())
        .mapToObj(index -> layOut.apply(columns.get(index), cell(cells, index)))
        .collect(joining("", "<tr>", "</tr>"));
  }

  private static Object cell(List<?> row, int index) {
    return index < row.size() ? requireNonNullElse(row.get(index), "") : "";
  }
}
