package org.upkeep.age;

import org.upkeep.fields.Doc;
import org.upkeep.fields.Inline;
import org.upkeep.support.Numbers;
import org.upkeep.support.Words;

/** An age of the unit, or never. In files it is a number or the word {@code never}. */
public sealed interface Age permits Age.Finite, Age.Never {
  /** Returns the age as a number, which is infinite for never. */
  double value();

  /** Returns an age; positive infinity is never. */
  static Age of(double value) {
    return value == Double.POSITIVE_INFINITY ? never() : new Finite(value);
  }

  /** Returns the age that no unit reaches. */
  static Age never() {
    return Never.NEVER;
  }

  /**
   * An age that is a number.
   *
   * @param value in the lifetime's unit of time
   */
  @Inline
  record Finite(@Doc("An age, in the lifetime's unit of time.") double value) implements Age {
    /** Takes −0 as 0, so that equal ages are equal records. */
    public Finite {
      value += 0.0;
    }

    @Override
    public String toString() {
      return Numbers.brief(value);
    }
  }

  /** The age that no unit reaches. */
  enum Never implements Age {
    /** The only one. */
    NEVER;

    @Override
    public double value() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public String toString() {
      return Words.of(this);
    }
  }
}
