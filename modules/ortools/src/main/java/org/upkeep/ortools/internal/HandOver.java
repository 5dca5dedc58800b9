package org.upkeep.ortools.internal;

import static com.google.ortools.linearsolver.mainJNI.MPConstraint_setCoefficient;
import static com.google.ortools.linearsolver.mainJNI.MPObjective_setCoefficient;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_makeConstraint__SWIG_0;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_makeVar;
import static com.google.ortools.linearsolver.mainJNI.MPSolver_objective;

import com.google.ortools.linearsolver.MPSolver;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;

/**
 * Copies a program into an {@code MPSolver} through its generated native methods. The usual calls
 * would make an object with a finaliser for each row and column, and then chase it for each entry.
 *
 * <p>No names are passed, since a repeated one makes CBC abort the JVM. This extends {@code
 * MPSolver} only to read a solver's address.
 */
final class HandOver extends MPSolver {
  private HandOver() {
    super(0, false);
  }

  static void load(Program program, MPSolver solver) {
    LinearModel model = program.model();
    long address = getCPtr(solver);
    long objective = MPSolver_objective(address, solver);
    long[] variables = new long[model.columnCount()];
    for (int j = 0; j < variables.length; j++) {
      variables[j] =
          MPSolver_makeVar(
              address, solver, program.lower(j), program.upper(j), model.isInteger(j), "");
      if (program.cost(j) != 0) {
        MPObjective_setCoefficient(objective, null, variables[j], null, program.cost(j));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      long row =
          MPSolver_makeConstraint__SWIG_0(
              address, solver, program.rowLower(i), program.rowUpper(i));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        MPConstraint_setCoefficient(
            row, null, variables[model.column(k)], null, program.coefficient(i, k));
      }
    }
    solver.objective().setOffset(program.offset());
  }
}
