package org.upkeep.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When starting assets with an ID are sold.
 *
 * @param id their ID
 * @param age their age at the start
 * @param count how many, which is 1 unless the ID stands for several
 * @param period the period at whose start they are sold; none if they are kept to the horizon
 */
public record Disposal(String id, int age, long count, @Nullable Integer period) {
  /**
   * Names the assets that a valid plan sells, the earliest first. Of assets that the plan does not
   * tell apart, the oldest go first, and then those listed first.
   */
  public static List<Disposal> of(List<Cluster> fleet, int maxAge, FleetPlan plan) {
    Map<Integer, FleetPlan.Trade> trades = new HashMap<>();
    plan.trades().forEach(trade -> trades.put(trade.period(), trade));
    var disposals = new ArrayList<Disposal>();
    long[] listed = new long[maxAge + 1];
    for (Cluster cluster :
        fleet.stream().sorted(Comparator.comparingInt(Cluster::age).reversed()).toList()) {
      int age = Math.min(cluster.age(), maxAge);
      long next = listed[age];
      listed[age] += cluster.count();
      String id = cluster.id();
      long gone = 0;
      for (int t = 0; id != null && next < listed[age]; t++) {
        boolean kept = age + t > maxAge;
        gone = kept ? listed[age] : gone + sold(trades.get(listedPeriod(plan, t)), age + t);
        if (gone > next) {
          long count = Math.min(gone, listed[age]) - next;
          disposals.add(new Disposal(id, cluster.age(), count, kept ? null : t));
          next += count;
        }
      }
    }
    disposals.sort(Comparator.comparing(Disposal::period, Comparator.nullsLast(Integer::compare)));
    return List.copyOf(disposals);
  }

  private static int listedPeriod(FleetPlan plan, int t) {
    FleetPlan.Cycle cycle = plan.cycle();
    return cycle == null || t < cycle.start()
        ? t
        : cycle.start() + (t - cycle.start()) % cycle.length();
  }

  private static long sold(FleetPlan.@Nullable Trade trade, int age) {
    return trade == null
        ? 0
        : trade.sell().stream()
            .filter(sale -> sale.age() == age)
            .mapToLong(FleetPlan.Sale::count)
            .sum();
  }

  /** Returns the ID, with the count if that is not 1. */
  public String label() {
    return count == 1 ? id : id + " (" + count + ")";
  }
}
