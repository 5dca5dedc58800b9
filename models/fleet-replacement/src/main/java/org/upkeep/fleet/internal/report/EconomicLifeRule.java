package org.upkeep.fleet.internal.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Limits;
import org.upkeep.fleet.internal.Trades;

/**
 * The plan that savings are measured against: each cluster is sold when its economic life is up,
 * whatever the others do, and just enough is bought. Assets bought together are one cluster.
 */
final class EconomicLifeRule {
  private EconomicLifeRule() {}

  /** Returns the plan. It ignores a budget, and lacks its cycle if none shows within the limit. */
  static FleetPlan plan(FleetReplacement problem, List<StartingCluster> starting) {
    var lives = new EconomicLives(problem);
    long[] held = Fleets.countByAge(problem);
    long size = Arrays.stream(held).sum();
    long[] due = new long[held.length];
    starting.forEach(cluster -> due[cluster.age()] = cluster.replaceIn());
    ByPeriod demand = problem.demand();
    boolean endless = Fleets.endless(problem);
    int end = endless ? Limits.PERIODS : Fleets.periods(problem);

    var trades = new Trades();
    Map<List<Cluster>, Integer> seen = new HashMap<>();
    for (int t = 0; t < end; t++) {
      // Once the starting assets are gone, a cluster's size alone sets its life.
      if (endless && t > problem.maxAge()) {
        Integer before = seen.putIfAbsent(Fleets.clusters(held), t);
        if (before != null) {
          return trades.plan(new FleetPlan.Cycle(before, t - before));
        }
      }
      for (int age = 0; age < held.length; age++) {
        if (due[age] == t) {
          trades.sell(t, age, held[age]);
          held[age] = 0;
        }
      }
      long shortfall = (demand == null ? size : (long) demand.at(t)) - Arrays.stream(held).sum();
      if (shortfall > 0) {
        trades.buy(t, shortfall);
        held[0] += shortfall;
        due[0] = (long) t + lives.ofNew(held[0], t).economicLife();
      }
      Fleets.growOlder(held);
      Fleets.growOlder(due);
    }
    return trades.plan(null);
  }
}
