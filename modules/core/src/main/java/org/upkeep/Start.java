package org.upkeep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
  private final @Nullable Point point;
  private final Map<String, Double> named;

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

  /** Returns the duals by row, with NaN for a new row, if the start has any. */
  public Optional<double[]> dualsIn(LinearModel model) {
    if (point == null || !point.hasDuals()) {
      return Optional.empty();
    }
    LinearModel old = point.model();
    return Optional.of(
        matched(old.rowCount(), old::rowName, point::dual, model.rowCount(), model::rowName));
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
