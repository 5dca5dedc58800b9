package org.upkeep.mixedfleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upkeep.fleet.FleetReplacement.Payment;

/** The least cost over every plan, by trying every sale and purchase. It uses only the fields. */
final class BruteForce {
  private final MixedFleet problem;
  private final Map<State, Double> known = new HashMap<>();

  private record Stock(List<Integer> byAge, boolean entered) {}

  private record State(int period, List<Stock> stocks, double emitted) {}

  /** What one type does in a period. */
  private record Step(
      Stock next,
      boolean buys,
      double spent,
      double received,
      double operating,
      double capacity,
      double co2) {}

  private BruteForce(MixedFleet problem) {
    this.problem = problem;
  }

  /** Takes a problem with two types. Returns infinity if it has no plan. */
  static double optimum(MixedFleet problem) {
    var stocks =
        problem.types().stream()
            .map(
                type ->
                    new Stock(
                        IntStream.rangeClosed(0, type.maxAge())
                            .mapToObj(
                                age ->
                                    problem.fleet().stream()
                                        .filter(
                                            a ->
                                                a.type().equals(type.name())
                                                    && Math.min(a.age(), type.maxAge()) == age)
                                        .mapToInt(a -> (int) a.count())
                                        .sum())
                            .toList(),
                        false))
            .toList();
    return new BruteForce(problem).from(new State(0, stocks, 0));
  }

  private double from(State state) {
    Double cost = known.get(state);
    if (cost == null) {
      cost = state.period() == problem.horizon() ? ending(state) : best(state);
      known.put(state, cost);
    }
    return cost;
  }

  private double ending(State state) {
    double cost =
        problem.co2TotalCap() != null && state.emitted() > problem.co2TotalCap()
            ? Double.POSITIVE_INFINITY
            : 0;
    for (int k = 0; k < 2; k++) {
      List<Integer> byAge = state.stocks().get(k).byAge();
      for (int age = 0; age < byAge.size(); age++) {
        cost -= byAge.get(age) * problem.types().get(k).salvageValue().at(state.period(), age);
      }
    }
    return cost;
  }

  private double best(State state) {
    int t = state.period();
    AssetType first = problem.types().get(0);
    AssetType second = problem.types().get(1);
    double factor = problem.discountFactor().at(t);
    double best = Double.POSITIVE_INFINITY;
    List<Step> others = steps(second, state.stocks().get(1), t);
    for (Step a : steps(first, state.stocks().get(0), t)) {
      for (Step b : others) {
        double spent =
            a.spent() + b.spent() + (a.buys() || b.buys() ? problem.fixedCharge().at(t) : 0);
        double co2 = a.co2() + b.co2();
        boolean served =
            first.duty().equals(second.duty())
                ? a.capacity() + b.capacity() >= demand(first, t)
                : a.capacity() >= demand(first, t) && b.capacity() >= demand(second, t);
        if (served
            && (problem.budget() == null || spent <= problem.budget().at(t))
            && (problem.co2Cap() == null || co2 <= problem.co2Cap().at(t))) {
          double running = a.operating() + b.operating() + co2 * problem.co2Price().at(t);
          double emitted = problem.co2TotalCap() == null ? 0 : state.emitted() + co2;
          double later = from(new State(t + 1, List.of(a.next(), b.next()), emitted));
          best =
              Math.min(
                  best,
                  spent
                      - a.received()
                      - b.received()
                      + running * (problem.operatingCostPaid() == Payment.END ? factor : 1)
                      + factor * later);
        }
      }
    }
    return best;
  }

  private double demand(AssetType type, int t) {
    if (problem.demand() instanceof Demand.ByDuty stated
        && stated.capacities().containsKey(type.duty())) {
      return stated.capacities().get(type.duty()).at(t);
    }
    return problem.fleet().stream()
        .filter(a -> problem.type(a.type()).duty().equals(type.duty()))
        .mapToDouble(a -> (double) a.count())
        .sum();
  }

  private List<Step> steps(AssetType type, Stock stock, int t) {
    List<List<Integer>> choices = List.of(List.of());
    for (int age = 0; age <= type.maxAge(); age++) {
      int most = age == type.maxAge() ? 0 : stock.byAge().get(age);
      choices =
          choices.stream()
              .flatMap(kept -> IntStream.rangeClosed(0, most).mapToObj(n -> plus(kept, n)))
              .toList();
    }
    double peak =
        IntStream.range(0, problem.horizon()).mapToDouble(s -> demand(type, s)).max().orElseThrow();
    double least =
        IntStream.range(0, type.maxAge())
            .mapToDouble(age -> type.capacity().at(0, age))
            .min()
            .orElseThrow();
    double most =
        type.purchasePrice() == null
            ? 0
            : Math.min(
                Math.ceil(peak / least),
                type.maxPurchases() == null ? 99 : type.maxPurchases().at(t));
    return choices.stream()
        .flatMap(
            kept ->
                IntStream.rangeClosed(0, (int) most)
                    .mapToObj(buy -> step(type, stock, t, kept, buy)))
        .toList();
  }

  private static List<Integer> plus(List<Integer> list, int last) {
    var longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  private static Step step(AssetType type, Stock stock, int t, List<Integer> kept, int buy) {
    double received = 0;
    double operating = 0;
    double capacity = 0;
    double co2 = 0;
    var next = new ArrayList<>(List.of(0));
    for (int age = 0; age <= type.maxAge(); age++) {
      received += (stock.byAge().get(age) - kept.get(age)) * type.salvageValue().at(t, age);
      if (age < type.maxAge()) {
        int count = kept.get(age) + (age == 0 ? buy : 0);
        operating += count * type.operatingCost().at(t, age);
        capacity += count * type.capacity().at(t, age);
        co2 += count * type.emissions().at(t, age);
        next.add(count);
      }
    }
    double spent =
        buy == 0
            ? 0
            : buy * type.purchasePrice().at(t)
                + type.fixedCharge().at(t)
                + (stock.entered() ? 0 : type.entryCost());
    return new Step(
        new Stock(next, stock.entered() || buy > 0),
        buy > 0,
        spent,
        received,
        operating,
        capacity,
        co2);
  }
}
