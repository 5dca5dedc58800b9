package org.upkeep.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.upkeep.io.internal.table.Sheet.Line;

/**
 * Fills in, during one pass, the cells that are merged with one above. Text, such as a class, holds
 * for each row. A number or a date might be each row's, or all of theirs together, or belong to one
 * record that takes up several rows; so it becomes a fault, which is an error only where it is
 * read.
 */
final class MergedRows {
  private static final String UNCLEAR =
      Sheet.FAULT + "is merged with the cell above; unmerge it, and give each row its own value";

  private record Carried(String text, int lastRow) {}

  private final List<CellRangeAddress> merges;
  private final Map<Integer, Carried> byColumn = new HashMap<>();
  private int next;

  /** Takes the merges from the top down. */
  MergedRows(List<CellRangeAddress> merges) {
    this.merges = merges;
  }

  /** Returns the next row, filled in. One that has nothing of its own stays blank. */
  Line fill(Line line) {
    int row = line.number() - 1;
    byColumn.values().removeIf(carried -> carried.lastRow() < row);
    Line filled =
        byColumn.isEmpty() || Arrays.stream(line.cells()).allMatch(String::isEmpty)
            ? line
            : withCarried(line);
    for (; next < merges.size() && merges.get(next).getFirstRow() <= row; next++) {
      CellRangeAddress merge = merges.get(next);
      String top = line.cell(merge.getFirstColumn());
      if (merge.getFirstRow() == row && !top.isEmpty()) {
        String text = NumberCells.isNumber(top) || DateCells.isDate(top) ? UNCLEAR : top;
        byColumn.put(merge.getFirstColumn(), new Carried(text, merge.getLastRow()));
      }
    }
    return filled;
  }

  private Line withCarried(Line line) {
    int last = byColumn.keySet().stream().max(Integer::compare).orElseThrow();
    var cells = new String[Math.max(line.cells().length, last + 1)];
    Arrays.setAll(cells, line::cell);
    byColumn.forEach(
        (column, carried) -> {
          if (cells[column].isEmpty()) {
            cells[column] = carried.text();
          }
        });
    return new Line(cells, line.number());
  }
}
