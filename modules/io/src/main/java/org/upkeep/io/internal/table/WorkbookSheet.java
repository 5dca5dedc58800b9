package org.upkeep.io.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;

/** A sheet of a workbook, with each cell's stored value as text: dates in ISO form. */
final class WorkbookSheet implements Sheet {
  private static final int MOST_ROWS = 1 << 20;
  private static final double SECONDS_A_DAY = 86_400;

  /** The serial number of the last day of the year 9999. */
  private static final double LAST_DAY = 2_958_465;

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final LocalDateTime dayZero;
  private final Origin origin;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();
  private boolean hiddenRowSeen;

  WorkbookSheet(org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904, Origin book) {
    this.sheet = sheet;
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
      return new Reading(sheet.openStream());
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(origin);
    }
  }

  private final class Reading implements Pass {
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private int number;
    private int count;

    Reading(Stream<Row> stream) {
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
        cells[i] = text(row.getCell(i));
      }
      return new Line(cells, number);
    }

    @Override
    public void close() {
      stream.close();
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (cell.getType() == CellType.ERROR
        || (cell.getFormula() != null && raw.matches("#[A-Z/0]+[!?]?"))) {
      return FAULT + "holds the error " + raw + "; mend the cell";
    }
    if (value == null) {
      return cell.getFormula() == null
          ? ""
          : FAULT
              + "is a formula with no stored value; open the workbook in a spreadsheet and save it";
    }
    if (value instanceof BigDecimal number) {
      double serial = number.doubleValue();
      return serial >= 1 && serial <= LAST_DAY && isDate(cell)
          ? date(serial)
          : Numbers.exact(serial);
    }
    return Sheet.stripped(value.toString().replace(FAULT, ' '));
  }

  private String date(double serial) {
    LocalDateTime moment = dayZero.plusSeconds(Math.round(serial * SECONDS_A_DAY));
    return serial == Math.rint(serial) ? moment.toLocalDate().toString() : moment.toString();
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && dateFormats.computeIfAbsent(id, key -> isDate(key, cell.getDataFormatString()));
  }

  /** ECMA-376 builds in formats 14 to 22 for dates and times, and two runs for Asian ones. */
  private static boolean isDate(int id, @Nullable String format) {
    boolean builtIn = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return builtIn
        || (format != null
            && format.replaceAll("\"[^\"]*\"|\\\\.|\\[[^]h]*]", "").matches("(?is).*[dyh].*"));
  }
}
