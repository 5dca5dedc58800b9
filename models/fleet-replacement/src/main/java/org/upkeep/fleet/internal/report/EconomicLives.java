package org.upkeep.fleet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetFigures.NewCluster;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Limits;

/**
 * Equivalent annual costs of a cluster on its own, for one asset, paid at each period's end (Keles
 * 2004, chapter 2). A life that runs past the horizon meets the last costs that are given.
 */
public final class EconomicLives {
  private final FleetReplacement problem;
  private final int horizon;

  public EconomicLives(FleetReplacement problem) {
    this.problem = problem;
    this.horizon = Fleets.endless(problem) ? Integer.MAX_VALUE : Fleets.periods(problem);
  }

  /** Returns the figures of a cluster that is bought in the given period. */
  public NewCluster ofNew(long count, int period) {
    double outlay =
        problem.purchasePrice().at(period) + problem.fixedCharge().at(period) / (double) count;
    List<Double> costs = byLife(outlay, period, 0);
    return new NewCluster(count, 1 + cheapest(costs.size(), costs::get), costs);
  }

  StartingCluster ofStarting(Cluster cluster) {
    List<Double> costs = byLife(problem.salvageValue().at(0, cluster.age()), 0, cluster.age());
    int life = costs.isEmpty() ? 0 : 1 + cheapest(costs.size(), costs::get);
    return new StartingCluster(
        cluster.age(), cluster.count(), life, replaceIn(cluster, costs), costs);
  }

  /** Keeping a cluster puts off its successors, so each period is set against their least cost. */
  private int replaceIn(Cluster cluster, List<Double> costs) {
    NewCluster successor = ofNew(cluster.count(), 0);
    double successorCost = successor.equivalentAnnualCost().get(successor.economicLife() - 1);
    double[] loss = new double[costs.size() + 1];
    double annuity = 0;
    for (int kept = 1; kept < loss.length; kept++) {
      annuity = (annuity + 1) * problem.discountFactor();
      loss[kept] = (costs.get(kept - 1) - successorCost) * annuity;
    }
    return cheapest(loss.length, kept -> loss[kept]);
  }

  private List<Double> byLife(double outlay, int period, int startingAge) {
    boolean paidAtEnd = problem.operatingCostPaid() == FleetReplacement.Payment.END;
    var costs = new ArrayList<Double>();
    double paid = outlay;
    double discount = 1;
    double annuity = 0;
    for (int age = startingAge, t = period; age < problem.maxAge(); age++, t++) {
      double atEnd = discount * problem.discountFactor();
      paid +=
          (paidAtEnd ? atEnd : discount)
              * problem.operatingCost().at(Math.min(t, horizon - 1), age);
      discount = atEnd;
      annuity += discount;
      double salvage = problem.salvageValue().at(Math.min(t + 1, horizon), age + 1);
      costs.add((paid - discount * salvage) / annuity);
    }
    return costs;
  }

  /** Returns the first index with the least cost. */
  private static int cheapest(int count, IntToDoubleFunction cost) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      double least = cost.applyAsDouble(best);
      if (cost.applyAsDouble(i) < least - Limits.ROUNDING * Math.abs(least)) {
        best = i;
      }
    }
    return best;
  }
}
