package org.upkeep.lifetime;

import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * What was seen of one unit. Both times are ages of the unit, not dates.
 *
 * @param time the age at which it failed, or was last seen running
 * @param event whether it failed then
 * @param entry the age at which observation began; a unit that failed earlier would have left no
 *     record
 */
public record FailureRecord(
    @Doc("The age at which the unit failed, or was last seen running.") double time,
    @Doc("1 if it failed then, 0 if it was still running.") @Default("true") boolean event,
    @Doc("The age at which observation began.") @Default("0") double entry) {

  /** Refuses a negative age, a failure at age 0, and an entry after the exit. */
  public FailureRecord {
    Require.nonNegative("time", time);
    Require.that(
        "time", time, time > 0 || !event, "above 0 for a failure; leave out units that never ran");
    Require.nonNegative("entry", entry);
    if (entry > time) {
      throw Require.invalid(
          "entry",
          "is "
              + Numbers.exact(entry)
              + ", after the time "
              + Numbers.exact(time)
              + "; it is the unit's age when observation began");
    }
  }

  /** Returns the record of a unit that was watched from new, and failed at this age. */
  public static FailureRecord failedAt(double time) {
    return new FailureRecord(time, true, 0);
  }

  /** Returns the record of a unit that was watched from new, and still ran at this age. */
  public static FailureRecord runningAt(double time) {
    return new FailureRecord(time, false, 0);
  }
}
