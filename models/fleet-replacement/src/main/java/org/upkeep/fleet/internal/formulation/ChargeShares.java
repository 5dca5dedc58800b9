package org.upkeep.fleet.internal.formulation;

import java.util.Arrays;
import org.upkeep.fleet.Cluster;

/**
 * Lower bounds on what is left to pay. Split each period's charge among the starting clusters, and
 * let each pay its share whenever it is replaced. No plan then pays more than it truly does, and
 * each cluster is a shortest path of its own. Any split gives a bound; the best gives that of the
 * LP relaxation of {@code clusters}.
 *
 * <p>The split is improved by block coordinate ascent, a period at a time, in O(clusters * periods
 * * ages) a sweep.
 */
final class ChargeShares {
  private final Stages stages;
  private final int clusters;
  private final double[] count;

  /** By cluster and period, the share that falls on one asset. */
  private final double[][] share;

  /** By cluster, time and age, the least cost from there on of one asset, with its shares. */
  private final double[][][] toGo;

  /** Starts with the same share for every asset. */
  ChargeShares(Stages stages) {
    this.stages = stages;
    this.clusters = stages.clusters.size();
    this.count = stages.clusters.stream().mapToDouble(c -> (double) c.count()).toArray();
    this.share = new double[clusters][stages.periods];
    this.toGo = new double[clusters][][];
    double size = Arrays.stream(count).sum();
    for (int k = 0; k < clusters; k++) {
      Arrays.setAll(share[k], t -> stages.charge[t] / size);
      toGo[k] = stages.newTable();
      stages.solveOneAsset(share[k], toGo[k]);
    }
  }

  /** Returns a cost that no plan can beat. */
  double bound() {
    double bound = 0;
    for (int k = 0; k < clusters; k++) {
      bound += count[k] * toGo[k][0][stages.clusters.get(k).age()];
    }
    return bound;
  }

  /** Returns, by cluster and period, the share that falls on one asset, in money of time 0. */
  double[][] perAsset() {
    return share;
  }

  /** Returns, by age, the least that one asset of a cluster costs from a time on. */
  double[] toGo(int cluster, int time) {
    return toGo[cluster][time];
  }

  /** Splits each period's charge afresh, which never lowers the bound. */
  void sweep() {
    double[][] soFar = stages.clusters.stream().map(this::atStart).toArray(double[][]::new);
    double[] replacing = new double[clusters];
    double[] worth = new double[clusters];
    for (int t = 0; t < stages.periods; t++) {
      for (int k = 0; k < clusters; k++) {
        replacing[k] = least(soFar[k], stages.replace[t]);
        double keeping = keepAll(soFar[k], t, toGo[k][t + 1]);
        worth[k] = count[k] * (keeping - replacing[k] - toGo[k][t + 1][1]);
      }
      split(t, worth);
      for (int k = 0; k < clusters; k++) {
        soFar[k][1] = Math.min(soFar[k][1], replacing[k] + share[k][t]);
      }
    }
    for (int k = 0; k < clusters; k++) {
      stages.solveOneAsset(share[k], toGo[k]);
    }
  }

  private double[] atStart(Cluster cluster) {
    double[] soFar = new double[stages.maxAge + 1];
    Arrays.fill(soFar, Double.POSITIVE_INFINITY);
    soFar[cluster.age()] = 0;
    return soFar;
  }

  private static double least(double[] soFar, double[] step) {
    double least = Double.POSITIVE_INFINITY;
    for (int age = 0; age < soFar.length; age++) {
      double cost = soFar[age] + step[age];
      if (cost < least) {
        least = cost;
      }
    }
    return least;
  }

  /** Moves the costs so far through period t with no replacement, and returns the best total. */
  private double keepAll(double[] soFar, int t, double[] next) {
    for (int age = stages.maxAge; age > 0; age--) {
      soFar[age] = soFar[age - 1] + stages.keep[t][age - 1];
    }
    soFar[0] = Double.POSITIVE_INFINITY;
    return least(soFar, next);
  }

  /**
   * Charges each cluster what an order in period t is worth to it, moved by one common amount so
   * that the shares add up to the charge, and never below 0.
   */
  private void split(int t, double[] worth) {
    double charge = stages.charge[t];
    double most = Arrays.stream(worth).max().orElseThrow();
    for (int k = 0; k < clusters; k++) {
      worth[k] = worth[k] == most ? 0 : worth[k] - most; // The most may be infinite.
    }
    double level = level(worth, charge);
    for (int k = 0; k < clusters; k++) {
      share[k][t] = Math.max(0, worth[k] - level) / count[k];
    }
  }

  /** Returns the level above which the values, whose greatest is 0, add up to the total. */
  private static double level(double[] values, double total) {
    double level = -total;
    while (true) {
      double sum = 0;
      int above = 0;
      for (double value : values) {
        if (value >= level) {
          sum += value;
          above++;
        }
      }
      double higher = (sum - total) / above;
      if (higher <= level) {
        return level;
      }
      level = higher;
    }
  }
}
