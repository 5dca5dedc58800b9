package org.upkeep.fleet.internal;

/** The largest input that is taken. Within these, counts are exact and no cost overflows. */
public final class Limits {
  public static final int PERIODS = 100_000;
  public static final int AGE = 1_000;
  public static final double ASSETS = 1e12;
  public static final double MONEY = 1e18;

  /** Costs that differ by no more than this, relatively, are taken as equal. */
  static final double ROUNDING = 1e-12;

  /** Decimal prices are not exact in binary: three at 0.1 must fit a budget of 0.3. */
  static final double BUDGET_ROUNDING = 1e-15;

  private Limits() {}
}
