package org.upkeep.io.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Suggestions;

/**
 * A point of a linear model as files hold it: by name, and without its zeros. A name that a model
 * repeats gets {@code #} and its position from the second time on.
 */
public record StoredPoint(
    @Bulk Map<String, Double> values, @Bulk @Nullable Map<String, Double> duals) {
  static StoredPoint of(Point point) {
    LinearModel model = point.model();
    return new StoredPoint(
        nonzeros(positions(model.columnCount(), model::columnName), point::value),
        point.hasDuals()
            ? nonzeros(positions(model.rowCount(), model::rowName), point::dual)
            : null);
  }

  Point point(LinearModel model) {
    Point point =
        Point.of(
            model, dense("variable", values, positions(model.columnCount(), model::columnName)));
    return duals == null
        ? point
        : point.withDuals(dense("row", duals, positions(model.rowCount(), model::rowName)));
  }

  private static Map<String, Integer> positions(int count, IntFunction<String> nameAt) {
    var positions = new LinkedHashMap<String, Integer>();
    for (int i = 0; i < count; i++) {
      String name = nameAt.apply(i);
      while (positions.putIfAbsent(name, i) != null) {
        name += "#" + i;
      }
    }
    return positions;
  }

  private static Map<String, Double> nonzeros(
      Map<String, Integer> positions, IntToDoubleFunction valueAt) {
    var nonzeros = new LinkedHashMap<String, Double>();
    positions.forEach(
        (name, position) -> {
          if (valueAt.applyAsDouble(position) != 0) {
            nonzeros.put(name, valueAt.applyAsDouble(position));
          }
        });
    return nonzeros;
  }

  private static double[] dense(
      String what, Map<String, Double> named, Map<String, Integer> positions) {
    double[] dense = new double[positions.size()];
    named.forEach(
        (name, value) -> {
          Integer position = positions.get(name);
          if (position == null) {
            throw Suggestions.unknown(what, name, positions.keySet());
          }
          dense[position] = value;
        });
    return dense;
  }
}
