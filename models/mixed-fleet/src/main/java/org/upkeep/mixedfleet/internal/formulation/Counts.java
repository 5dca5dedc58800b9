package org.upkeep.mixedfleet.internal.formulation;

import java.util.ArrayList;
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
