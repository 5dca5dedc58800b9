package org.upkeep.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Start;
import org.upkeep.io.internal.StoredPlan;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.io.internal.model.SolReader;
import org.upkeep.io.internal.model.SolverPoint;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/** A saved result, or another solver's solution file, as the start of a solve. */
final class StartFile {
  private StartFile() {}

  /**
   * Returns the request with these options and the start. A solver's file is in the variables of
   * one formulation, so the request keeps to the first whose names fit it.
   */
  static <P> Request<P> applyTo(
      Request<P> request, Options options, Problem<P> problem, Path file) {
    FileKind kind = FileKind.of(file);
    if (kind.isModel() || kind == FileKind.CERTIFICATE) {
      throw new InvalidInputException(
          file + ": this is no start; give a result from `solve -o`, or a solver's solution");
    }
    if (kind != FileKind.SOLUTION) {
      return request.options(options).startingFrom(StoredPlan.read(file).plan(problem));
    }
    var faults = new ArrayList<InvalidInputException>();
    for (Formulation<P> each :
        request.pairs().stream().map(Request.Pair::formulation).distinct().toList()) {
      if (each.isLinear() && each.refusal().isEmpty()) {
        Formulation<P> built = each.cached();
        try {
          Start start = start(SolReader.read(file, built.model()));
          return request.formulations(List.of(built)).options(options.withStart(start));
        } catch (InvalidInputException e) {
          faults.add(e);
        }
      }
    }
    throw faults.isEmpty()
        ? new InvalidInputException(
            file + ": a solver's solution can start only a linear formulation")
        : faults.get(0);
  }

  /** A file that states its objective is a whole solution, even if it leaves out the zeros. */
  private static Start start(SolverPoint read) {
    Point point = read.point();
    LinearModel model = point.model();
    boolean whole =
        read.given().cardinality() == model.columnCount()
            || (read.objective().isPresent() && model.asProblem().evaluate(point).feasible());
    if (whole) {
      return Start.of(point);
    }
    var values = new HashMap<String, Double>();
    read.given().stream().forEach(j -> values.put(model.columnName(j), point.value(j)));
    return Start.of(values);
  }
}
