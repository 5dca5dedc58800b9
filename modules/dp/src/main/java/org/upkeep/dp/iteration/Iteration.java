package org.upkeep.dp.iteration;

/** An iteration on a value for each state, whose range closes as it nears a fixed point. */
public interface Iteration {
  /** Improves the values once, and returns the range that the old ones gave. */
  Range sweep();

  /** Returns a copy of the values. */
  double[] values();

  /** Sets the values. */
  void restartFrom(double[] values);
}
