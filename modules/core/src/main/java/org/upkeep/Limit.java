package org.upkeep;

import org.upkeep.support.Words;

/** What cut a run short. */
public enum Limit {
  /** The time limit. */
  TIME_LIMIT,
  /** The memory that the run may use. */
  MEMORY_LIMIT,
  /** A method's own cap on its iterations. */
  ITERATION_LIMIT,
  /** A cap on the nodes of a search, set by a solver's parameter. */
  NODE_LIMIT,
  /** Any other limit that a solver's parameter set, such as a number of solutions. */
  SOLVER_LIMIT,
  /** Ctrl-C, or {@link Thread#interrupt}. */
  INTERRUPT;

  /** Returns the name as files have it, such as {@code time-limit}. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
