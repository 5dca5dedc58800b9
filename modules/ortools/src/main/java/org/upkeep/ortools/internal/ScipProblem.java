package org.upkeep.ortools.internal;

import static org.upkeep.ortools.internal.ScipApi.BINARY;
import static org.upkeep.ortools.internal.ScipApi.CONTINUOUS;
import static org.upkeep.ortools.internal.ScipApi.INTEGER;
import static org.upkeep.ortools.internal.ScipApi.OKAY;
import static org.upkeep.ortools.internal.ScipApi.SCIPaddCons;
import static org.upkeep.ortools.internal.ScipApi.SCIPaddOrigObjoffset;
import static org.upkeep.ortools.internal.ScipApi.SCIPaddSolFree;
import static org.upkeep.ortools.internal.ScipApi.SCIPaddVar;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateConsBasicIndicator;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateConsBasicLinear;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateConsBasicSOS1;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateConsBasicSOS2;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateOrigSol;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreatePartialSol;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateProbBasic;
import static org.upkeep.ortools.internal.ScipApi.SCIPcreateVarBasic;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetBestSol;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetNegatedVar;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetSolVals;
import static org.upkeep.ortools.internal.ScipApi.SCIPreleaseCons;
import static org.upkeep.ortools.internal.ScipApi.SCIPreleaseVar;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetSolVals;
import static org.upkeep.ortools.internal.ScipApi.SCIPtrySolFree;
import static org.upkeep.ortools.internal.ScipInstance.created;
import static org.upkeep.ortools.internal.ScipInstance.require;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/** A program as the problem of one SCIP, and the way to and from its points. */
final class ScipProblem {
  /** SCIP's infinity. */
  private static final double ENDLESS = 1e20;

  private final long scip;
  private final Program program;
  private final LinearModel model;
  private final long[] variables;

  /** Counts the sides of indicators, after which SCIP names variables of its own. */
  private int sides;

  /** Loads the program. SCIP keeps each object alive, so ours are released at once. */
  ScipProblem(long scip, Program program) {
    this.scip = scip;
    this.program = program;
    this.model = program.model();
    require(SCIPcreateProbBasic(scip, "model"));
    require(SCIPaddOrigObjoffset(scip, program.offset()));
    variables = IntStream.range(0, model.columnCount()).mapToLong(this::addVariable).toArray();
    IntStream.range(0, model.rowCount()).forEach(this::addRow);
    model.constructs().forEach(this::addConstruct);
  }

  private long addVariable(int column) {
    double lower = clamped(program.lower(column));
    double upper = clamped(program.upper(column));
    int type = !model.isInteger(column) ? CONTINUOUS : lower >= 0 && upper <= 1 ? BINARY : INTEGER;
    long variable =
        created(
            made ->
                SCIPcreateVarBasic(
                    scip, made, "x" + column, lower, upper, program.cost(column), type));
    require(SCIPaddVar(scip, variable));
    require(SCIPreleaseVar(scip, new long[] {variable}));
    return variable;
  }

  private void addRow(int row) {
    int start = model.rowStart(row);
    long[] terms = new long[model.rowEnd(row) - start];
    double[] values = new double[terms.length];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = variables[model.column(start + k)];
      values[k] = program.coefficient(row, start + k);
    }
    double lower = clamped(program.rowLower(row));
    double upper = clamped(program.rowUpper(row));
    add(
        made ->
            SCIPcreateConsBasicLinear(
                scip, made, "r" + row, terms.length, terms, values, lower, upper));
  }

  private void addConstruct(Construct construct) {
    if (construct instanceof Construct.Sos sos) {
      long[] members = variables(sos.members());
      // Only the order matters, and SCIP wants weights that differ.
      double[] places = IntStream.range(0, members.length).asDoubleStream().toArray();
      add(
          made ->
              sos.type() == 1
                  ? SCIPcreateConsBasicSOS1(scip, made, "set", members.length, members, places)
                  : SCIPcreateConsBasicSOS2(scip, made, "set", members.length, members, places));
    } else {
      var indicator = (Construct.Indicator) construct;
      addSide(indicator, 1, indicator.upper());
      addSide(indicator, -1, indicator.lower());
    }
  }

  /** SCIP's indicator has only an upper side, and holds only while its variable is 1. */
  private void addSide(Construct.Indicator indicator, int sign, double side) {
    if (Double.isInfinite(side)) {
      return;
    }
    long own = variables[indicator.binary()];
    long binary = indicator.when() ? own : created(made -> SCIPgetNegatedVar(scip, own, made));
    long[] terms = variables(indicator.terms());
    double[] values = indicator.terms().stream().mapToDouble(term -> sign * term.value()).toArray();
    String name = "if" + sides++;
    add(
        made ->
            SCIPcreateConsBasicIndicator(
                scip, made, name, binary, terms.length, terms, values, sign * side));
  }

  private long[] variables(List<Construct.Term> terms) {
    return terms.stream().mapToLong(term -> variables[term.column()]).toArray();
  }

  private void add(ToIntFunction<long[]> creation) {
    long constraint = created(creation);
    require(SCIPaddCons(scip, constraint));
    require(SCIPreleaseCons(scip, new long[] {constraint}));
  }

  /** Gives SCIP a start, which it completes if it is partial and drops if it is infeasible. */
  void start(double[] values) {
    int[] given = IntStream.range(0, values.length).filter(j -> !Double.isNaN(values[j])).toArray();
    long point =
        created(
            made ->
                given.length == values.length && sides == 0
                    ? SCIPcreateOrigSol(scip, made, 0)
                    : SCIPcreatePartialSol(scip, made, 0));
    require(
        SCIPsetSolVals(
            scip,
            point,
            given.length,
            IntStream.of(given).mapToLong(j -> variables[j]).toArray(),
            IntStream.of(given).mapToDouble(j -> values[j]).toArray()));
    require(SCIPaddSolFree(scip, new long[] {point}, new int[1]));
  }

  /** Offers a point in mid-search, and returns whether SCIP kept it. */
  boolean offer(Point point, long heuristic) {
    long[] made = new long[1];
    int[] stored = new int[1];
    return SCIPcreateOrigSol(scip, made, heuristic) == OKAY
        && SCIPsetSolVals(scip, made[0], variables.length, variables, program.values(point)) == OKAY
        && SCIPtrySolFree(scip, made, 0, 0, 1, 1, 1, stored) == OKAY
        && stored[0] != 0;
  }

  Optional<Point> best() {
    long best = SCIPgetBestSol(scip);
    double[] values = new double[variables.length];
    return best != 0 && SCIPgetSolVals(scip, best, values.length, variables, values) == OKAY
        ? Optional.of(program.point(values))
        : Optional.empty();
  }

  private static double clamped(double value) {
    return Math.max(-ENDLESS, Math.min(ENDLESS, value));
  }
}
