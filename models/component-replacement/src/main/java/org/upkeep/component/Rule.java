package org.upkeep.component;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Doc;
import org.upkeep.fields.Tagged;
import org.upkeep.support.Require;

/**
 * A simple policy, asked for in place of the optimum. The two calendars take each component's life
 * as exactly 1 / decayRate, so their cost cannot be compared with the optimum under random wear.
 */
@Tagged("name")
public sealed interface Rule {
  /** A calendar in which each interval is the base period times a power of two. */
  record PowerOfTwo(
      @Doc("The base period. The default is the best one.") @Nullable Double basePeriod)
      implements Rule {
    /** Checks the base period. */
    public PowerOfTwo {
      if (basePeriod != null) {
        Require.positive("basePeriod", basePeriod);
      }
    }
  }

  /** A calendar of any whole multiples of the base period, which ends by replacing everything. */
  record CommonCycle(
      @Doc("The base period. The default is the shortest life.") @Nullable Double basePeriod,
      @Doc("The cycle's length, a whole multiple of the base period. The default is the best one.")
          @Nullable Double cycleLength)
      implements Rule {
    /** Checks both lengths. */
    public CommonCycle {
      if (basePeriod != null) {
        Require.positive("basePeriod", basePeriod);
      }
      if (cycleLength != null) {
        Require.positive("cycleLength", cycleLength);
      }
    }
  }

  /** When a component reaches its limit, each one at or above its own threshold goes with it. */
  record Thresholds() implements Rule {}
}
