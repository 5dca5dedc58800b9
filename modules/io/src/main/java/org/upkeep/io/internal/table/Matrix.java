package org.upkeep.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.io.internal.table.Sheet.Line;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.PastedText;
import org.upkeep.support.Numbers;

/**
 * Reads rows of numbers. The first row labels the columns if it does not start with a number. The
 * first column labels the rows if it holds no numbers, or stands under a corner with no heading or
 * beside headings that are numbers.
 */
final class Matrix {
  private static final Column ENTRY = Column.of("an entry", Column.Kind.PROBABILITY);

  /** The heap to allow for a cell: its text, and the boxed number. */
  private static final int BYTES_A_CELL = 200;

  private Matrix() {}

  static Tables.Read<List<List<Double>>> read(
      List<Sheet> sheets, TableSource source, Origin origin) {
    if (!(source.columns().isEmpty()
        && source.where().isEmpty()
        && source.except().isEmpty()
        && source.ignored().isEmpty())) {
      throw origin.error(0, "a matrix is read whole, so of the options only sheet applies");
    }
    if (sheets.size() > 1 && sheets.get(0) instanceof WorkbookSheet) {
      throw origin.error(0, "the workbook has several sheets; name one with `sheet`");
    }
    Sheet sheet = sheets.stream().filter(Matrix::splits).findFirst().orElse(sheets.get(0));
    List<Line> lines = lines(sheet);
    if (lines.isEmpty()) {
      throw origin.error(0, "the table is empty; give rows of numbers");
    }
    Line top = lines.get(0);
    boolean headed = isHeader(top, lines.size() > 1 && isNumber(lines.get(1).cell(0)));
    List<Line> data = lines.subList(headed ? 1 : 0, lines.size());
    boolean labelled =
        (headed && (top.cell(0).isEmpty() || isNumber(top.cell(1))))
            || data.stream().noneMatch(line -> isNumber(line.cell(0)));
    int from = labelled ? 1 : 0;
    int to = lines.stream().map(Matrix::width).max(Comparator.naturalOrder()).orElseThrow();
    if (headed && labelled) {
      requireOneOrder(top, data, sheet);
    }
    var numbers =
        new NumberCells(sheet.point(), sheet::open, () -> IntStream.range(from, to).toArray());
    var rows = new ArrayList<List<Double>>();
    for (Line line : data) {
      try {
        rows.add(IntStream.range(from, to).mapToObj(i -> entry(line.cell(i), numbers)).toList());
      } catch (InvalidInputException e) {
        throw sheet.origin().locate(line.number(), e);
      }
    }
    sheet
        .origin()
        .note(
            "read "
                + Numbers.count(rows.size(), "row")
                + " of "
                + Numbers.count(to - from, "number")
                + (headed ? "; passed over the first row, as labels" : "")
                + (labelled ? "; passed over the first column, as labels" : ""));
    return new Tables.Read<>(
        List.copyOf(rows), sheet.origin(), data.stream().mapToInt(Line::number).toArray());
  }

  /**
   * Labels may be whole numbers, but a row with a fraction in it is data, whatever it starts with.
   */
  private static boolean isHeader(Line top, boolean nextStartsWithNumber) {
    boolean fractions =
        Stream.of(top.cells()).anyMatch(cell -> isNumber(cell) && !cell.matches("\\d+"));
    return !isNumber(top.cell(0))
        && !fractions
        && (top.cell(0).isEmpty() || nextStartsWithNumber || !isNumber(top.cell(1)));
  }

  /** Labels are passed over, so the same ones in another order would be misread. */
  private static void requireOneOrder(Line top, List<Line> data, Sheet sheet) {
    List<String> across = IntStream.range(1, width(top)).mapToObj(top::cell).toList();
    List<String> down = data.stream().map(line -> line.cell(0)).toList();
    if (!across.equals(down) && Set.copyOf(across).equals(Set.copyOf(down))) {
      throw sheet
          .origin()
          .error(
              top.number(),
              "the columns have the rows' labels in another order; put both in one order");
    }
  }

  private static double entry(String cell, NumberCells numbers) {
    if (cell.isEmpty() || Contents.isFault(cell)) {
      throw new InvalidInputException(
          "an entry "
              + (cell.isEmpty() ? "is empty; write 0 if that is meant" : cell.substring(1)));
    }
    return numbers.read(ENTRY, cell);
  }

  private static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && "0123456789.,-+".indexOf(cell.charAt(0)) >= 0
        && cell.chars().noneMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E');
  }

  /** Commas may be decimal marks, so they separate cells only if nothing else does. */
  private static boolean splits(Sheet sheet) {
    return !(sheet instanceof CsvSheet csv)
        || (csv.separator() == ',' ? !csv.text().holds('\t') : csv.text().holds(csv.separator()));
  }

  private static int width(Line line) {
    int width = line.cells().length;
    while (width > 0 && line.cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the rows that hold something, less comments and titles. */
  private static List<Line> lines(Sheet sheet) {
    var lines = new ArrayList<Line>();
    long room = Runtime.getRuntime().maxMemory() / BYTES_A_CELL;
    int widest = 0;
    try (Sheet.Pass pass = sheet.open()) {
      for (Line line = pass.next(); line != null; line = pass.next()) {
        PastedText.refuseFence(line.cell(0), line.number(), sheet.origin());
        boolean title =
            lines.isEmpty()
                && (line.cell(0).startsWith("sep=")
                    || (width(line) == 1 && !isNumber(line.cell(0))));
        if (width(line) > 0 && !title && !line.cell(0).startsWith("# ")) {
          lines.add(line);
          widest = Math.max(widest, line.cells().length);
        }
        if ((long) widest * lines.size() > room) {
          throw sheet
              .origin()
              .tooLarge(
                  "more than "
                      + Numbers.grouped((double) room)
                      + " cells, the most that this heap can read; raise it with UPKEEP_OPTS=-Xmx<size>");
        }
      }
    }
    return lines;
  }
}
