package org.upkeep.upgrade.internal;

import org.upkeep.internal.Require;

/** Checks on numbers, with a ceiling that keeps their sums and products finite. */
public final class Amounts {
  private static final double LARGEST = 1e100;

  private Amounts() {}

  public static double positive(String field, double value) {
    return nonNegative(field, Require.positive(field, value));
  }

  public static double nonNegative(String field, double value) {
    Require.nonNegative(field, value);
    return Require.that(field, value, value <= LARGEST, "at most 1e100");
  }
}
