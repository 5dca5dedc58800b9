package org.upkeep;

/** The direction of an objective. */
public enum Sense {
  /** Lower is better. */
  MINIMIZE,
  /** Higher is better. */
  MAXIMIZE;

  /** Returns the factor, 1 or -1, that turns the objective into one to minimise. */
  public int sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
