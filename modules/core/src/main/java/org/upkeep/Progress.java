package org.upkeep;

/** Hears from a long run. It is called often, and perhaps from another thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (steps, lower, upper) -> {};

  /** Reports that, after this many steps, the optimum lies between two values, maybe infinite. */
  void report(long steps, double lower, double upper);

  /** Reports that the solver has returned, and the check of its answer begins. */
  default void checking() {}
}
