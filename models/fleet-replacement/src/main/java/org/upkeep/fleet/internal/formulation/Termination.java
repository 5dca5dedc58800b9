package org.upkeep.fleet.internal.formulation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** When a recursion stops, and what it may then claim. */
final class Termination {
  /** The share of the heap that a further round may fill. */
  private static final double SPARE_HEAP = 0.3;

  private Termination() {}

  /** Returns what forbids a further round that needs this much memory, if anything. */
  static Optional<Limit> limit(Deadline deadline, double bytes) {
    if (bytes > SPARE_HEAP * (double) Runtime.getRuntime().maxMemory()) {
      return Optional.of(Limit.MEMORY_LIMIT);
    }
    return deadline.passed() ? Optional.of(Limit.TIME_LIMIT) : Optional.empty();
  }

  /** Claims an optimum if the bound proves one, and otherwise blames the limit. */
  static <X> Answer.Found<X> of(
      X best, CostSum total, double bound, Options options, Optional<Limit> limit) {
    boolean proved = total.meets(bound, options.gap());
    return new Answer.Found<>(
        best,
        total.cost(),
        proved,
        OptionalDouble.of(Math.min(bound, total.cost())),
        proved ? Optional.empty() : limit,
        Optional.empty());
  }
}
