package org.upkeep.io.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;

/** A sheet of a workbook, with each cell's stored value as text: dates in ISO form. */
final class WorkbookSheet implements Sheet {
  private static final int MOST_ROWS = 1 << 20;
  private static final double SECONDS_A_DAY = 86_400;

  /** The serial number of the last day of the year 9999. */
  private static final double LAST_DAY = 2_958_465;

  /** A formula that sums up a stretch of one column. */
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:(?:SUM|AVERAGE|COUNTA?)\\(|SUBTOTAL\\(\\d+,)\\$?(?<column>[A-Z]+)\\$?\\d+:\\$?\\k<column>\\$?\\d+\\)");

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final Path file;
  private final LocalDateTime dayZero;
  private final Origin origin;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private @Nullable SheetMarks marks;
  private boolean hiddenRowSeen;

  WorkbookSheet(org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904, Path file, Origin book) {
    this.sheet = sheet;
    this.file = file;
    dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    origin = book.part(sheet.getName());
  }

  String name() {
    return sheet.getName();
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public Point point() {
    return Point.CERTAIN;
  }

  @Override
  public long atMost() {
    return MOST_ROWS;
  }

  /** Nothing can shift a workbook's cells, so one beside the table is only a remark. */
  @Override
  public void requireWidth(Line line, int width) {}

  @Override
  public Pass open() {
    try {
      marks = marks == null ? SheetMarks.read(file, sheet.getId(), origin) : marks;
      return new Reading(sheet.openStream(), marks);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(origin);
    }
  }

  private final class Reading implements Pass {
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final SheetMarks marks;
    private final MergedRows merged;
    private int number;
    private int count;

    Reading(Stream<Row> stream, SheetMarks marks) {
      this.marks = marks;
      merged = new MergedRows(marks.merges());
      this.stream = stream;
      rows = stream.iterator();
    }

    @Override
    public @Nullable Line next() {
      Row row;
      try {
        row = rows.hasNext() ? rows.next() : null;
      } catch (RuntimeException e) {
        throw Workbook.damaged(origin);
      }
      if (row == null) {
        return null;
      }
      if (++count > MOST_ROWS || row.getCellCount() > MOST_COLUMNS) {
        throw Workbook.damaged(origin);
      }
      number = Math.max(number + 1, row.getRowNum());
      if (row.isHidden() && !hiddenRowSeen) {
        hiddenRowSeen = true;
        origin.warn(number, "this row is hidden, but hidden rows are read like any other");
      }
      var cells = new String[row.getCellCount()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = text(row.getCell(i), marks);
      }
      return merged.fill(new Line(cells, number));
    }

    @Override
    public void close() {
      stream.close();
    }
  }

  private String text(@Nullable Cell cell, SheetMarks marks) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    String formula = cell.getFormula();
    if (cell.getType() == CellType.ERROR || (formula != null && raw.matches("#[A-Z/0]+[!?]?"))) {
      return FAULT + "holds the error " + raw + "; mend the cell";
    }
    if (value == null) {
      return formula == null || marks.isEmptyText(cell.getAddress())
          ? ""
          : FAULT
              + "is a formula with no stored value; open the workbook in a spreadsheet and save it";
    }
    if (formula != null && sumsItsColumn(formula, cell.getAddress())) {
      return FAULT
          + "sums up the cells above it, so this looks like a row of totals; remove the row";
    }
    return value instanceof BigDecimal number
        ? shown(number.doubleValue(), format(cell))
        : Sheet.stripped(value.toString().replace(FAULT, ' '));
  }

  private static boolean sumsItsColumn(String formula, CellAddress cell) {
    Matcher total = TOTAL.matcher(formula);
    return total.matches()
        && new CellAddress(total.group("column") + 1).getColumn() == cell.getColumn();
  }

  private String shown(double number, CellFormat format) {
    long millis = Math.round(number * SECONDS_A_DAY * 1000);
    boolean mayBeDate = number >= 1 && number <= LAST_DAY;
    return switch (format) {
      case NUMBER -> Numbers.exact(number);
      case DATE -> mayBeDate ? date(number) : Numbers.exact(number);
      case CLOCK -> mayBeDate ? date(number) : Numbers.exact(millis / 3_600_000.0);
      case HOURS -> Numbers.exact(millis / 3_600_000.0);
      case MINUTES -> Numbers.exact(millis / 60_000.0);
      case SECONDS -> Numbers.exact(millis / 1000.0);
    };
  }

  private String date(double serial) {
    LocalDateTime moment = dayZero.plusSeconds(Math.round(serial * SECONDS_A_DAY));
    return serial == Math.rint(serial) ? moment.toLocalDate().toString() : moment.toString();
  }

  private CellFormat format(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? CellFormat.NUMBER
        : formats.computeIfAbsent(id, key -> CellFormat.of(key, cell.getDataFormatString()));
  }
}
