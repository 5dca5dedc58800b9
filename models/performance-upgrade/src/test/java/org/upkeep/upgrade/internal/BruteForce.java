package org.upkeep.upgrade.internal;

import java.util.HashMap;
import java.util.Map;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;

/**
 * Every action at every step from every vector of ages, with no dominance and no waiting. A vector
 * is a number with a digit for each component.
 */
public final class BruteForce {
  private static final long BASE = 61;

  private final PerformanceUpgrade problem;
  private final Equipment system;
  private final int count;
  private final Map<Long, Boolean> allowed = new HashMap<>();

  public BruteForce(PerformanceUpgrade problem, Equipment system) {
    this.problem = problem;
    this.system = system;
    count = system.components().size();
  }

  public static double optimum(PerformanceUpgrade problem) {
    return problem.systems().stream()
        .mapToDouble(system -> new BruteForce(problem, system).optimum())
        .min()
        .orElseThrow();
  }

  public double optimum() {
    double[] lasting = costsOfLasting(true);
    return system.price() + lasting[lasting.length - 1];
  }

  /** Returns the least cost of keeping the floors for each number of steps. */
  public double[] costsOfLasting(boolean renewing) {
    int last = (int) Math.round(problem.horizon() / problem.timeStep());
    double[] least = new double[last + 2];
    Map<Long, Double> states = Map.of(0L, 0.0);
    for (int step = 1; step <= last; step++) {
      var next = new HashMap<Long, Double>();
      for (int set = 0; set < 1 << count; set++) {
        double price = price(set);
        if (renewing && set == (1 << count) - 1) {
          double decline = Math.pow(1 + problem.priceDecline(), step * problem.timeStep());
          price = Math.min(price, system.price() / decline + problem.setupCost());
        }
        if (Double.isFinite(price)) {
          act(states, set, price, next);
        }
      }
      states = next;
      least[step + 1] = next.values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }
    return least;
  }

  private void act(Map<Long, Double> states, int set, double price, Map<Long, Double> next) {
    states.forEach(
        (ages, cost) -> {
          long after = 0;
          long place = 1;
          for (int i = 0; i < count; i++, place *= BASE) {
            after += (set >> i & 1) == 1 ? 0 : (ages / place % BASE + 1) * place;
          }
          if (allowed.computeIfAbsent(after, this::keepsFloors)) {
            next.merge(after, cost + price, Math::min);
          }
        });
  }

  private double price(int set) {
    double total = set == 0 ? 0 : problem.setupCost();
    for (int i = 0; i < count; i++) {
      if ((set >> i & 1) == 1) {
        Double price = system.components().get(i).price();
        total += price == null ? Double.POSITIVE_INFINITY : price;
      }
    }
    return total;
  }

  private boolean keepsFloors(long ages) {
    double surplus = 0;
    long rest = ages;
    for (Component part : system.components()) {
      double age = (double) (rest % BASE) * problem.timeStep();
      rest /= BASE;
      double performance = system.initialPerformance() * Math.exp(-part.decayRate() * age);
      if ((part.minPerformance() != null && performance < part.minPerformance())
          || (problem.aggregate() == Aggregate.MINIMUM && performance < problem.minPerformance())) {
        return false;
      }
      surplus += part.weight() * (performance - problem.minPerformance());
    }
    return surplus >= 0;
  }
}
