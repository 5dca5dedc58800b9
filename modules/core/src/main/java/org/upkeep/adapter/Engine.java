package org.upkeep.adapter;

import org.upkeep.Options;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;

/**
 * A library that works in floating point. An adapter only carries a {@link Program} in and the
 * library's word out. In return it never sees an empty or contradictory model, or a MILP whose
 * relaxation is unbounded; its numbers come scaled; and it may say infeasible for unbounded, as
 * many libraries do.
 */
public interface Engine extends LinearSolver {
  /** Runs the library once, on a program that has a row, a column and no crossed bounds. */
  Answer<Point> run(Program program, Options options);

  @Override
  default Answer<Point> solveLinear(LinearModel model, Options options) {
    Program program = Program.of(model);
    return Inspection.answer(program).orElseGet(() -> new EngineRun(this, options).solve(program));
  }
}
