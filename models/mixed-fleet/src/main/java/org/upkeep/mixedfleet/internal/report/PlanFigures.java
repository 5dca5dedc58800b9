package org.upkeep.mixedfleet.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.Disposal;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures;
import org.upkeep.mixedfleet.MixedFleetFigures.LikeForLike;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.mixedfleet.MixedFleetPlan.Trade;
import org.upkeep.mixedfleet.internal.evaluation.PlanEvaluation;
import org.upkeep.mixedfleet.internal.evaluation.Violation;

/** Works out the figures of a plan. */
public final class PlanFigures {
  private PlanFigures() {}

  public static MixedFleetFigures of(MixedFleet problem, MixedFleetPlan plan) {
    var evaluated = PlanEvaluation.ofValid(problem, plan);
    List<Disposal> disposals =
        problem.types().stream()
            .flatMap(type -> disposals(problem, plan, type).stream())
            .sorted(Comparator.comparing(Disposal::period, Comparator.nullsLast(Integer::compare)))
            .toList();
    return new MixedFleetFigures(
        evaluated.co2Total(), evaluated.periods(), likeForLike(problem), disposals);
  }

  static List<Disposal> disposals(MixedFleet problem, MixedFleetPlan plan, AssetType type) {
    var trades =
        plan.trades().stream()
            .filter(trade -> trade.type().equals(type.name()))
            .map(trade -> new FleetPlan.Trade(trade.period(), trade.sell(), trade.buy()))
            .toList();
    return Disposal.of(owned(problem, type), type.maxAge(), new FleetPlan(trades, null));
  }

  private static List<Cluster> owned(MixedFleet problem, AssetType type) {
    return problem.fleet().stream()
        .filter(each -> each.type().equals(type.name()) && each.count() > 0)
        .map(each -> new Cluster(each.age(), each.count(), each.id()))
        .toList();
  }

  /** Returns the types of which some come to their maximum age, with no like to be bought. */
  static List<String> irreplaceable(MixedFleet problem) {
    return problem.types().stream()
        .filter(type -> type.purchasePrice() == null && !renewals(problem, type).isEmpty())
        .map(AssetType::name)
        .toList();
  }

  private static @Nullable LikeForLike likeForLike(MixedFleet problem) {
    if (!irreplaceable(problem).isEmpty()
        || problem.fleet().stream().allMatch(each -> each.count() == 0)) {
      return null;
    }
    var trades =
        problem.types().stream().flatMap(type -> renewals(problem, type).stream()).toList();
    var evaluated = PlanEvaluation.of(problem, new MixedFleetPlan(trades));
    Map<String, SortedSet<Integer>> broken = new LinkedHashMap<>();
    for (Violation violation : evaluated.violations()) {
      broken.computeIfAbsent(violation.limit(), unused -> new TreeSet<>()).add(violation.period());
    }
    var periods = new Periods(problem.firstYear());
    var breaks = new ArrayList<String>();
    broken.forEach(
        (limit, when) ->
            breaks.add(when.first() < 0 ? limit : limit + " in " + periods.names(when)));
    return new LikeForLike(evaluated.evaluation().cost(), evaluated.co2Total(), breaks);
  }

  private static List<Trade> renewals(MixedFleet problem, AssetType type) {
    Map<Integer, Long> due = new TreeMap<>();
    for (Cluster cluster : owned(problem, type)) {
      for (int t = Math.max(0, type.maxAge() - cluster.age());
          t < problem.horizon();
          t += type.maxAge()) {
        due.merge(t, cluster.count(), Long::sum);
      }
    }
    return due.entrySet().stream()
        .map(
            each ->
                new Trade(
                    each.getKey(),
                    type.name(),
                    List.of(new Sale(type.maxAge(), each.getValue())),
                    each.getValue()))
        .toList();
  }

  /**
   * Returns the first period with a purchase whose life the horizon cuts short. A full life is the
   * greatest age at which the plan sells that type when new, or else its maximum age.
   */
  static OptionalInt firstPurchaseCutShort(MixedFleet problem, MixedFleetPlan plan) {
    Map<String, Integer> lives = new TreeMap<>();
    for (Trade trade : plan.trades()) {
      trade.sell().stream()
          .filter(sale -> sale.count() > 0 && sale.age() < trade.period())
          .forEach(sale -> lives.merge(trade.type(), sale.age(), Math::max));
    }
    return plan.trades().stream()
        .filter(trade -> trade.buy() > 0)
        .filter(
            trade ->
                trade.period()
                        + lives.getOrDefault(trade.type(), problem.type(trade.type()).maxAge())
                    > problem.horizon())
        .mapToInt(Trade::period)
        .min();
  }
}
