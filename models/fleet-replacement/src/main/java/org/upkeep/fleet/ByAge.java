package org.upkeep.fleet;

import java.util.Arrays;
import java.util.List;
import org.upkeep.fields.Inline;

/** A number for each age of an asset, which may also change from period to period. */
public sealed interface ByAge {
  /** Returns the number for an asset of this age in a period. */
  double at(int period, int age);

  /** Returns a number for each age, from age 0, that holds in all periods. */
  static ByAge always(double... byAge) {
    return new Constant(boxed(byAge));
  }

  /** Returns a table with a row for each period and a column for each age, both from 0. */
  static ByAge of(double[][] byPeriodAndAge) {
    return new Varying(Arrays.stream(byPeriodAndAge).map(ByAge::boxed).toList());
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /**
   * The same at every age and in every period.
   *
   * @param value the number
   */
  @Inline
  record Flat(double value) implements ByAge {
    @Override
    public double at(int period, int age) {
      return value;
    }
  }

  /**
   * The same in every period.
   *
   * @param values the numbers, from age 0
   */
  @Inline
  record Constant(List<Double> values) implements ByAge {
    /** Copies the list. */
    public Constant {
      values = List.copyOf(values);
    }

    @Override
    public double at(int period, int age) {
      return values.get(age);
    }
  }

  /**
   * Listed period by period.
   *
   * @param values a list by age for each period, both from 0
   */
  @Inline
  record Varying(List<List<Double>> values) implements ByAge {
    /** Copies the lists. */
    public Varying {
      values = values.stream().map(List::copyOf).toList();
    }

    @Override
    public double at(int period, int age) {
      return values.get(period).get(age);
    }
  }
}
