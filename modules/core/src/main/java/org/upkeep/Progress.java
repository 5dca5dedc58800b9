package org.upkeep;

import java.util.Optional;
import org.upkeep.linear.Point;

/** Hears from a long run. It is called often, and perhaps from another thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (steps, lower, upper) -> {};

  /** Reports that, after this many steps, the optimum lies between two values, maybe infinite. */
  void report(long steps, double lower, double upper);

  /** Reports a better point of a linear model. Only those that pass the check reach the user. */
  default void found(Point point) {}

  /**
   * Returns the best checked point so far, which may be the start or a rival solver's. A solver may
   * ask at any time, and take it as its own.
   */
  default Optional<Point> best() {
    return Optional.empty();
  }

  /** Adds to {@link Outcome#nodes}. A solver calls this as each run of its library ends. */
  default void addNodes(long count) {}

  /** Adds to {@link Outcome#iterations}, in the same way. */
  default void addIterations(long count) {}

  /** Reports that the solver has returned, and the check of its answer begins. */
  default void checking() {}
}
