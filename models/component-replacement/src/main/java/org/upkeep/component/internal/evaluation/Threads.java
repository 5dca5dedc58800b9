package org.upkeep.component.internal.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;

/** Shares a long loop among at most so many threads. */
record Threads(int count) {
  /** A shorter loop is not worth sharing. */
  private static final int SHORTEST_SHARED = 50_000;

  /** A part of a loop, and its result. */
  @FunctionalInterface
  interface Part<T> {
    T run(int from, int to);
  }

  /** A part of a loop. */
  @FunctionalInterface
  interface Task {
    void run(int from, int to);
  }

  /** Returns the threads that a policy's solver was allowed, or all if it has none. */
  static Threads of(PolicyTable policy) {
    Hint hint = policy.hint();
    return new Threads(hint != null ? hint.threads() : Options.defaults().threads());
  }

  /** Cuts the numbers from 0 up to {@code length} into parts, and returns each one's result. */
  <T> List<T> map(int length, Part<T> part) {
    if (count <= 1 || length < SHORTEST_SHARED) {
      return List.of(part.run(0, length));
    }
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            k -> part.run((int) ((long) length * k / count), (int) ((k + 1L) * length / count)))
        .toList();
  }

  void run(int length, Task task) {
    map(
        length,
        (from, to) -> {
          task.run(from, to);
          return to;
        });
  }
}
