package org.upkeep.fleet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Tries every number to sell at every age, and every number to buy. Clusters may split. */
final class BruteForce {
  private final FleetReplacement problem;
  private final int periods;
  private final int size;
  private final int mostBought;
  private final Map<String, Double> known = new HashMap<>();

  private BruteForce(FleetReplacement problem, int periods) {
    this.problem = problem;
    this.periods = periods;
    this.size = (int) problem.fleet().stream().mapToLong(Cluster::count).sum();
    int peak = 0;
    for (int t = 0; t < periods; t++) {
      peak = Math.max(peak, problem.demand() == null ? size : (int) problem.demand().at(t));
    }
    this.mostBought = peak;
  }

  /** Returns the least cost, or infinity. With no end, it runs until the rest is worth 1e-14. */
  static double optimum(FleetReplacement problem) {
    int periods =
        problem.horizon() instanceof Horizon.Finite finite
            ? finite.periods()
            : (int) (Math.log(1e-14) / Math.log(problem.discountFactor()));
    int[] held = new int[problem.maxAge() + 1];
    problem.fleet().forEach(c -> held[Math.min(c.age(), problem.maxAge())] += (int) c.count());
    return new BruteForce(problem, periods).from(0, held);
  }

  /**
   * Returns the least cost of a constant fleet of any size, by trying each set of order periods.
   */
  static double overOrderPeriods(FleetReplacement problem) {
    int periods = ((Horizon.Finite) problem.horizon()).periods();
    double best = Double.POSITIVE_INFINITY;
    for (int orders = 0; orders < 1 << periods; orders++) {
      best = Math.min(best, withOrders(problem, periods, orders));
    }
    return best;
  }

  private static double withOrders(FleetReplacement problem, int periods, int orders) {
    int maxAge = problem.maxAge();
    double factor = problem.discountFactor();
    double delay = problem.operatingCostPaid() == FleetReplacement.Payment.END ? factor : 1;
    double[] toGo = new double[maxAge + 1];
    Arrays.setAll(toGo, age -> -problem.salvageValue().at(periods, age));
    double cost = 0;
    for (int t = periods - 1; t >= 0; t--) {
      boolean open = (orders >> t & 1) == 1;
      cost = factor * cost + (open ? problem.fixedCharge().at(t) : 0);
      double afresh =
          problem.purchasePrice().at(t)
              + delay * problem.operatingCost().at(t, 0)
              + factor * toGo[1];
      for (int age = 0; age <= maxAge; age++) {
        toGo[age] = open ? afresh - problem.salvageValue().at(t, age) : Double.POSITIVE_INFINITY;
        if (age < maxAge) {
          toGo[age] =
              Math.min(
                  toGo[age], delay * problem.operatingCost().at(t, age) + factor * toGo[age + 1]);
        }
      }
    }
    for (Cluster cluster : problem.fleet()) {
      cost += (double) cluster.count() * toGo[Math.min(cluster.age(), maxAge)];
    }
    return cost;
  }

  private double from(int t, int[] held) {
    String key = t + Arrays.toString(held);
    Double cost = known.get(key);
    if (cost == null) {
      cost = sell(t, held.clone(), 0);
      known.put(key, cost);
    }
    return cost;
  }

  private double sell(int t, int[] held, int age) {
    if (age > problem.maxAge()) {
      return t == periods ? 0 : buy(t, held);
    }
    int owned = held[age];
    double best = Double.POSITIVE_INFINITY;
    for (int sold = age == problem.maxAge() || t == periods ? owned : 0; sold <= owned; sold++) {
      held[age] = owned - sold;
      best = Math.min(best, sell(t, held, age + 1) - sold * problem.salvageValue().at(t, age));
    }
    held[age] = owned;
    return best;
  }

  private double buy(int t, int[] kept) {
    double factor = problem.discountFactor();
    double delay = problem.operatingCostPaid() == FleetReplacement.Payment.END ? factor : 1;
    double best = Double.POSITIVE_INFINITY;
    for (int bought = 0; bought <= mostBought; bought++) {
      int operated = Arrays.stream(kept).sum() + bought;
      double cost =
          bought == 0 ? 0 : bought * problem.purchasePrice().at(t) + problem.fixedCharge().at(t);
      boolean serves =
          problem.demand() == null ? operated == size : operated >= problem.demand().at(t);
      if (serves && (problem.budget() == null || cost <= problem.budget().at(t))) {
        int[] next = new int[kept.length];
        for (int age = 0; age < problem.maxAge(); age++) {
          next[age + 1] = kept[age] + (age == 0 ? bought : 0);
          cost += delay * next[age + 1] * problem.operatingCost().at(t, age);
        }
        best = Math.min(best, cost + factor * from(t + 1, next));
      }
    }
    return best;
  }
}
