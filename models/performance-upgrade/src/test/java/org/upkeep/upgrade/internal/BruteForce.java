package org.upkeep.upgrade.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;

/** Every action at every step from every vector of ages, with no dominance and no waiting. */
final class BruteForce {
  private BruteForce() {}

  static double optimum(PerformanceUpgrade problem) {
    return problem.systems().stream()
        .mapToDouble(system -> optimum(problem, system))
        .min()
        .orElseThrow();
  }

  static double optimum(PerformanceUpgrade problem, Equipment system) {
    double[] lasting = costsOfLasting(problem, system, true);
    return system.price() + lasting[lasting.length - 1];
  }

  /** Returns the least cost of keeping the floors for each number of steps. */
  static double[] costsOfLasting(PerformanceUpgrade problem, Equipment system, boolean renewing) {
    int last = (int) Math.round(problem.horizon() / problem.timeStep());
    int count = system.components().size();
    double[] least = new double[last + 2];
    Map<List<Integer>, Double> states = Map.of(Collections.nCopies(count, -1), 0.0);
    for (int step = 0; step <= last; step++) {
      var next = new HashMap<List<Integer>, Double>();
      for (int set = 0; set < 1 << count; set++) {
        double price = price(problem, system, set);
        if (renewing && set == (1 << count) - 1) {
          double decline = Math.pow(1 + problem.priceDecline(), step * problem.timeStep());
          price = Math.min(price, system.price() / decline + problem.setupCost());
        }
        if (Double.isFinite(price)) {
          for (var state : states.entrySet()) {
            List<Integer> ages = after(state.getKey(), set);
            if (keepsFloors(problem, system, ages)) {
              next.merge(ages, state.getValue() + price, Math::min);
            }
          }
        }
      }
      states = next;
      least[step + 1] = next.values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }
    return least;
  }

  private static List<Integer> after(List<Integer> ages, int set) {
    var after = new ArrayList<Integer>();
    for (int i = 0; i < ages.size(); i++) {
      after.add((set >> i & 1) == 1 ? 0 : ages.get(i) + 1);
    }
    return after;
  }

  private static double price(PerformanceUpgrade problem, Equipment system, int set) {
    double total = set == 0 ? 0 : problem.setupCost();
    for (int i = 0; i < system.components().size(); i++) {
      if ((set >> i & 1) == 1) {
        Double price = system.components().get(i).price();
        total += price == null ? Double.POSITIVE_INFINITY : price;
      }
    }
    return total;
  }

  private static boolean keepsFloors(
      PerformanceUpgrade problem, Equipment system, List<Integer> ages) {
    double surplus = 0;
    for (int i = 0; i < ages.size(); i++) {
      Component part = system.components().get(i);
      double performance =
          system.initialPerformance()
              * Math.exp(-part.decayRate() * ages.get(i) * problem.timeStep());
      if ((part.minPerformance() != null && performance < part.minPerformance())
          || (problem.aggregate() == Aggregate.MINIMUM && performance < problem.minPerformance())) {
        return false;
      }
      surplus += part.weight() * (performance - problem.minPerformance());
    }
    return surplus >= 0;
  }
}
