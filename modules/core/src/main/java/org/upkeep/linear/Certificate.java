package org.upkeep.linear;

/**
 * The exact proof that a linear model is infeasible, or that a point is optimal, in a form that can
 * be written to a file and verified elsewhere. Only Upkeep implements this interface.
 */
public interface Certificate {
  /** Returns the model that the proof is about. */
  LinearModel model();
}
