package org.upkeep;

import org.upkeep.support.Words;

/** What is known after a run. Why the run stopped is apart from this: see {@link Limit}. */
public enum Status {
  /** A checked plan, proved best within the gap; for a search, converged by its stated method. */
  OPTIMAL,
  /** A checked plan with no such proof: a limit was hit, or it is a rule or an approximation. */
  FEASIBLE,
  /** No plan keeps every rule. */
  INFEASIBLE,
  /** There are plans, and no best one. */
  UNBOUNDED,
  /** The run stopped with nothing to show. */
  UNKNOWN,
  /** The formulation or the solver cannot take the problem. */
  UNSUPPORTED,
  /** The run failed, or its answer failed the check. */
  ERROR;

  /** Returns whether a checked plan comes with this status. */
  public boolean hasPlan() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** Returns whether this status says something about the problem, and not only about the run. */
  public boolean isAnswer() {
    return hasPlan() || this == INFEASIBLE || this == UNBOUNDED;
  }

  /** Returns the name in lower case, as files and messages have it. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
