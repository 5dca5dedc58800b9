package org.upkeep.fleet.internal;

/** The largest input that is taken. Within these, counts are exact and no cost overflows. */
public final class Limits {
  public static final int PERIODS = 100_000;
  public static final int AGE = 1_000;
  public static final double ASSETS = 1e12;
  public static final double MONEY = 1e18;

  /** Costs that differ by no more than this, relatively, are taken as equal. */
  public static final double ROUNDING = 1e-12;

  private Limits() {}
}
