package org.upkeep.choco.internal;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Deadline;

/**
 * Bounds consistency for a row with real coefficients, in linear time a pass. Choco's own sums take
 * only {@code int} coefficients, which would round the data or overflow.
 */
final class RowPropagator extends Propagator<IntVar> {
  private final double[] coefficients;
  private final double lower;
  private final double upper;
  private final Deadline clock;

  private RowPropagator(
      IntVar[] variables, double[] coefficients, double lower, double upper, Deadline clock) {
    super(variables, PropagatorPriority.LINEAR, false);
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
    this.clock = clock;
  }

  static RowPropagator of(Program program, int row, IntVar[] columns, Deadline clock) {
    LinearModel model = program.model();
    int start = model.rowStart(row);
    var variables = new IntVar[model.rowEnd(row) - start];
    double[] coefficients = new double[variables.length];
    for (int k = 0; k < variables.length; k++) {
      variables[k] = columns[model.column(start + k)];
      coefficients[k] = program.coefficient(row, start + k);
    }
    return new RowPropagator(
        variables, coefficients, program.rowLower(row), program.rowUpper(row), clock);
  }

  /** Bounds can creep across a wide domain one unit at a time, so this minds the clock too. */
  @Override
  public void propagate(int events) throws ContradictionException {
    boolean changed = true;
    while (changed) {
      if (clock.passed()) {
        fails();
      }
      changed = filter(1, upper);
      changed |= filter(-1, -lower);
    }
  }

  @Override
  public ESat isEntailed() {
    if (room(1, upper) < 0 || room(-1, -lower) < 0) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  /** Applies {@code sign * row <= side}, and returns whether a bound moved. */
  private boolean filter(int sign, double side) throws ContradictionException {
    if (side == Double.POSITIVE_INFINITY) {
      return false;
    }
    double room = room(sign, side);
    if (room < 0) {
      fails();
    }
    boolean changed = false;
    for (int k = 0; k < vars.length; k++) {
      changed |= Domains.limit(vars[k], sign * coefficients[k], room, this);
    }
    return changed;
  }

  /** Returns how far {@code sign * row} can rise above its least value. */
  private double room(int sign, double side) {
    double least = 0;
    double magnitude = Math.abs(side);
    for (int k = 0; k < vars.length; k++) {
      double term = Domains.leastTerm(vars[k], sign * coefficients[k]);
      least += term;
      magnitude += Math.abs(term);
    }
    return side - least + IntegerProgram.slack(magnitude);
  }
}
