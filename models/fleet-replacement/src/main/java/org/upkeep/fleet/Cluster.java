package org.upkeep.fleet;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * Assets of one age that are owned at the start.
 *
 * @param age their age in periods
 * @param count how many there are
 * @param id what the register calls them
 */
public record Cluster(
    @Doc("The age at the start, in whole periods.") int age,
    @Doc("How many assets have this age.") @Default("1") long count,
    @Doc("A unit number or the like, by which the plan says when these go.") @Nullable String id) {
  /** Refuses a negative age or count. */
  public Cluster {
    Require.atLeast("age", age, 0);
    Require.nonNegative("count", (double) count);
  }

  /** Makes assets with no ID. */
  public Cluster(int age, long count) {
    this(age, count, null);
  }
}
