package org.upkeep.dp.internal;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * White's relative value iteration on one chain, discounted or not, in plain arithmetic. The span
 * of the residuals bounds the error (MacQueen; Odoni), and shrinks as fast as the chain mixes,
 * however near to 1 the discount is. Sweeps read only the last sweep's values, so the result does
 * not depend on the number of threads.
 */
final class RelativeValues {
  /** A span this small, for the size of the values and residuals, is near their rounding. */
  private static final double PRECISION = 1e-14;

  /** A span that has not halved in this many sweeps would take too long to close. */
  private static final int PATIENCE = 16;

  private final double discount;
  private final RunLimits limits;
  private double[] values;
  private double[] next;
  private Span span = new Span(0, 0, 0);

  /**
   * For each state, a cost and a range of some transitions. A state keeps what does not leave it.
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  record Rows(double[] cost, int[] first, int[] end, int[] target, double[] chance) {}

  /**
   * The range of the residuals.
   *
   * @param largestValue the greatest size of the values that they came from
   */
  record Span(double least, double most, double largestValue) {
    static Span of(List<Span> blocks) {
      return blocks.stream()
          .reduce(
              (a, b) ->
                  new Span(
                      Math.min(a.least, b.least),
                      Math.max(a.most, b.most),
                      Math.max(a.largestValue, b.largestValue)))
          .orElseThrow();
    }

    double width() {
      return most - least;
    }

    /** Returns the width below which rounding may hide further progress. */
    double rounding() {
      return PRECISION * (largestValue + Math.max(most, -least));
    }
  }

  /** Starts at zero. A discount of 1 stands for the long-run average. */
  RelativeValues(int states, double discount, RunLimits limits) {
    this.discount = discount;
    this.limits = limits;
    this.values = new double[states];
    this.next = new double[states];
  }

  /** Returns the values, less that of state 0. The next sweep but one overwrites the array. */
  double[] values() {
    return values;
  }

  /** Returns the span of the last sweep, which also holds for the values that it left. */
  Span span() {
    return span;
  }

  /** Returns the cost from a state if every residual were the given one. */
  double cost(int state, double residual) {
    return discount < 1 ? values[state] + residual / (1 - discount) : residual;
  }

  /** Returns whether the last sweep's bounds on a state's cost are within a relative error. */
  boolean isAccurate(int state, double accuracy) {
    double least = cost(state, span.least() - span.rounding());
    double most = cost(state, span.most() + span.rounding());
    return Double.isFinite(most - least) && most - least <= accuracy * Math.abs(most);
  }

  /** Sweeps until the span is narrow enough, or near rounding. Returns false if that is slow. */
  boolean converge(Rows rows, BooleanSupplier narrowEnough) {
    double halved = Double.POSITIVE_INFINITY;
    for (int waited = 0; waited < PATIENCE; waited++) {
      sweep(rows);
      if (span.width() <= span.rounding() || narrowEnough.getAsBoolean()) {
        return true;
      }
      if (span.width() < halved) {
        halved = span.width() / 2;
        waited = -1;
      }
    }
    return false;
  }

  private void sweep(Rows rows) {
    double[] before = values;
    double[] after = next;
    double shift = residual(rows, before, 0);
    span =
        Span.of(
            Blocks.map(
                before.length,
                rows.target().length,
                limits,
                (from, to) -> sweep(rows, before, after, shift, from, to)));
    values = after;
    next = before;
  }

  private Span sweep(Rows rows, double[] before, double[] after, double shift, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double largest = 0;
    for (int state = from; state < to; state++) {
      double residual = residual(rows, before, state);
      after[state] = before[state] + (residual - shift);
      // Math.min and Math.max take several times as long, for the sake of NaN and -0.0.
      if (residual < least) {
        least = residual;
      }
      if (residual > most) {
        most = residual;
      }
      if (Math.abs(before[state]) > largest) {
        largest = Math.abs(before[state]);
      }
    }
    return new Span(least, most, largest);
  }

  /** Returns a state's cost, plus the discounted expected value of the next, less its own value. */
  double residual(Rows rows, double[] values, int state) {
    int[] target = rows.target();
    double[] chance = rows.chance();
    double here = values[state];
    double rise = 0;
    for (int k = rows.first()[state], end = rows.end()[state]; k < end; k++) {
      rise += chance[k] * (values[target[k]] - here);
    }
    return rows.cost()[state] + discount * rise - (1 - discount) * here;
  }
}
