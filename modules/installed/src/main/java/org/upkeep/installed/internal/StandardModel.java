package org.upkeep.installed.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.Start;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;

/**
 * A program in the part of MPS that every solver reads alike: minimised, with no constant, free row
 * or range. Columns are {@code x0, x1, ...} and rows {@code r0, r1, ...}, so none of the user's
 * names leaves this process, and a solver's indices are ours.
 */
final class StandardModel {
  private final Program program;
  private final LinearModel model;

  /** The program's row that each of ours is a side of. */
  private final int[] origins;

  StandardModel(Program program) {
    this.program = program;
    LinearModel source = program.model();
    ModelBuilder builder = LinearModel.builder("model");
    var columns = new Variable[source.columnCount()];
    var objective = new Sum();
    for (int j = 0; j < columns.length; j++) {
      columns[j] =
          source.isInteger(j)
              ? builder.integer("x" + j, program.lower(j), program.upper(j))
              : builder.real("x" + j, program.lower(j), program.upper(j));
      objective.add(program.cost(j), columns[j]);
    }
    // Readers disagree on a constant's sign, and the relative gap has to count it.
    if (program.offset() != 0) {
      objective.add(program.offset(), builder.real("x" + columns.length, 1, 1));
    }
    builder.minimize(objective);
    this.origins = addRows(program, columns, builder);
    this.model = builder.build();
  }

  private static int[] addRows(Program program, Variable[] columns, ModelBuilder builder) {
    LinearModel source = program.model();
    IntStream.Builder origins = IntStream.builder();
    int count = 0;
    for (int i = 0; i < source.rowCount(); i++) {
      var terms = new Sum();
      for (int k = source.rowStart(i); k < source.rowEnd(i); k++) {
        terms.add(program.coefficient(i, k), columns[source.column(k)]);
      }
      double lower = program.rowLower(i);
      double upper = program.rowUpper(i);
      if (Double.isFinite(lower)) {
        builder.require(
            "r" + count++, lower == upper ? terms.equalTo(lower) : terms.atLeast(lower));
        origins.add(i);
      }
      if (Double.isFinite(upper) && lower != upper) {
        builder.require("r" + count++, terms.atMost(upper));
        origins.add(i);
      }
    }
    return origins.build().toArray();
  }

  LinearModel model() {
    return model;
  }

  /** Returns a start's values by column of this model, with NaN for each that it leaves open. */
  double[] values(Start start) {
    double[] given = program.values(start);
    double[] values = Arrays.copyOf(given, model.columnCount());
    Arrays.fill(values, given.length, values.length, 1);
    return values;
  }

  /** Returns a point of this model, with any duals, as one of the user's. */
  Point restore(Point point) {
    double[] values = new double[program.model().columnCount()];
    Arrays.setAll(values, point::value);
    Point restored = program.point(values);
    if (!point.hasDuals()) {
      return restored;
    }
    double[] duals = new double[program.model().rowCount()];
    for (int i = 0; i < origins.length; i++) {
      duals[origins[i]] += point.dual(i);
    }
    return program.withDuals(restored, duals);
  }
}
