package org.upkeep.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.support.Numbers;
import org.upkeep.view.Table;

/** Writes a table as a workbook of one sheet. Text is stored as text, and never as a formula. */
final class WorkbookWriter {
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_HELD = 10_000;

  private WorkbookWriter() {}

  static void save(Table table, Path file) {
    AtomicFile.write(
        file,
        out -> {
          var book = new org.dhatim.fastexcel.Workbook(out, "Upkeep", null);
          fill(book.newWorksheet(sheetName(table.title())), table, file);
          book.finish();
        });
  }

  private static void fill(Worksheet sheet, Table table, Path file) throws IOException {
    if (table.header().size() > Worksheet.MAX_COLS) {
      throw tooLarge(file, Numbers.count(Worksheet.MAX_COLS, "column"));
    }
    sheet.freezePane(0, 1);
    write(sheet, 0, table.header());
    for (int i = 0; i < table.header().size(); i++) {
      sheet.style(0, i).bold().set();
    }
    int row = 1;
    for (List<?> cells : table.rows()) {
      if (row == Worksheet.MAX_ROWS) {
        throw tooLarge(file, Numbers.count(Worksheet.MAX_ROWS, "row"));
      }
      write(sheet, row++, cells);
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
  }

  private static void write(Worksheet sheet, int row, List<?> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!(cells.get(i) instanceof Number number)) {
        String text = String.valueOf(cells.get(i));
        sheet.value(row, i, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
      } else if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, i, number);
      }
    }
  }

  private static String sheetName(String title) {
    String name = title.replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return name.isEmpty() || name.length() > LONGEST_NAME ? "Upkeep" : name;
  }

  private static InvalidInputException tooLarge(Path file, String limit) {
    return new InvalidInputException(
        file + ": not written, since a sheet holds at most " + limit + "; end the name in .csv");
  }
}
