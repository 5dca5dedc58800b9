package org.upkeep.component.internal.report;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.internal.formulation.ThresholdSearch;
import org.upkeep.component.internal.plan.ThresholdTable;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * How much more thresholds cost than the best policy.
 *
 * @param optimum the best policy's cost, if it was found
 * @param fraction the excess over that, if it is finite
 * @param remark the same, or why it is not known, as a sentence
 */
record OptimalityGap(@Nullable Double optimum, @Nullable Double fraction, String remark) {
  /** The optimum is an aside, so it gets at most this much of the time that the search left. */
  private static final Duration MOST_TIME = Duration.ofSeconds(20);

  private static final String OUT_OF_TIME = "there was not enough time";

  static OptimalityGap of(ComponentReplacement system, ThresholdPlan plan) {
    Optional<ThresholdTable.SearchResult> found = ThresholdTable.searchResult(plan, system);
    Optional<Options> spare =
        found.map(ThresholdTable.SearchResult::spare).orElse(Optional.of(Options.defaults()));
    if (spare.isEmpty()) {
      return unknown(OUT_OF_TIME);
    }
    Outcome best;
    try {
      best = optimize(system, spare.get());
    } catch (InvalidInputException e) {
      return unknown(e.getMessage());
    }
    if (best.status() != Status.OPTIMAL) {
      boolean late = best.stoppedBy().equals(Optional.of(Limit.TIME_LIMIT));
      return unknown(best.message().orElse(late ? OUT_OF_TIME : "its bounds do not meet"));
    }
    double cost =
        found
            .map(ThresholdTable.SearchResult::cost)
            .orElseGet(() -> new ThresholdSearch(system).cost(plan));
    return between(cost, best.objective().orElseThrow());
  }

  private static Outcome optimize(ComponentReplacement system, Options spare) {
    Duration time =
        spare.timeLimit().filter(left -> left.compareTo(MOST_TIME) < 0).orElse(MOST_TIME);
    return Upkeep.of(system.toBuilder().rule(null).build())
        .options(Options.defaults().withThreads(spare.threads()).withTimeLimit(time))
        .solve()
        .outcome();
  }

  private static OptimalityGap between(double cost, double optimum) {
    if (Tolerances.excess(cost, optimum, Tolerances.AGREEMENT, 0) <= 0) {
      return new OptimalityGap(optimum, 0.0, "These thresholds are as good as the best policy.");
    }
    Double fraction = optimum > 0 ? cost / optimum - 1 : null;
    return new OptimalityGap(
        optimum,
        fraction,
        "These thresholds cost "
            + (fraction == null ? "" : Numbers.percent(fraction) + " ")
            + "more than the best policy, which comes to "
            + Numbers.cost(optimum)
            + ".");
  }

  private static OptimalityGap unknown(@Nullable String why) {
    return new OptimalityGap(null, null, "The optimum was not found for comparison: " + why + ".");
  }
}
