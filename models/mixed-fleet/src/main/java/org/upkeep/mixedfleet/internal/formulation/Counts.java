package org.upkeep.mixedfleet.internal.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Life;

/** A plan as the number of assets with each life. */
record Counts(ToLongFunction<Life> byLife) {
  /** Returns the counts of a plan that keeps the rules. Cohorts of one age are sold in turn. */
  static Counts of(MixedFleetPlan plan, FleetData data) {
    record Lot(String type, int period, int age) {}
    var sales = new HashMap<Lot, Long>();
    var purchases = new HashMap<Lot, Long>();
    for (MixedFleetPlan.Trade trade : plan.trades()) {
      purchases.merge(new Lot(trade.type(), trade.period(), 0), trade.buy(), Long::sum);
      for (Sale sale : trade.sell()) {
        sales.merge(new Lot(trade.type(), trade.period(), sale.age()), sale.count(), Long::sum);
      }
    }
    var counts = new HashMap<Life, Long>();
    for (Cohort cohort : data.cohorts()) {
      String type = cohort.type().data.name();
      long left =
          cohort instanceof Cohort.Purchase
              ? purchases.getOrDefault(new Lot(type, cohort.start(), 0), 0L)
              : cohort.most();
      for (Life life : cohort.lives()) {
        var lot = new Lot(type, life.sold(), cohort.ageAt(life.sold()));
        long sold =
            life.sold() == cohort.end() ? left : Math.min(left, sales.getOrDefault(lot, 0L));
        sales.merge(lot, -sold, Long::sum);
        counts.put(life, sold);
        left -= sold;
      }
    }
    return new Counts(life -> counts.getOrDefault(life, 0L));
  }

  long of(Life life) {
    return byLife.applyAsLong(life);
  }

  long operated(Cohort cohort, int t) {
    return cohort.lives().stream().filter(life -> life.sold() > t).mapToLong(this::of).sum();
  }

  MixedFleetPlan plan(FleetData data) {
    var byType =
        data.cohorts().stream().collect(Collectors.groupingBy(cohort -> cohort.type().data.name()));
    var trades = new ArrayList<MixedFleetPlan.Trade>();
    for (int t : data.periods) {
      for (AssetType type : data.problem.types()) {
        var trade = trade(t, type.name(), byType.getOrDefault(type.name(), List.of()));
        if (trade.buy() > 0 || trade.sold() > 0) {
          trades.add(trade);
        }
      }
    }
    return new MixedFleetPlan(trades);
  }

  private MixedFleetPlan.Trade trade(int t, String type, List<Cohort> cohorts) {
    var sold = new TreeMap<Integer, Long>();
    long bought = 0;
    for (Cohort cohort : cohorts) {
      if (cohort.firstSale() <= t && t <= cohort.end()) {
        sold.merge(cohort.ageAt(t), of(new Life(cohort, t)), Long::sum);
      } else if (cohort.start() == t) {
        bought += operated(cohort, t);
      }
    }
    var sales =
        sold.entrySet().stream()
            .filter(each -> each.getValue() > 0)
            .map(each -> new Sale(each.getKey(), each.getValue()))
            .toList();
    return new MixedFleetPlan.Trade(t, type, sales, bought);
  }
}
