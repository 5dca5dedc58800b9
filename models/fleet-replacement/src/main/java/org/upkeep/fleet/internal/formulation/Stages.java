package org.upkeep.fleet.internal.formulation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.fleet.Cluster;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/**
 * The finite problem that the recursion solves, as tables of what one asset costs at time 0.
 *
 * <p>An asset of some age in period t is kept, and is then a period older, or is replaced, and is
 * then of age 1. The period's charge is paid if any is replaced.
 */
final class Stages {
  final int periods;
  final int maxAge;
  final List<Cluster> clusters;

  /** By period and age; infinite at the greatest age. */
  final double[][] keep;

  /** By period and age. */
  final double[][] replace;

  final double[] charge;

  /** By age, what an asset costs from the last period's end on. */
  final double[] ending;

  /**
   * Tabulates the costs.
   *
   * @param ending by age, what an asset costs from the last period's end on, in that time's money
   */
  Stages(Costs costs, List<Cluster> clusters, IntToDoubleFunction ending) {
    this.periods = costs.periods();
    this.maxAge = costs.maxAge();
    Heap.require(
        "the recursion over %s, %s and %s"
            .formatted(
                Numbers.count(clusters.size(), "cluster"),
                Numbers.count(maxAge, "age"),
                Numbers.count(periods, "period")),
        bytes(clusters.size(), maxAge, periods));
    this.clusters = clusters;
    this.keep = new double[periods][maxAge + 1];
    this.replace = new double[periods][maxAge + 1];
    for (int t = 0; t < periods; t++) {
      for (int age = 0; age <= maxAge; age++) {
        keep[t][age] = costs.keep(t, age);
        replace[t][age] = costs.replace(t, age);
      }
    }
    this.charge = IntStream.range(0, periods).mapToDouble(costs::charge).toArray();
    this.ending =
        IntStream.rangeClosed(0, maxAge)
            .mapToDouble(age -> costs.discount(periods) * ending.applyAsDouble(age))
            .toArray();
  }

  /** Returns the memory for these tables and for one of the same shape for each cluster. */
  static double bytes(int clusters, int maxAge, int periods) {
    return (clusters + 3.0) * (periods + 1.0) * (maxAge + 4.0) * Double.BYTES;
  }

  /** Returns a table by time and age, with only its last row, the ending, filled in. */
  double[][] newTable() {
    double[][] table = new double[periods + 1][maxAge + 1];
    table[periods] = ending;
    return table;
  }

  /**
   * Fills in the least cost of one asset from each period and age on, in O(periods * ages).
   *
   * @param surcharge by period, what a replacement costs beyond the table; infinite to forbid it
   */
  void solveOneAsset(double[] surcharge, double[][] toGo) {
    for (int t = periods - 1; t >= 0; t--) {
      double[] now = toGo[t];
      double[] next = toGo[t + 1];
      double[] kept = keep[t];
      double[] replaced = replace[t];
      double afresh = surcharge[t] + next[1];
      for (int age = 0; age < maxAge; age++) {
        now[age] = Math.min(kept[age] + next[age + 1], replaced[age] + afresh);
      }
      now[maxAge] = replaced[maxAge] + afresh;
    }
  }
}
