package org.upkeep.internal.adapter;

import org.upkeep.Options;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;

/**
 * A library that works in floating point. An adapter only carries a {@link Program} in and the
 * library's word out; {@link Inquiry} decides what that word is worth.
 */
public interface Engine extends LinearSolver {
  /** How a library is set up. */
  enum Mode {
    /** Its fastest sound settings. */
    USUAL,
    /** Other settings, such as no presolve, for a second try after an answer that did not hold. */
    CAREFUL
  }

  /** Runs the library once, on a program that has a row, a column and no crossed bounds. */
  Answer<Point> run(Program program, Options options, Mode mode);

  @Override
  default Answer<Point> solveLinear(LinearModel model, Options options) {
    return new Inquiry(this, options).settle(model);
  }
}
