package org.upkeep.lifetime.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * Weighted ages, over which a smooth function is summed.
 *
 * <p>Ages that lie close together are replaced by the two-point Gauss rule of their own
 * distribution, which keeps their first three moments. The error of a sum then falls with the
 * fourth power of the width, and a million ages become a few hundred.
 */
final class Ages {
  private final double[] ages;
  private final double[] logAges;
  private final double[] weights;
  private int size;

  /**
   * Condenses sorted, positive ages.
   *
   * @param width the relative distance within which ages are merged; 0 merges only equal ones
   */
  Ages(double[] sorted, double width) {
    int[] ends = runEnds(sorted, width);
    int most = width == 0 ? ends.length : 2 * ends.length;
    ages = new double[most];
    logAges = new double[most];
    weights = new double[most];
    int from = 0;
    for (int to : ends) {
      addRun(sorted, from, to);
      from = to;
    }
  }

  /** Returns the weighted sum of a function of the age and its logarithm. */
  double sum(DoubleBinaryOperator term) {
    Sum sum = Sum.create();
    for (int i = 0; i < size; i++) {
      sum.add(weights[i] * term.applyAsDouble(ages[i], logAges[i]));
    }
    return sum.getAsDouble();
  }

  private static int[] runEnds(double[] sorted, double width) {
    IntStream.Builder ends = IntStream.builder();
    int to = 0;
    while (to < sorted.length) {
      double last = sorted[to] * (1 + width);
      while (to < sorted.length && sorted[to] <= last) {
        to++;
      }
      ends.add(to);
    }
    return ends.build().toArray();
  }

  private void addRun(double[] sorted, int from, int to) {
    int count = to - from;
    double first = sorted[from];
    double range = sorted[to - 1] - first;
    if (range == 0) {
      add(first, count);
      return;
    }
    double mean = Arrays.stream(sorted, from, to).map(age -> (age - first) / range).sum() / count;
    double second = 0;
    double third = 0;
    for (int i = from; i < to; i++) {
      double deviation = (sorted[i] - first) / range - mean;
      second += deviation * deviation;
      third += deviation * deviation * deviation;
    }
    double lean = third / second / 2;
    double reach = Math.sqrt(lean * lean + second / count);
    add(first + range * (mean + lean - reach), count * (1 + lean / reach) / 2);
    add(first + range * (mean + lean + reach), count * (1 - lean / reach) / 2);
  }

  private void add(double age, double weight) {
    ages[size] = age;
    logAges[size] = Math.log(age);
    weights[size++] = weight;
  }
}
