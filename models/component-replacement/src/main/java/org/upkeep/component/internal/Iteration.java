package org.upkeep.component.internal;

/** An iteration on a value for each state, whose bounds are true whatever the values are. */
public interface Iteration {
  /** Improves the values once, and returns the bounds that the old ones gave. */
  Range sweep();

  /** Returns a copy of the values. */
  double[] values();

  /** Sets the values. */
  void restartFrom(double[] values);
}
