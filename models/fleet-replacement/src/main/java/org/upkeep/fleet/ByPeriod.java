package org.upkeep.fleet;

import java.util.Arrays;
import java.util.List;
import org.upkeep.fields.Inline;

/** A number that may change from period to period. */
public sealed interface ByPeriod {
  /** Returns the number in a period. */
  double at(int period);

  /** Returns one number for all periods. */
  static ByPeriod always(double value) {
    return new Constant(value);
  }

  /** Returns a number for each period, from period 0. */
  static ByPeriod of(double... values) {
    return new Varying(Arrays.stream(values).boxed().toList());
  }

  /**
   * The same in every period.
   *
   * @param value the number
   */
  @Inline
  record Constant(double value) implements ByPeriod {
    @Override
    public double at(int period) {
      return value;
    }
  }

  /**
   * Listed period by period.
   *
   * @param values the numbers, from period 0
   */
  @Inline
  record Varying(List<Double> values) implements ByPeriod {
    /** Copies the list. */
    public Varying {
      values = List.copyOf(values);
    }

    @Override
    public double at(int period) {
      return values.get(period);
    }
  }
}
