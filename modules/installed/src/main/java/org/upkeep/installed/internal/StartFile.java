package org.upkeep.installed.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * A starting plan as a program reads it.
 *
 * @param name the file's name, by whose ending some programs know what it is
 * @param lines its text
 */
record StartFile(String name, List<String> lines) {
  /**
   * Returns the file, unless the format cannot hold this start.
   *
   * @param values by column of a {@link StandardModel}, with NaN for each that is left open
   */
  static Optional<StartFile> of(SolutionFormat format, LinearModel model, double[] values) {
    int[] given = IntStream.range(0, values.length).filter(j -> !Double.isNaN(values[j])).toArray();
    IntFunction<String> pair = j -> "x" + j + " " + values[j];
    return switch (format) {
      case PLAIN -> file("start.mst", "# start", given, pair, "");
      case SCIP ->
          file(
              "start.sol",
              "solution status: unknown",
              IntStream.range(0, values.length).toArray(),
              j -> Double.isNaN(values[j]) ? "x" + j + " unknown" : pair.apply(j),
              "");
      case HIGHS ->
          file(
              "start.sol",
              "Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective 0\n# Columns -"
                  + given.length,
              given,
              j -> pair.apply(j) + " " + j,
              "");
      case CBC ->
          file(
              "start.sol", "Feasible - objective value 0", given, j -> j + " " + pair.apply(j), "");
      case CPLEX ->
          file(
              "start.mst",
              "<?xml version=\"1.0\"?>\n<CPLEXSolution version=\"1.2\">\n<header/>\n<variables>",
              given,
              j -> "<variable name=\"x%s\" index=\"%s\" value=\"%s\"/>".formatted(j, j, values[j]),
              "</variables>\n</CPLEXSolution>");
      case GLPK -> given.length == values.length ? glpk(Point.of(model, values)) : Optional.empty();
    };
  }

  /** GLPK takes a start on trust, so it gets only one that is whole and feasible. */
  private static Optional<StartFile> glpk(Point point) {
    LinearModel model = point.model();
    if (!model.asProblem().evaluate(point).feasible()) {
      return Optional.empty();
    }
    var lines = new ArrayList<String>();
    lines.add("s mip " + model.rowCount() + " " + model.columnCount() + " f " + point.objective());
    for (int i = 0; i < model.rowCount(); i++) {
      lines.add("i " + (i + 1) + " " + point.activity(i));
    }
    for (int j = 0; j < model.columnCount(); j++) {
      lines.add("j " + (j + 1) + " " + point.value(j));
    }
    lines.add("e o f");
    return Optional.of(new StartFile("start.sol", lines));
  }

  private static Optional<StartFile> file(
      String name, String head, int[] columns, IntFunction<String> line, String tail) {
    var lines = new ArrayList<>(head.lines().toList());
    Arrays.stream(columns).mapToObj(line).forEach(lines::add);
    lines.addAll(tail.lines().toList());
    return Optional.of(new StartFile(name, lines));
  }
}
