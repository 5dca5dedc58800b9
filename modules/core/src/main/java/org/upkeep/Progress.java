package org.upkeep;

/** Hears from a long run. It is called often, and perhaps from another thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (steps, lower, upper) -> {};

  /** Reports that, after this many steps, the optimum lies between two values, maybe infinite. */
  void report(long steps, double lower, double upper);
}
