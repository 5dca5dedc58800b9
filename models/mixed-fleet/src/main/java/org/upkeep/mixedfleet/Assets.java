package org.upkeep.mixedfleet;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * Assets of one type and age that are owned at the start.
 *
 * @param type the name of their {@link AssetType}
 * @param age their age in periods
 * @param count how many there are
 * @param id what the register calls them
 */
public record Assets(
    @Doc("The name of one of the types.") String type,
    @Doc("The age at the start, in whole periods.") int age,
    @Doc("How many assets have this type and age.") @Default("1") long count,
    @Doc("A unit number or the like, by which the plan says when these go.") @Nullable String id) {
  /** Refuses a negative age or count. */
  public Assets {
    Require.atLeast("age", age, 0);
    Require.nonNegative("count", (double) count);
  }

  /** Makes assets with no ID. */
  public Assets(String type, int age, long count) {
    this(type, age, count, null);
  }
}
