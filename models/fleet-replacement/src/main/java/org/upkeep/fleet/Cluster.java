package org.upkeep.fleet;

import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * Assets of one age that are owned at the start.
 *
 * @param age their age in periods
 * @param count how many there are
 */
public record Cluster(
    @Doc("The age at the start, in whole periods.") int age,
    @Doc("How many assets have this age.") @Default("1") long count) {
  /** Refuses a negative age or count. */
  public Cluster {
    Require.atLeast("age", age, 0);
    Require.nonNegative("count", (double) count);
  }
}
