package org.upkeep.component.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ThresholdPlan;

/** Thresholds, with what their search left behind if they come from one. */
public record ThresholdTable(Map<String, Integer> thresholds, @Nullable SearchResult searchResult)
    implements ThresholdPlan {
  /**
   * What keeps the check and the analysis from doing the search's work again, or outlasting it.
   *
   * @param cost the search's own price
   * @param spare the options with the time that the search left over, unless it ran out
   */
  public record SearchResult(Hint hint, double cost, Optional<Options> spare) {}

  public ThresholdTable {
    thresholds = Collections.unmodifiableMap(new LinkedHashMap<>(thresholds));
  }

  /** Returns what a plan's search left behind, if it was found for this very system. */
  public static Optional<SearchResult> searchResult(
      ThresholdPlan plan, ComponentReplacement system) {
    return Optional.ofNullable(plan instanceof ThresholdTable table ? table.searchResult : null)
        .filter(searchResult -> searchResult.hint().isFor(system));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ThresholdTable table && thresholds.equals(table.thresholds);
  }

  @Override
  public int hashCode() {
    return thresholds.hashCode();
  }

  @Override
  public String toString() {
    return "thresholds " + thresholds;
  }
}
