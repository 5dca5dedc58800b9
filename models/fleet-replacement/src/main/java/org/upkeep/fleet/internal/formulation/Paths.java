package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Trades;

/**
 * The best course of every cluster, given the periods in which an order may be placed. Each asset
 * is then planned alone, which is why no cluster need ever split.
 *
 * @param trades the replacements
 * @param fleets the fleet at the start of each period, and after the last
 * @param total the whole cost, with the charges of only those orders that are used
 */
record Paths(Trades trades, List<List<Cluster>> fleets, CostSum total) {
  /** Plans for a set of order periods that leaves every cluster a course. */
  static Paths given(Stages stages, BitSet orders) {
    double[] surcharge = new double[stages.periods];
    for (int t = 0; t < stages.periods; t++) {
      surcharge[t] = orders.get(t) ? 0 : Double.POSITIVE_INFINITY;
    }
    double[][] toGo = stages.newTable();
    stages.solveOneAsset(surcharge, toGo);

    var trades = new Trades();
    var fleets = new ArrayList<>(List.of(stages.clusters));
    CostSum total = CostSum.ZERO;
    for (int t = 0; t < stages.periods; t++) {
      long[] next = new long[stages.maxAge + 1];
      boolean ordered = false;
      for (Cluster cluster : fleets.get(t)) {
        int age = cluster.age();
        boolean kept =
            age < stages.maxAge && stages.keep[t][age] + toGo[t + 1][age + 1] == toGo[t][age];
        next[kept ? age + 1 : 1] += cluster.count();
        double step = kept ? stages.keep[t][age] : stages.replace[t][age];
        total = total.plus((double) cluster.count() * step);
        if (!kept) {
          trades.replace(t, age, cluster.count());
          ordered = true;
        }
      }
      total = total.plus(ordered ? stages.charge[t] : 0);
      fleets.add(Fleets.clusters(next));
    }
    for (Cluster cluster : fleets.get(stages.periods)) {
      total = total.plus((double) cluster.count() * stages.ending[cluster.age()]);
    }
    return new Paths(trades, fleets, total);
  }

  double cost() {
    return total.cost();
  }
}
