package org.upkeep.age.internal.formulation;

/**
 * A policy as three numbers, with infinity for never.
 *
 * @param repair the repair age t: 0 if every failure is replaced, and T if every one is repaired
 * @param open the opportunity age S, which equals T when opportunities are not taken
 * @param replace the replacement age T
 */
public record Thresholds(double repair, double open, double replace) {
  public static final double NEVER = Double.POSITIVE_INFINITY;

  public boolean plans() {
    return replace < NEVER;
  }

  public boolean opens() {
    return open < replace;
  }

  /** Returns whether some failures are repaired and others replaced. */
  public boolean mixes() {
    return repair > 0 && repair < replace;
  }
}
