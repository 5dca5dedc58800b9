package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.HashSet;

/**
 * Howard's policy iteration: evaluate, improve, and stop when nothing changes. Every policy is
 * better than the last, so it ends, and in practice within some tens of steps.
 */
abstract class PolicyIteration {
  /** A further policy needs time for its evaluation, and about twice that for its figures. */
  private static final int EVALUATIONS_NEEDED = 3;

  final Listing listing;
  final RunLimits limits;
  private int[] evaluated = {};
  private Certificate.ByState latest = Certificate.ByState.zeros(0);
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;

  PolicyIteration(Listing listing, RunLimits limits) {
    this.listing = listing;
    this.limits = limits;
  }

  /** Returns a policy's values, and records its bounds. It may first repair the policy. */
  abstract Values evaluate(int[] policy);

  /**
   * Iterates from a policy. Near the time limit it keeps the last one that it evaluated.
   *
   * @throws RunLimits.Reached if there is none
   */
  final void run(int[] first) {
    int[] policy = first.clone();
    var seen = new HashSet<Long>();
    try {
      Values values;
      double seconds = 0;
      do {
        limits.requireSeconds(EVALUATIONS_NEEDED * seconds);
        double begun = limits.elapsedSeconds();
        values = evaluate(policy);
        // The first is slow until it has been compiled, and says little of the others.
        seconds = seen.isEmpty() ? 0 : limits.elapsedSeconds() - begun;
        evaluated = policy.clone();
        latest = values.copy();
        limits.check();
        // Only rounding can bring a policy back, and then nothing more is to be had.
      } while (seen.add(fingerprint(policy)) && improve(values, policy, seen.size()));
    } catch (RunLimits.Reached e) {
      if (evaluated.length == 0) {
        throw e;
      }
    }
  }

  /** Each kind of step can be slow where the other is quick, so they take turns. */
  private boolean improve(Values values, int[] policy, int step) {
    return step % 2 == 0 ? values.improve(policy) : values.improveAlongPaths(policy, limits);
  }

  final void recordBounds(double least, double most) {
    lower = least > lower ? least : lower;
    upper = most;
  }

  final int[] policy() {
    return evaluated;
  }

  /** Returns the values of the last policy. */
  final Certificate.ByState values() {
    return latest;
  }

  /** Returns the best lower bound of any step. */
  final double lower() {
    return lower;
  }

  /** Returns the most that the policy can cost. */
  final double upper() {
    return upper;
  }

  /** Returns the expected steps until a chain ends, from each state. */
  final double[] steps(ChainEquations chain) {
    double[] ones = new double[listing.states()];
    Arrays.fill(ones, 1);
    return chain.totals(ones);
  }

  private static long fingerprint(int[] policy) {
    long hash = 0;
    for (int action : policy) {
      hash = Long.rotateLeft((hash + action) * 0x9E3779B97F4A7C15L, 29);
    }
    return hash;
  }
}
