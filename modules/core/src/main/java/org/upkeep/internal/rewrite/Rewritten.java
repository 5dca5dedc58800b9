package org.upkeep.internal.rewrite;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * A model with constructs rewritten, and the way to and fro. It starts with the original's columns
 * and rows.
 *
 * @param binaries each added column's value at a point of the original
 * @param note what was rewritten, or empty if nothing was
 */
public record Rewritten(
    LinearModel original, LinearModel model, List<ToDoubleFunction<Point>> binaries, String note) {
  public boolean isChanged() {
    return !note.isEmpty();
  }

  /** Returns the point of the rewritten model that stands for one of the original. */
  public Point lift(Point point) {
    if (!isChanged()) {
      return point;
    }
    int n = original.columnCount();
    double[] values = new double[model.columnCount()];
    for (int j = 0; j < values.length; j++) {
      values[j] = j < n ? point.value(j) : binaries.get(j - n).applyAsDouble(point);
    }
    return Point.of(model, values);
  }

  /** Returns a point without the added columns. */
  public Point restrict(Point point) {
    if (!isChanged()) {
      return point;
    }
    double[] values = new double[original.columnCount()];
    for (int j = 0; j < values.length; j++) {
      values[j] = point.value(j);
    }
    return Point.of(original, values);
  }
}
