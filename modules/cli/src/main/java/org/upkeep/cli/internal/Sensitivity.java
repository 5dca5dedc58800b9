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
import org.upkeep.linear.Ranging;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;

/** The slack and dual of each row at a point, the reduced cost of each column, and any ranges. */
final class Sensitivity {
  private static final int MOST_LISTED = 200;

  /**
   * A row at the point.
   *
   * @param slack the distance to its nearer side; a free row has none
   */
  record RowFigures(
      String name,
      double activity,
      @Nullable Double slack,
      @Nullable Double dual,
      @Nullable Double sideDownTo,
      @Nullable Double sideUpTo) {}

  /** A column at the point. */
  record ColumnFigures(
      String name,
      double value,
      @Nullable Double reducedCost,
      @Nullable Double costDownTo,
      @Nullable Double costUpTo) {}

  private final Point point;

  private final @Nullable Ranging ranging;

  Sensitivity(Point point, boolean ranged) {
    this.point = point;
    this.ranging = ranged ? Ranging.of(point) : null;
  }

  Map<String, Object> fields() {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("rows", rows().toList());
    if (listsColumns()) {
      fields.put("columns", columns().toList());
    }
    return fields;
  }

  List<Block> blocks() {
    LinearModel model = point.model();
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Table(
            title("Rows", model.rowCount()),
            line(List.of("row", "activity", "slack"), "dual", "side down to", "side up to"),
            rows().limit(MOST_LISTED).map(this::cells).toList()));
    if (listsColumns()) {
      double largestCost =
          IntStream.range(0, model.columnCount())
              .mapToDouble(j -> Math.abs(model.cost(j)))
              .max()
              .orElse(0);
      blocks.add(
          new Table(
              title("Columns", model.columnCount()),
              line(List.of("variable", "value"), "reduced cost", "cost down to", "cost up to"),
              columns().limit(MOST_LISTED).map(each -> cells(each, largestCost)).toList()));
    }
    return blocks;
  }

  /** Returns a table's line, with the price and the range only where there are such. */
  private <T> List<T> line(List<T> first, T price, T downTo, T upTo) {
    var line = new ArrayList<>(first);
    if (point.hasDuals()) {
      line.add(price);
    }
    if (ranging != null) {
      line.addAll(List.of(downTo, upTo));
    }
    return line;
  }

  private List<Object> cells(RowFigures row) {
    return line(
        List.of(row.name(), row.activity(), shown(row.slack(), row.activity())),
        shown(row.dual(), 0),
        end(row.sideDownTo()),
        end(row.sideUpTo()));
  }

  private List<Object> cells(ColumnFigures column, double largestCost) {
    return line(
        List.of(column.name(), column.value()),
        shown(column.reducedCost(), largestCost),
        end(column.costDownTo()),
        end(column.costUpTo()));
  }

  private static Object end(@Nullable Double value) {
    return Objects.requireNonNullElse(value, "no limit");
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

  /** Returns whether the tables leave out some rows or columns. */
  boolean isCut() {
    return point.model().rowCount() > MOST_LISTED
        || (listsColumns() && point.model().columnCount() > MOST_LISTED);
  }

  private boolean listsColumns() {
    return point.hasDuals() || ranging != null;
  }

  private static String title(String what, int count) {
    return count <= MOST_LISTED
        ? what
        : what + " (the first " + MOST_LISTED + " of " + Numbers.grouped(count) + ")";
  }

  /** On the screen, what rounding leaves of a zero is zero. */
  private static Object shown(@Nullable Double value, double scale) {
    if (value == null) {
      return "";
    }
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
        point.hasDuals() ? point.dual(i) : null,
        ranging == null ? null : finite(ranging.side(i).downTo()),
        ranging == null ? null : finite(ranging.side(i).upTo()));
  }

  private Stream<ColumnFigures> columns() {
    double[] reduced = point.hasDuals() ? point.reducedCosts() : null;
    return IntStream.range(0, point.model().columnCount())
        .mapToObj(
            j ->
                new ColumnFigures(
                    point.model().columnName(j),
                    point.value(j),
                    reduced == null ? null : reduced[j],
                    ranging == null ? null : finite(ranging.cost(j).downTo()),
                    ranging == null ? null : finite(ranging.cost(j).upTo())));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
