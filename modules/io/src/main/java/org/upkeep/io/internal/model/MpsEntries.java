package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import org.upkeep.InvalidInputException;

/**
 * Takes the entries of COLUMNS into a draft. In a large model, finding each entry's row by name is
 * mostly waiting for memory, so the entries are held back and their rows are found in batches.
 */
final class MpsEntries {
  private static final int BATCH = 256;

  /** Fewer rows than this fit in the processor's cache. */
  private static final int MANY_ROWS = 4096;

  private final Lines lines;
  private final Draft draft;
  private final int objective;
  private final NameTable rowNames = new NameTable();
  private final int[] rows = new int[BATCH];
  private final int[] columns = new int[BATCH];
  private final double[] values = new double[BATCH];
  private final long[] lineNumbers = new long[BATCH];

  /** For each row, one more than the last column that had an entry in it. */
  private final int[] lastColumn;

  /** Takes a draft that has all its rows. */
  MpsEntries(Lines lines, Draft draft, int objective) {
    this.lines = lines;
    this.draft = draft;
    this.objective = objective;
    this.lastColumn = new int[draft.rows.size()];
  }

  /** Adds the pair of a row and a value that starts at a field. */
  void add(int column, MpsFields fields, int field) {
    double value = fields.finiteNumber(field + 1);
    int k = fields.append(field, rowNames);
    columns[k] = column;
    values[k] = value;
    lineNumbers[k] = lines.number();
    if (k + 1 == BATCH || lastColumn.length < MANY_ROWS) {
      flush();
    }
  }

  void flush() {
    draft.rows.findAll(rowNames, rows);
    for (int k = 0; k < rowNames.size(); k++) {
      if (rows[k] == NameTable.ABSENT || lastColumn[rows[k]] == columns[k] + 1) {
        throw fault(k);
      }
      lastColumn[rows[k]] = columns[k] + 1;
    }
    for (int k = 0; k < rowNames.size(); k++) {
      if (rows[k] == objective) {
        draft.cost[columns[k]] = values[k];
      } else if (values[k] != 0) {
        draft.entry(rows[k], columns[k], values[k]);
      }
    }
    rowNames.clearAppended();
  }

  private InvalidInputException fault(int k) {
    String row = rowNames.get(k);
    String cause =
        rows[k] == NameTable.ABSENT
            ? "unknown row " + quote(row) + draft.rows.hint(row)
            : "column " + draft.quoted(columns[k]) + " has a second entry in row " + quote(row);
    return new InvalidInputException(lines.place(lineNumbers[k]) + cause);
  }
}
