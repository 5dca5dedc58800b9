package org.upkeep.linear;

import org.upkeep.support.Words;

/** How a model's {@linkplain Construct constructs} reach a solver. All give the same optimum. */
public enum Rewriting {
  /** As they are, where the solver handles them, and otherwise as {@link #BIG_M}. */
  NATIVE,

  /** With a binary for each choice, and bounds that the model implies. No bound is ever guessed. */
  BIG_M,

  /** As {@link #BIG_M}, but a piecewise-linear function fills its segments in order. */
  INCREMENTAL,

  /**
   * As {@link #BIG_M}, but a piecewise-linear function's binaries spell its segment in a Gray code
   * (Vielma and Nemhauser, 2011).
   */
  LOGARITHMIC;

  /** Returns the name as {@code --formulation} takes it, such as {@code big-m}. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
