package org.upkeep.adapter;

/**
 * Learns how much a split on each variable raises a relaxation's cost, for each unit that it moves
 * the variable, so that a search can split where both sides should rise the most.
 */
public final class PseudoCosts {
  /** Keeps a side that is expected to gain nothing from hiding the other. */
  private static final double LEAST_GAIN = 1e-6;

  /** By side, then by column. The last entry is for all columns together. */
  private final double[][] totals;

  private final int[][] counts;
  private final int all;

  public PseudoCosts(int columns) {
    totals = new double[2][columns + 1];
    counts = new int[2][columns + 1];
    all = columns;
  }

  /**
   * Records the rise that followed from moving a fractional value to the whole number beside it.
   */
  public void observe(int column, double value, boolean up, double rise) {
    double rate = Math.max(0, rise) / Math.max(1e-3, distance(value, up));
    for (int entry : new int[] {column, all}) {
      totals[up ? 1 : 0][entry] += rate;
      counts[up ? 1 : 0][entry]++;
    }
  }

  /** Returns the product of the rises expected on the two sides of a split at this value. */
  public double score(int column, double value) {
    return expected(column, value, false) * expected(column, value, true);
  }

  /** Returns how many rises are known for a column, on the side that has fewer. */
  int count(int column) {
    return Math.min(counts[0][column], counts[1][column]);
  }

  /** Returns the score of a split whose rises are known. */
  static double product(double down, double up) {
    return Math.max(LEAST_GAIN, down) * Math.max(LEAST_GAIN, up);
  }

  private double expected(int column, double value, boolean up) {
    int side = up ? 1 : 0;
    int entry = counts[side][column] > 0 ? column : all;
    double rate = counts[side][entry] > 0 ? totals[side][entry] / counts[side][entry] : 1;
    return Math.max(LEAST_GAIN, rate) * distance(value, up);
  }

  private static double distance(double value, boolean up) {
    return up ? Math.ceil(value) - value : value - Math.floor(value);
  }
}
