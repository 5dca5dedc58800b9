package org.upkeep;

import org.upkeep.support.Words;

/** How hard a run tries for a {@link Proof#EXACT} proof. The time limit covers the proof. */
public enum ProofMode {
  /**
   * Spends a bounded and repeatable amount of work. If that runs out on a badly scaled model, a
   * second solver is asked before the status is optimal or infeasible.
   */
  AUTO,
  /** Goes on to the time limit. Without an exact proof, a plan is only feasible. */
  EXACT,
  /** Checks the answer in floating point, and otherwise takes the solver's word. */
  NONE;

  /** Returns the name in lower case, as {@code --proof} takes it. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
