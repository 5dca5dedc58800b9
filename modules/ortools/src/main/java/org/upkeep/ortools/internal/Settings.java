package org.upkeep.ortools.internal;

import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import java.util.Map;

/**
 * How an engine is set up for one run.
 *
 * @param text parameters in the engine's own syntax
 * @param tolerance how far it may miss a row, or the sign of a reduced cost
 * @param iterations the cap on iterations that {@code text} sets, or 0 for none
 * @param choices the parameters that {@code MPSolver} has for all engines
 */
record Settings(
    String text, double tolerance, long iterations, Map<IntegerParam, Integer> choices) {
  /** A thousandth of what the check allows, so that scaling and postsolve have room. */
  static final double TIGHT = 1e-9;

  /** OR-Tools' own tolerance, the only one that some engines accept without a warning. */
  static final double DEFAULT = 1e-7;

  Settings(String text, double tolerance) {
    this(text, tolerance, 0, Map.of());
  }
}
