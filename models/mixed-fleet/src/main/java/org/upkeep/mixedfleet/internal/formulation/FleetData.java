package org.upkeep.mixedfleet.internal.formulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetReplacement.Payment;
import org.upkeep.linear.Keys;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Life;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Owned;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Purchase;

/** A problem as the formulations see it: its cohorts, and costs that are discounted to time 0. */
final class FleetData {
  /** Keeps 8 / 0.8 from being rounded up to 11. */
  private static final double ROUNDING = 1e-13;

  final MixedFleet problem;
  final List<Integer> periods;
  final Map<String, ByPeriod> demands;

  /** The assets owned at the start, by type and age. */
  final List<Owned> owned = new ArrayList<>();

  /** The purchases that can be made, by type and period. */
  final List<Purchase> purchases = new ArrayList<>();

  /** Whether tonnes are minimised, in which case money has no weight. */
  private final boolean countsEmissions;

  private final double[] weight;

  /** By period and duty, the cohorts that can be operated. */
  private final List<Map<String, List<Cohort>>> running;

  FleetData(MixedFleet problem, Formulations.Objective objective) {
    this.countsEmissions = objective == Formulations.Objective.EMISSIONS;
    this.problem = problem;
    this.periods = Keys.range(problem.horizon());
    this.demands = problem.demandByDuty();
    this.weight = new double[problem.horizon() + 1];
    weight[0] = countsEmissions ? 0 : 1;
    periods.forEach(t -> weight[t + 1] = weight[t] * problem.discountFactor().at(t));
    for (AssetType type : problem.types()) {
      var key = new Cohort.Type(type, countByAge(type), limitByPeriod(type));
      IntStream.rangeClosed(0, type.maxAge())
          .mapToObj(age -> new Owned(key, age))
          .filter(cohort -> cohort.most() > 0)
          .forEach(owned::add);
      periods.stream()
          .map(t -> new Purchase(key, t))
          .filter(cohort -> cohort.most() > 0)
          .forEach(purchases::add);
    }
    List<Cohort> all = cohorts();
    this.running =
        periods.stream()
            .<Map<String, List<Cohort>>>map(
                t ->
                    all.stream()
                        .filter(cohort -> cohort.runsIn(t))
                        .collect(
                            Collectors.groupingBy(
                                Cohort::duty, LinkedHashMap::new, Collectors.toList())))
            .toList();
  }

  private long[] countByAge(AssetType type) {
    long[] counts = new long[type.maxAge() + 1];
    problem.fleet().stream()
        .filter(each -> each.type().equals(type.name()))
        .forEach(each -> counts[Math.min(each.age(), type.maxAge())] += each.count());
    return counts;
  }

  private long[] limitByPeriod(AssetType type) {
    if (type.purchasePrice() == null) {
      return new long[periods.size()];
    }
    double peak = periods.stream().mapToDouble(t -> demand(type.duty(), t)).max().orElseThrow();
    double leastCapacity =
        periods.stream()
            .flatMapToDouble(
                t ->
                    IntStream.range(0, type.maxAge())
                        .mapToDouble(age -> type.capacity().at(t, age)))
            .min()
            .orElseThrow();
    double needed = Math.ceil(peak / leastCapacity / (1 + ROUNDING));
    ByPeriod onSale = type.maxPurchases();
    return periods.stream()
        .mapToLong(t -> (long) (onSale == null ? needed : Math.min(needed, onSale.at(t))))
        .toArray();
  }

  List<Cohort> cohorts() {
    return Stream.<Cohort>concat(owned.stream(), purchases.stream()).toList();
  }

  List<Cohort> running(int t) {
    return running.get(t).values().stream().flatMap(List::stream).toList();
  }

  List<Cohort> running(String duty, int t) {
    return running.get(t).getOrDefault(duty, List.of());
  }

  double demand(String duty, int t) {
    return Objects.requireNonNull(demands.get(duty)).at(t);
  }

  /** Returns what money at a time is worth at time 0. */
  double weight(int t) {
    return weight[t];
  }

  /** Returns the cost of operating one of a cohort in a period, with the price of its emissions. */
  double operating(Cohort cohort, int t) {
    if (countsEmissions) {
      return cohort.emissions(t);
    }
    double cost =
        cohort.type().data.operatingCost().at(t, cohort.ageAt(t))
            + problem.co2Price().at(t) * cohort.emissions(t);
    return weight[problem.operatingCostPaid() == Payment.END ? t + 1 : t] * cost;
  }

  double price(Purchase purchase) {
    return weight[purchase.start()] * purchase.price();
  }

  double salvage(Cohort cohort, int t) {
    return weight[t] * cohort.type().data.salvageValue().at(t, cohort.ageAt(t));
  }

  /** Returns all that one asset costs, from its cohort's start to its sale. */
  double cost(Life life) {
    Cohort cohort = life.cohort();
    double operating =
        IntStream.range(cohort.start(), life.sold()).mapToDouble(t -> operating(cohort, t)).sum();
    double price = cohort instanceof Purchase purchase ? price(purchase) : 0;
    return price + operating - salvage(cohort, life.sold());
  }
}
