package org.upkeep.fleet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.fleet.FleetPlan;

/** Gathers sales and purchases, in any order, into a plan. */
public final class Trades {
  private final SortedMap<Integer, Period> periods = new TreeMap<>();

  private static final class Period {
    private final SortedMap<Integer, Long> sold = new TreeMap<>();
    private long bought;
  }

  public void sell(int period, int age, long count) {
    if (count > 0) {
      in(period).sold.merge(age, count, Long::sum);
    }
  }

  public void buy(int period, long count) {
    if (count > 0) {
      in(period).bought += count;
    }
  }

  public void replace(int period, int age, long count) {
    sell(period, age, count);
    buy(period, count);
  }

  /** Returns the plan, with nothing after the first round of its cycle if it has one. */
  public FleetPlan plan(FleetPlan.@Nullable Cycle cycle) {
    var trades = new ArrayList<FleetPlan.Trade>();
    (cycle == null ? periods : periods.headMap(cycle.start() + cycle.length()))
        .forEach((t, period) -> trades.add(new FleetPlan.Trade(t, sales(period), period.bought)));
    return new FleetPlan(trades, cycle);
  }

  private static List<FleetPlan.Sale> sales(Period period) {
    var sales = new ArrayList<FleetPlan.Sale>();
    period.sold.forEach((age, count) -> sales.add(new FleetPlan.Sale(age, count)));
    return sales;
  }

  private Period in(int period) {
    return periods.computeIfAbsent(period, unused -> new Period());
  }
}
