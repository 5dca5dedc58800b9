package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upkeep.support.Numbers;
import org.upkeep.support.Words;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** Lays blocks out as plain text. Charts are for pages, and are left out. */
final class TextLayout {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";

  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9,]+(\\.[0-9]+)?%?");

  private TextLayout() {}

  static String of(List<? extends Block> blocks) {
    var text = new StringBuilder();
    boolean afterTable = false;
    for (Block block : blocks) {
      if (block instanceof Chart) {
        continue;
      }
      if (!text.isEmpty() && (afterTable || block instanceof Table)) {
        text.append('\n');
      }
      afterTable = block instanceof Table;
      if (block instanceof Table table) {
        table(table, text);
      } else if (block instanceof Warning warning) {
        paragraph("Warning: " + warning.text(), text);
      } else {
        paragraph(((Text) block).text(), text);
      }
    }
    return text.toString();
  }

  private static void paragraph(String paragraph, StringBuilder text) {
    String rest = Words.printable(paragraph);
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > INDENT.length()) {
      int space = rest.lastIndexOf(' ', WIDTH);
      text.append(rest, 0, space).append('\n');
      rest = INDENT + rest.substring(space + 1);
    }
    text.append(rest).append('\n');
  }

  /** A column with any number in it is set to the right, with its decimal points in line. */
  private static void table(Table table, StringBuilder text) {
    int columns = table.header().size();
    var rightAligned = new BitSet();
    var rows = new ArrayList<List<String>>();
    rows.add(table.header().stream().map(Words::printable).toList());
    for (List<?> row : table.rows()) {
      var cells = new ArrayList<String>();
      for (Object cell : row) {
        rightAligned.set(cells.size(), rightAligned.get(cells.size()) || cell instanceof Number);
        cells.add(
            cell instanceof Number number
                ? Numbers.cell(number)
                : Words.printable(String.valueOf(cell)));
      }
      columns = Math.max(columns, cells.size());
      rows.add(cells);
    }
    List<List<String>> body = rows.subList(1, rows.size());
    IntStream.range(0, columns)
        .filter(column -> holdsOnlyNumbers(body, column))
        .forEach(rightAligned::set);
    rightAligned.stream().forEach(column -> alignPoints(body, column));
    int[] widths = new int[columns];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    if (!table.title().isEmpty()) {
      paragraph(table.title(), text);
    }
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(INDENT).append(rightAligned.get(column) ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private static boolean holdsOnlyNumbers(List<List<String>> rows, int column) {
    List<String> cells =
        rows.stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(DECIMAL.asMatchPredicate());
  }

  private static void alignPoints(List<List<String>> rows, int column) {
    List<List<String>> numeric =
        rows.stream()
            .filter(row -> column < row.size() && DECIMAL.matcher(row.get(column)).matches())
            .toList();
    int longest = numeric.stream().mapToInt(row -> fraction(row.get(column))).max().orElse(0);
    for (List<String> row : numeric) {
      row.set(column, row.get(column) + " ".repeat(longest - fraction(row.get(column))));
    }
  }

  private static int fraction(String number) {
    return number.contains(".") && !number.endsWith("%")
        ? number.length() - number.indexOf('.')
        : 0;
  }
}
