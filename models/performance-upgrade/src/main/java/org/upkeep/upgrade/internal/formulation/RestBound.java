package org.upkeep.upgrade.internal.formulation;

/**
 * A lower bound on the cost from each step to the horizon, for a system that is wholly new at that
 * step: the shortest path of {@link Renewals}, over bounds on the spans. A long grid is taken in
 * blocks, with every rounding in the plan's favour, so the path has at most a million arcs.
 */
final class RestBound {
  private static final int MOST_BLOCKS = 1000;

  private final int stride;
  private final double[] byBlock;

  /** Takes a bound, which never falls, on the cost of a span of each number of steps. */
  RestBound(DecayTable decay, double[] span) {
    int last = decay.last();
    stride = (last + MOST_BLOCKS - 1) / MOST_BLOCKS;
    byBlock = new double[block(last) + 1];
    double[] renewed = new double[byBlock.length];
    for (int block = byBlock.length - 1; block >= 0; block--) {
      int latest = Math.min(last, block * stride);
      double least = span[last + 1 - latest];
      for (int next = block + 1; next < byBlock.length; next++) {
        least = Math.min(least, span[(next - block - 1) * stride + 1] + renewed[next]);
      }
      byBlock[block] = least;
      renewed[block] = decay.renewalCost(latest) + least;
    }
  }

  double from(int step) {
    return byBlock[block(step)];
  }

  private int block(int step) {
    return (step + stride - 1) / stride;
  }
}
