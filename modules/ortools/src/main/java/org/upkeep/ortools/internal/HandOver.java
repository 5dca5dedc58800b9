package org.upkeep.ortools.internal;

import static com.google.ortools.linearsolver.mainJNI.MPConstraint_dualValue;
import static com.google.ortools.linearsolver.mainJNI.MPConstraint_setCoefficient;
import static com.google.ortools.linearsolver.mainJNI.MPObjective_setCoefficient;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_makeConstraint__SWIG_0;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_makeVar;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_objective;
import static com.google.ortools.linearsolver.mainJNI.MPVariable_solutionValue;

import com.google.ortools.linearsolver.MPSolver;
import java.util.stream.LongStream;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;

/**
 * Copies a program into an {@code MPSolver}, and its answer out, through its generated native
 * methods. The usual calls would make an object with a finaliser for each row and column, and then
 * chase it for each entry.
 *
 * <p>No names are passed, since a repeated one makes CBC abort the JVM. This extends {@code
 * MPSolver} only to read a solver's address.
 */
final class HandOver extends MPSolver {
  private final long[] variables;
  private final long[] rows;

  HandOver(Program program, MPSolver solver) {
    super(0, false);
    LinearModel model = program.model();
    long address = getCPtr(solver);
    long objective = MPSolver_objective(address, solver);
    variables = new long[model.columnCount()];
    rows = new long[model.rowCount()];
    for (int j = 0; j < variables.length; j++) {
      variables[j] =
          MPSolver_makeVar(
              address, solver, program.lower(j), program.upper(j), model.isInteger(j), "");
      if (program.cost(j) != 0) {
        MPObjective_setCoefficient(objective, null, variables[j], null, program.cost(j));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      rows[i] =
          MPSolver_makeConstraint__SWIG_0(
              address, solver, program.rowLower(i), program.rowUpper(i));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        MPConstraint_setCoefficient(
            rows[i], null, variables[model.column(k)], null, program.coefficient(i, k));
      }
    }
    solver.objective().setOffset(program.offset());
  }

  double[] values() {
    return LongStream.of(variables)
        .mapToDouble(each -> MPVariable_solutionValue(each, null))
        .toArray();
  }

  double[] duals() {
    return LongStream.of(rows).mapToDouble(each -> MPConstraint_dualValue(each, null)).toArray();
  }
}
