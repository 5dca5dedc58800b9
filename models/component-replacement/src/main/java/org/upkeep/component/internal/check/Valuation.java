package org.upkeep.component.internal.check;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.internal.Iteration;
import org.upkeep.component.internal.Range;

/**
 * Bounds on what a policy incurs, from its own equations: whatever the values are, the long-run
 * mean lies between the least and the greatest of amount + expected next value - value.
 */
final class Valuation implements Iteration {
  private static final double STEP = 0.75;

  private final Chain chain;
  private final double[] amounts;
  private final double discount;
  private final @Nullable BitSet scope;
  private final double[] values;
  private final double[] expected;

  /**
   * Starts from values of 0.
   *
   * @param discount 1 for the long-run mean
   * @param scope a closed set of states with the start in it, or null for all
   */
  Valuation(Chain chain, double[] amounts, double discount, @Nullable BitSet scope) {
    this.chain = chain;
    this.amounts = amounts;
    this.discount = discount;
    this.scope = scope;
    this.values = new double[chain.states()];
    this.expected = new double[chain.states()];
  }

  @Override
  public Range sweep() {
    chain.expect(values, expected);
    double atStart = values[0];
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int state = 0; state < values.length; state++) {
      if (scope == null || scope.get(state)) {
        double residual = amounts[state] + (discount * chain.next(state, expected) - values[state]);
        least = Math.min(least, residual);
        most = Math.max(most, residual);
        values[state] += STEP * residual - atStart;
      }
    }
    if (discount == 1) {
      return new Range(least, most);
    }
    double periods = 1 / (1 - discount);
    return new Range(atStart + periods * least, atStart + periods * most);
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public void restartFrom(double[] given) {
    System.arraycopy(given, 0, values, 0, values.length);
  }
}
