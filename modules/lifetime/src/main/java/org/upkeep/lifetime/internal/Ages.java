package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.core.Sum;

/** Distinct positive ages in rising order, each with a weight, over which a function is summed. */
final class Ages {
  private final double[] ages;
  private final double[] logAges;
  private final double[] weights;

  private Ages(double[] ages, double[] weights, int size) {
    this.ages = Arrays.copyOf(ages, size);
    this.weights = Arrays.copyOf(weights, size);
    logAges = new double[size];
    Arrays.setAll(logAges, i -> Math.log(ages[i]));
  }

  /** Gathers weighted ages in any order. Those of 0 add nothing to any sum, and are left out. */
  static final class Builder {
    private double[] ages = new double[16];
    private double[] weights = new double[16];
    private int size;

    void add(double age, double weight) {
      if (age > 0) {
        if (size == ages.length) {
          ages = Arrays.copyOf(ages, 2 * size);
          weights = Arrays.copyOf(weights, 2 * size);
        }
        ages[size] = age;
        weights[size++] = weight;
      }
    }

    /** Sorts the ages as if each weighed 1, so that only other weights need looking up. */
    Ages build() {
      double[] sorted = Arrays.copyOf(ages, size);
      Arrays.sort(sorted);
      double[] sums = new double[size];
      int distinct = 0;
      for (double age : sorted) {
        if (distinct == 0 || age != sorted[distinct - 1]) {
          sorted[distinct++] = age;
        }
        sums[distinct - 1]++;
      }
      for (int i = 0; i < size; i++) {
        if (weights[i] != 1) {
          sums[Arrays.binarySearch(sorted, 0, distinct, ages[i])] += weights[i] - 1;
        }
      }
      return new Ages(sorted, sums, distinct);
    }

    private Ages asAdded() {
      return new Ages(ages, weights, size);
    }
  }

  int size() {
    return ages.length;
  }

  /** Returns the least age, or infinity if there is none. */
  double first() {
    return ages.length == 0 ? Double.POSITIVE_INFINITY : ages[0];
  }

  /** Returns the greatest age, or 0 if there is none. */
  double last() {
    return ages.length == 0 ? 0 : ages[ages.length - 1];
  }

  /** Returns the weighted sum of a function of the age and its logarithm. */
  double sum(DoubleBinaryOperator term) {
    Sum sum = Sum.create();
    for (int i = 0; i < ages.length; i++) {
      sum.add(weights[i] * term.applyAsDouble(ages[i], logAges[i]));
    }
    return sum.getAsDouble();
  }

  /** Returns the ages beyond an origin, counted from it and in another unit. */
  Ages measured(double origin, double unit) {
    var moved = new Builder();
    for (int i = 0; i < ages.length; i++) {
      moved.add((ages[i] - origin) / unit, weights[i]);
    }
    return moved.asAdded();
  }

  /**
   * Replaces ages that lie within a relative {@code width} of each other by the two-point Gauss
   * rule of their own distribution, which keeps their first three moments. The error of a sum then
   * falls with the fourth power of the width, and a million ages become a few hundred.
   */
  Ages condensed(double width) {
    var rule = new Builder();
    int from = 0;
    while (from < ages.length) {
      int to = from;
      while (to < ages.length && ages[to] <= ages[from] * (1 + width)) {
        to++;
      }
      addRun(from, to, rule);
      from = to;
    }
    return rule.asAdded();
  }

  private void addRun(int from, int to, Builder rule) {
    double first = ages[from];
    double range = ages[to - 1] - first;
    if (to - from <= 2 || range == 0) {
      for (int i = from; i < to; i++) {
        rule.add(ages[i], weights[i]);
      }
      return;
    }
    double total = 0;
    double mean = 0;
    for (int i = from; i < to; i++) {
      total += weights[i];
      mean += weights[i] * (ages[i] - first) / range;
    }
    mean /= total;
    double second = 0;
    double third = 0;
    for (int i = from; i < to; i++) {
      double deviation = (ages[i] - first) / range - mean;
      second += weights[i] * deviation * deviation;
      third += weights[i] * deviation * deviation * deviation;
    }
    double lean = third / second / 2;
    double reach = Math.sqrt(lean * lean + second / total);
    rule.add(first + range * (mean + lean - reach), total * (1 + lean / reach) / 2);
    rule.add(first + range * (mean + lean + reach), total * (1 - lean / reach) / 2);
  }
}
