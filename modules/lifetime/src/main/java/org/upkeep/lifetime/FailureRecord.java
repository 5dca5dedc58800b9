package org.upkeep.lifetime;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * What was seen of one unit, or of several alike. All times are ages of the unit, not dates.
 *
 * @param time the age at which it failed, or was last seen running
 * @param event whether it failed: at {@code time}, or else after that and by {@code end}
 * @param entry the age at which observation began; a unit that failed earlier would have left no
 *     record
 * @param end the age at which it was found failed, if the age of the failure itself is unknown
 * @param count how many units have this record
 */
public record FailureRecord(
    @Doc("The age at which the unit failed, or was last seen running.") double time,
    @Doc("1 if it failed, 0 if it was still running.") @Default("true") boolean event,
    @Doc("The age at which observation began.") @Default("0") double entry,
    @Doc("The age at which it was found failed, having last been seen running at time.")
        @Nullable Double end,
    @Doc("How many units have this record.") @Default("1") int count) {

  /** Refuses a negative age or count, a failure at age 0, and ages that are out of order. */
  public FailureRecord {
    Require.nonNegative("time", time);
    Require.nonNegative("entry", entry);
    Require.atLeast("count", count, 0);
    if (end != null) {
      if (!event) {
        throw Require.invalid(
            "end",
            "is given for a unit that still ran; it is the age when a unit was found failed");
      }
      if (Require.finite("end", end) < time) {
        throw outOfOrder("end", end, "before", time, "it was found failed");
      }
      end = end == time ? null : end;
    }
    Require.that(
        "time",
        time,
        time > 0 || !event || end != null || count == 0,
        "above 0 for a failure; leave out units that never ran");
    if (entry > time) {
      throw outOfOrder("entry", entry, "after", time, "observation began");
    }
  }

  /** Makes the record of one unit whose age at its failure, if it failed, is known. */
  public FailureRecord(double time, boolean event, double entry) {
    this(time, event, entry, null, 1);
  }

  /** Returns the record of a unit that was watched from new, and failed at this age. */
  public static FailureRecord failedAt(double time) {
    return new FailureRecord(time, true, 0);
  }

  /** Returns the record of a unit that was watched from new, and still ran at this age. */
  public static FailureRecord runningAt(double time) {
    return new FailureRecord(time, false, 0);
  }

  /** Returns the record of a unit that ran at one age and had failed by another. */
  public static FailureRecord failedBetween(double time, double end) {
    return new FailureRecord(time, true, 0, end, 1);
  }

  /** Returns the record of a unit that had already failed when it was first inspected. */
  public static FailureRecord failedBy(double end) {
    return failedBetween(0, end);
  }

  /** Returns this record for so many units. */
  public FailureRecord times(int count) {
    return new FailureRecord(time, event, entry, end, count);
  }

  private static IllegalArgumentException outOfOrder(
      String field, double age, String side, double time, String when) {
    return Require.invalid(
        field,
        "is %s, %s the time %s; it is the unit's age when %s"
            .formatted(Numbers.exact(age), side, Numbers.exact(time), when));
  }
}
