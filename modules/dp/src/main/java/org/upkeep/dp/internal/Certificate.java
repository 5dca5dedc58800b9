package org.upkeep.dp.internal;

import org.jspecify.annotations.Nullable;

/**
 * What a method hands over in support of its policy, as an LP solver does its duals. {@link
 * BellmanBounds} draws true bounds from any certificate, so a wrong one only proves less.
 *
 * @param values each state's cost to go, or its relative value
 * @param gains each state's long-run average cost, where that differs between states
 */
public record Certificate(ByState values, @Nullable ByState gains) {
  /**
   * A number for each state, as the sum of two doubles.
   *
   * @param high the nearest double
   * @param low the rest; empty if the numbers were found in plain arithmetic
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  record ByState(double[] high, double[] low) {
    static ByState plain(double[] values) {
      return new ByState(values, new double[0]);
    }

    static ByState zeros(int states) {
      return new ByState(new double[states], new double[states]);
    }

    boolean isRefined() {
      return low.length > 0;
    }

    /** Copies one state's number from another refined vector. */
    void set(int state, ByState source, int from) {
      high[state] = source.high[from];
      low[state] = source.low[from];
    }
  }
}
