package org.upkeep.component.internal.evaluation;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.dp.iteration.Iteration;
import org.upkeep.dp.iteration.Range;

/**
 * Bounds from the equations that values should meet. Whatever the values are, a long-run mean lies
 * between the least and the greatest of amount + expected next value - value, over any set of
 * states that holds the start and is never left.
 */
abstract class Residuals implements Iteration {
  /** The share of each residual that is applied, so that a periodic chain settles too. */
  private static final double STEP = 0.75;

  final Wear wear;
  final double discount;
  private final @Nullable BitSet scope;
  private final double[] values;

  /** A number for each decision, which starts each sweep as its expected next value. */
  final double[] byDecision;

  /** Starts from values of 0. The scope is null for all states. */
  Residuals(ComponentReplacement system, Wear wear, @Nullable BitSet scope) {
    this(system, wear, scope, new double[wear.states.size()]);
  }

  /** Works on the given values in place. */
  Residuals(ComponentReplacement system, Wear wear, @Nullable BitSet scope, double[] values) {
    this.wear = wear;
    this.discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    this.scope = scope;
    this.values = values;
    this.byDecision = new double[wear.decisions.size()];
  }

  /** Does what all states have in common, once {@link #byDecision} holds the expectations. */
  abstract void prepare();

  /** Returns a state's amount for this period, plus its discounted expected next value. */
  abstract double ahead(int state, int[] levels);

  @Override
  public Range sweep() {
    return pass(true);
  }

  /** Returns the bounds of a sweep, and leaves the values as they are. */
  final Range measure() {
    return pass(false);
  }

  private Range pass(boolean moving) {
    wear.expect(values, byDecision);
    prepare();
    double atStart = values[0];
    List<Range> parts =
        wear.threads.map(values.length, (from, to) -> pass(from, to, atStart, moving));
    double least = parts.stream().mapToDouble(Range::lower).min().orElseThrow();
    double most = parts.stream().mapToDouble(Range::upper).max().orElseThrow();
    if (discount == 1) {
      return new Range(least, most);
    }
    double periods = 1 / (1 - discount);
    return new Range(atStart + periods * least, atStart + periods * most);
  }

  private Range pass(int from, int to, double atStart, boolean moving) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int[] levels = wear.states.levels(from);
    for (int state = from; state < to; state++, wear.states.advance(levels)) {
      if (scope == null || scope.get(state)) {
        double residual = ahead(state, levels) - values[state];
        least = Math.min(least, residual);
        most = Math.max(most, residual);
        if (moving) {
          values[state] += STEP * residual - atStart;
        }
      }
    }
    return new Range(least, most);
  }

  /** Returns the size of the largest value that counts. */
  double magnitude() {
    double largest = 0;
    for (int state = 0; state < values.length; state++) {
      largest =
          scope == null || scope.get(state) ? Math.max(largest, Math.abs(values[state])) : largest;
    }
    return largest;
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
