package org.upkeep;

import org.upkeep.support.Words;

/** What stands behind a status, from the weakest to the strongest. */
public enum Proof {
  /**
   * Any plan was checked. That nothing beats it, or that there is none, is the solver's or the
   * method's word.
   */
  SOLVER,
  /**
   * The plan and the bound were both recomputed apart from the solver, in floating point: from an
   * LP's duals, say, or a Bellman residual.
   */
  NUMERIC,
  /**
   * Verified in rational arithmetic on the model as written: a point that meets every row and a
   * bound within the gap, or a proof of infeasibility, or a point and a ray.
   */
  EXACT;

  /** Returns the name in lower case, as files and messages have it. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
