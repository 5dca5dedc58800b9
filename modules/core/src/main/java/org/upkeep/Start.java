package org.upkeep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * Where the solve of a linear model begins: values for some or all of its variables. A start is
 * only advice, so a bad one costs time and never changes the optimum. Immutable.
 */
public final class Start {
  /** Values this near, for their size, are the same. */
  private static final double CLOSE = 1e-9;

  private final @Nullable Point point;
  private final Map<String, Double> named;

  /** Where a variable or a row stands in a simplex basis. */
  public enum Place {
    /** At its lower limit. */
    LOWER,
    /** In the basis. */
    BASIC,
    /** At its upper limit. */
    UPPER
  }

  /**
   * A simplex basis.
   *
   * @param columns the variables' places
   * @param rows the rows' places
   */
  public record Basis(List<Place> columns, List<Place> rows) {}

  private Start(@Nullable Point point, Map<String, Double> named) {
    this.point = point;
    this.named = named;
  }

  /**
   * Starts from a point of the model, or of an earlier version of it: variables and rows are
   * matched by name. An LP's optimum with its duals lets the simplex go on from the same basis.
   */
  public static Start of(Point point) {
    return new Start(point, Map.of());
  }

  /** Starts from the values of some variables, by name, and leaves the rest to the solver. */
  public static Start of(Map<String, Double> values) {
    values.forEach((name, value) -> Require.finite("the start of " + name, value));
    return new Start(null, Map.copyOf(values));
  }

  /**
   * Returns the values by column, with NaN for each that is left to the solver.
   *
   * @throws InvalidInputException if a value was given by a name that the model does not have
   */
  public double[] valuesIn(LinearModel model) {
    if (point != null) {
      LinearModel old = point.model();
      return matched(
          old.columnCount(), old::columnName, point::value, model.columnCount(), model::columnName);
    }
    var names = IntStream.range(0, model.columnCount()).mapToObj(model::columnName).toList();
    var unused = new HashMap<>(named);
    names.forEach(unused::remove);
    if (!unused.isEmpty()) {
      String first = unused.keySet().stream().sorted().findFirst().orElseThrow();
      throw Suggestions.unknown("variable in the start:", first, names);
    }
    return names.stream().mapToDouble(name -> named.getOrDefault(name, Double.NaN)).toArray();
  }

  /**
   * Returns a guess at the simplex basis that the start came from. Whatever lay between its limits,
   * or had a dual or reduced cost of zero, is basic, so there may be too many. A new row is basic,
   * and a new variable is not.
   */
  public Basis basisIn(LinearModel model) {
    Point from =
        point != null
            ? point
            : Point.of(
                model, Arrays.stream(valuesIn(model)).map(x -> Double.isNaN(x) ? 0 : x).toArray());
    LinearModel old = from.model();
    double[] reduced = from.hasDuals() ? from.reducedCosts() : null;
    IntToDoubleFunction column =
        j ->
            place(
                from.value(j),
                old.lower(j),
                old.upper(j),
                reduced != null && Math.abs(reduced[j]) <= CLOSE * Math.abs(old.cost(j)) + CLOSE);
    IntToDoubleFunction row =
        i ->
            place(
                from.activity(i),
                old.rowLower(i),
                old.rowUpper(i),
                from.hasDuals() && from.dual(i) == 0);
    return new Basis(
        places(
            matched(
                old.columnCount(), old::columnName, column, model.columnCount(), model::columnName),
            Place.LOWER),
        places(
            matched(old.rowCount(), old::rowName, row, model.rowCount(), model::rowName),
            Place.BASIC));
  }

  /** Returns 0 for basic, -1 for the lower limit and 1 for the upper. */
  private static double place(double value, double lower, double upper, boolean costsNothing) {
    double slack = CLOSE * (1 + Math.abs(value));
    return costsNothing ? 0 : value - lower <= slack ? -1 : upper - value <= slack ? 1 : 0;
  }

  private static List<Place> places(double[] signs, Place ifNew) {
    return Arrays.stream(signs)
        .mapToObj(
            sign ->
                Double.isNaN(sign)
                    ? ifNew
                    : sign == 0 ? Place.BASIC : sign < 0 ? Place.LOWER : Place.UPPER)
        .toList();
  }

  /** Names need not be unique, so one that has kept its place is matched by place. */
  private static double[] matched(
      int oldCount,
      IntFunction<String> oldName,
      IntToDoubleFunction oldValue,
      int count,
      IntFunction<String> name) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    var moved = new HashMap<String, Double>();
    for (int k = 0; k < oldCount; k++) {
      if (k < count && oldName.apply(k).equals(name.apply(k))) {
        values[k] = oldValue.applyAsDouble(k);
      } else {
        moved.put(oldName.apply(k), oldValue.applyAsDouble(k));
      }
    }
    for (int k = 0; k < count && !moved.isEmpty(); k++) {
      if (Double.isNaN(values[k])) {
        values[k] = moved.getOrDefault(name.apply(k), Double.NaN);
      }
    }
    return values;
  }
}
