package org.upkeep.support;

/** When two objective values count as the same. */
public final class Tolerances {
  /** The relative difference within which two routes to one cost agree. */
  public static final double AGREEMENT = 1e-6;

  private static final double NOISE = 1e-9;

  private Tolerances() {}

  /** Returns the absolute error to allow in a sum whose terms have this total size. */
  public static double noise(double magnitude) {
    return NOISE * magnitude;
  }

  /** Returns how far {@code a} is above {@code b} beyond both tolerances; positive means above. */
  public static double excess(double a, double b, double relative, double absolute) {
    return a - b - relative * Math.max(Math.abs(a), Math.abs(b)) - absolute;
  }
}
