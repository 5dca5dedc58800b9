package org.upkeep.io.internal.table;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.text.Origin;

/** Rows of text that can be gone through any number of times. */
interface Sheet {
  int MOST_COLUMNS = 20_000;

  /** Starts a cell that has no value; the rest of its text says why. No text file holds this. */
  char FAULT = '\0';

  /** One row, with its cells stripped of spaces. */
  @SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
  record Line(String[] cells, int number) {
    String cell(int index) {
      return index < cells.length ? cells[index] : "";
    }
  }

  /** One pass over the rows. */
  interface Pass extends AutoCloseable {
    /** Returns the next row, or null at the end. */
    @Nullable Line next();

    @Override
    void close();
  }

  /** What the point in a number such as 1.200 is, before the other cells are consulted. */
  enum Point {
    /** A decimal point, whatever else the table holds. */
    CERTAIN,
    /** A decimal point, unless the table has decimal commas. */
    LIKELY,
    /** Unknown, unless other numbers show the table's habit. */
    UNKNOWN
  }

  /**
   * Returns a cell's text without the spaces around it, and with one spelling for what looks alike.
   */
  static String stripped(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return Normalizer.normalize(cell.replace('\u00A0', ' ').strip(), Normalizer.Form.NFC);
      }
    }
    return cell.strip();
  }

  Pass open();

  Origin origin();

  Point point();

  /** Returns a number of rows that the sheet does not exceed. */
  long atMost();

  /** Refuses a row that has cells beyond the header's, if this kind of file cannot mean that. */
  void requireWidth(Line line, int width);
}
