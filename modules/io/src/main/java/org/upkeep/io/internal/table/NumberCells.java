package org.upkeep.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Column;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Decimals.Mark;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import tools.jackson.core.io.NumberInput;

/**
 * Reads a table's numbers. One such as 1,200 has two readings; the first to be met costs a pass
 * over the table, to see whether other numbers show its habit.
 */
final class NumberCells {
  private final Sheet.Point point;
  private final Supplier<Sheet.Pass> data;
  private final Supplier<int[]> indices;
  private @Nullable Set<Mark> habit;

  /** Takes a way to go through the data, and the positions of the columns of numbers. */
  NumberCells(Sheet.Point point, Supplier<Sheet.Pass> data, Supplier<int[]> indices) {
    this.point = point;
    this.data = data;
    this.indices = indices;
  }

  static boolean isNumber(String cell) {
    return !Decimals.readings(cell).isEmpty();
  }

  /** Returns a cell's finite value, or refuses it. */
  double read(Column column, String cell) {
    double value =
        column.kind() == Column.Kind.PROBABILITY && (cell.endsWith("%") || cell.indexOf('/') >= 0)
            ? share(column, cell)
            : decimal(column, cell);
    if (!Double.isFinite(value)) {
      throw Require.invalid(
          column.name(), "is " + Suggestions.quote(cell) + ", which is not finite");
    }
    return value;
  }

  private double share(Column column, String cell) {
    if (cell.endsWith("%")) {
      return decimal(column, cell.substring(0, cell.length() - 1).strip()) / 100;
    }
    return Decimals.fraction(cell).orElseGet(() -> decimal(column, cell));
  }

  private double decimal(Column column, String cell) {
    if (Decimals.isPlain(cell) && (point == Sheet.Point.CERTAIN || !mayMarkThousands(cell))) {
      return NumberInput.parseDouble(cell, true);
    }
    if (point == Sheet.Point.LIKELY && Decimals.isPlain(cell) && !habit().contains(Mark.COMMA)) {
      return NumberInput.parseDouble(cell, true);
    }
    Map<Mark, String> readings = Decimals.readings(cell);
    if (readings.isEmpty()) {
      throw Require.invalid(
          column.name(),
          "is " + Suggestions.quote(cell) + ", but must be a number" + Decimals.advice(cell));
    }
    if (Set.copyOf(readings.values()).size() == 1) {
      return Double.parseDouble(readings.values().iterator().next());
    }
    if (habit().size() == 1) {
      return Double.parseDouble(Objects.requireNonNull(readings.get(habit().iterator().next())));
    }
    throw Require.invalid(
        column.name(),
        "is "
            + Suggestions.quote(cell)
            + ", which could be "
            + readings.values().stream()
                .map(each -> Numbers.exact(Double.parseDouble(each)))
                .collect(joining(" or "))
            + "; write it with no thousands separator, or with a fourth decimal");
  }

  private static boolean mayMarkThousands(String plain) {
    return plain.length() > 4 && plain.charAt(plain.length() - 4) == '.' && plain.charAt(0) != '0';
  }

  /** A number such as 1,5 or 2.25 can be read only one way, and so shows the table's habit. */
  private Set<Mark> habit() {
    if (habit == null) {
      Set<Mark> seen = EnumSet.noneOf(Mark.class);
      int[] columns = indices.get();
      try (Sheet.Pass pass = data.get()) {
        for (Sheet.Line line = pass.next(); line != null; line = pass.next()) {
          for (int index : columns) {
            note(line.cell(index), seen);
          }
        }
      }
      habit = seen;
    }
    return habit;
  }

  private void note(String cell, Set<Mark> seen) {
    boolean mayShow =
        Decimals.isPlain(cell)
            ? point != Sheet.Point.CERTAIN && !seen.contains(Mark.POINT) && cell.contains(".")
            : cell.contains(".") || cell.contains(",");
    if (mayShow && Decimals.readings(cell).size() == 1) {
      seen.addAll(Decimals.readings(cell).keySet());
    }
  }
}
