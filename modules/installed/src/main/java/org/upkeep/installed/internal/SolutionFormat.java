package org.upkeep.installed.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.io.ModelFiles;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/** The dialects of solution files, for a {@link StandardModel}. */
public enum SolutionFormat {
  /** A name and a value on each line, as Gurobi and MIPLIB have it. */
  PLAIN {
    @Override
    double[] duals(Path file, Transcript log, Point point) {
      throw new IllegalStateException("a definition in the plain format cannot declare duals");
    }
  },

  HIGHS {
    @Override
    double[] duals(Path file, Transcript log, Point point) throws IOException {
      Transcript duals = Transcript.read(file).section("# Dual solution values");
      return numbered(duals, "^r(\\d+) (\\S+)", 0, point.model().rowCount());
    }
  },

  /** Its duals are in the log, from {@code display dualsolution}. */
  SCIP {
    @Override
    double[] duals(Path file, Transcript log, Point point) {
      LinearModel model = point.model();
      double[] duals = numbered(log, "^r(\\d+)\\s+([^\\s*]+)", 0, model.rowCount());
      // SCIP takes a row of one column for a bound, and gives every such row that column's reduced
      // cost. It belongs to at most one of them, which must be tight on the side that it prices.
      var priced = new BitSet();
      for (int i = 0; i < duals.length; i++) {
        if (duals[i] != 0 && model.rowEnd(i) - model.rowStart(i) == 1) {
          int column = model.column(model.rowStart(i));
          double side = duals[i] > 0 ? model.rowLower(i) : model.rowUpper(i);
          double activity = point.activity(i);
          if (priced.get(column) || Math.abs(activity - side) > 1e-9 * (1 + Math.abs(activity))) {
            duals[i] = 0;
          } else {
            priced.set(column);
          }
        }
      }
      return duals;
    }
  },

  CPLEX {
    @Override
    double[] duals(Path file, Transcript log, Point point) throws IOException {
      String dual = "<constraint name=\"r(\\d+)\".* dual=\"([^\"]+)\"";
      return numbered(Transcript.read(file), dual, 0, point.model().rowCount());
    }
  },

  /** What {@code glpsol -w} writes: numbered from 1, with a status column only for a basis. */
  GLPK {
    @Override
    Optional<Point> point(Path file, LinearModel model) throws IOException {
      Transcript text = Transcript.read(file);
      if (!text.says("^s (bas \\d+ \\d+ f|(mip|ipt) \\d+ \\d+ [of]) ") || !text.says("^e o f")) {
        return Optional.empty();
      }
      String value = "^j (\\d+) (?:[a-z] )?(\\S+)";
      return Optional.of(Point.of(model, numbered(text, value, 1, model.columnCount())));
    }

    @Override
    double[] duals(Path file, Transcript log, Point point) throws IOException {
      return numbered(Transcript.read(file), "^i (\\d+) .* (\\S+)$", 1, point.model().rowCount());
    }
  },

  /**
   * What {@code -saveSolution} writes, since CBC's text has only eight digits: two counts, then in
   * doubles the objective, the rows' activities and duals, and the columns' values and costs.
   */
  CBC {
    @Override
    Optional<Point> point(Path file, LinearModel model) throws IOException {
      return Optional.of(
          Point.of(model, doubles(file, model, 1 + 2 * model.rowCount(), model.columnCount())));
    }

    @Override
    double[] duals(Path file, Transcript log, Point point) throws IOException {
      LinearModel model = point.model();
      return doubles(file, model, 1 + model.rowCount(), model.rowCount());
    }
  };

  /** Returns the point in a file that exists, unless the file says that there is none. */
  Optional<Point> point(Path file, LinearModel model) throws IOException {
    try {
      return Optional.of(ModelFiles.readSolution(file, model));
    } catch (InvalidInputException noSolution) {
      return Optional.empty();
    }
  }

  /** Returns the duals of a linear program's optimum. */
  abstract double[] duals(Path file, Transcript log, Point point) throws IOException;

  /** Returns the values of a pattern whose groups are an index and a value; others are zero. */
  private static double[] numbered(Transcript text, String pattern, int first, int count) {
    double[] values = new double[count];
    text.matches(pattern)
        .forEach(
            match ->
                values[Integer.parseInt(match.group(1)) - first] =
                    Transcript.number(match.group(2)));
    return values;
  }

  private static double[] doubles(Path file, LinearModel model, int from, int count)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder());
    if (bytes.remaining() != 16 * (1L + model.rowCount() + model.columnCount())
        || bytes.getInt() != model.rowCount()
        || bytes.getInt() != model.columnCount()) {
      throw new IOException("its solution file does not fit the model");
    }
    double[] values = new double[count];
    bytes.asDoubleBuffer().get(from, values);
    return values;
  }
}
