package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;

/** The slack and dual of each row at a point, and the reduced cost of each column. */
final class Sensitivity {
  private static final int MOST_LISTED = 200;

  /**
   * A row at the point.
   *
   * @param slack the distance to its nearer side; a free row has none
   */
  record RowFigures(String name, double activity, @Nullable Double slack, @Nullable Double dual) {}

  /** A column at the point. */
  record ColumnFigures(String name, double value, double reducedCost) {}

  private final Point point;

  Sensitivity(Point point) {
    this.point = point;
  }

  Map<String, Object> fields() {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("rows", rows().toList());
    if (point.hasDuals()) {
      fields.put("columns", columns().toList());
    }
    return fields;
  }

  List<Block> blocks() {
    LinearModel model = point.model();
    var blocks = new ArrayList<Block>();
    int width = point.hasDuals() ? 4 : 3;
    var header = List.of("row", "activity", "slack", "dual").subList(0, width);
    var cells = rows().limit(MOST_LISTED).map(row -> cells(row).subList(0, width));
    blocks.add(new Table(title("Rows", model.rowCount()), header, cells.toList()));
    if (point.hasDuals()) {
      double largestCost =
          IntStream.range(0, model.columnCount())
              .mapToDouble(j -> Math.abs(model.cost(j)))
              .max()
              .orElse(0);
      blocks.add(
          new Table(
              title("Columns", model.columnCount()),
              List.of("variable", "value", "reduced cost"),
              columns()
                  .limit(MOST_LISTED)
                  .map(
                      each ->
                          List.<Object>of(
                              each.name(), each.value(), shown(each.reducedCost(), largestCost)))
                  .toList()));
    }
    return blocks;
  }

  /** Says why there are only slacks, if there are. */
  Optional<String> lack() {
    if (point.hasDuals()) {
      return Optional.empty();
    }
    return Optional.of(
        point.model().integerCount() > 0
            ? "a model with integer variables has no duals; --relax gives those of its relaxation"
            : "this answer has no duals; `upkeep solvers` shows which solvers give them");
  }

  private static String title(String what, int count) {
    return count <= MOST_LISTED
        ? what
        : what
            + " (the first "
            + MOST_LISTED
            + "; --json gives all "
            + Numbers.grouped(count)
            + ")";
  }

  private static List<Object> cells(RowFigures row) {
    return List.of(
        row.name(),
        row.activity(),
        row.slack() == null ? "" : shown(row.slack(), row.activity()),
        Objects.requireNonNullElse(row.dual(), ""));
  }

  /** On the screen, what rounding leaves of a zero is zero. */
  private static double shown(double value, double scale) {
    return Math.abs(value) < 1e-13 * Math.abs(scale) ? 0 : value;
  }

  private Stream<RowFigures> rows() {
    return IntStream.range(0, point.model().rowCount()).mapToObj(this::row);
  }

  private RowFigures row(int i) {
    LinearModel model = point.model();
    double activity = point.activity(i);
    double slack = Math.min(activity - model.rowLower(i), model.rowUpper(i) - activity);
    return new RowFigures(
        model.rowName(i),
        activity,
        Double.isFinite(slack) ? Math.max(0, slack) : null,
        point.hasDuals() ? point.dual(i) : null);
  }

  private Stream<ColumnFigures> columns() {
    double[] reduced = point.reducedCosts();
    return IntStream.range(0, reduced.length)
        .mapToObj(j -> new ColumnFigures(point.model().columnName(j), point.value(j), reduced[j]));
  }
}
