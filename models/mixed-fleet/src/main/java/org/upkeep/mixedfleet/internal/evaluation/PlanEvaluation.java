package org.upkeep.mixedfleet.internal.evaluation;

import static org.upkeep.support.Numbers.exact;
import static org.upkeep.support.Numbers.grouped;
import static org.upkeep.support.Numbers.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.fleet.FleetReplacement.Payment;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.Assets;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures.Period;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.mixedfleet.MixedFleetPlan.Trade;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Tolerances;

/** A plan carried out period by period, straight from the problem's definition. */
public final class PlanEvaluation {
  /** Decimals are not exact in binary, so a sum may pass a limit that it meets by this share. */
  private static final double ROUNDING = 1e-13;

  /** Enough digits to show any excess beyond {@link #ROUNDING}, and none of the rounding itself. */
  private static final int DIGITS = 14;

  private final MixedFleet problem;
  private final Map<String, ByPeriod> demands;
  private final Map<String, Stock> stocks = new LinkedHashMap<>();
  private final List<Period> periods = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private double magnitude;
  private boolean carriedOut;

  /** What is owned of one type. */
  private static final class Stock {
    private final AssetType type;
    private final long[] byAge;
    private final Map<Integer, Trade> trades = new HashMap<>();
    private boolean everBought;

    Stock(AssetType type) {
      this.type = type;
      this.byAge = new long[type.maxAge() + 1];
    }
  }

  /** Stops a plan that cannot be carried out any further. */
  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String format, Object... arguments) {
      super(String.format(Locale.ROOT, format, arguments));
    }
  }

  private PlanEvaluation(MixedFleet problem) {
    this.problem = problem;
    this.demands = problem.demandByDuty();
    problem.types().forEach(type -> stocks.put(type.name(), new Stock(type)));
    for (Assets assets : problem.fleet()) {
      Stock stock = Objects.requireNonNull(stocks.get(assets.type()));
      stock.byAge[Math.min(assets.age(), stock.type.maxAge())] += assets.count();
    }
  }

  public static PlanEvaluation of(MixedFleet problem, MixedFleetPlan plan) {
    var evaluated = new PlanEvaluation(problem);
    try {
      evaluated.carryOut(plan);
    } catch (Malformed e) {
      evaluated.violations.add(
          new Violation("the plan's form", -1, String.valueOf(e.getMessage())));
    }
    return evaluated;
  }

  /** Evaluates a plan that must break no rule. */
  public static PlanEvaluation ofValid(MixedFleet problem, MixedFleetPlan plan) {
    PlanEvaluation evaluated = of(problem, plan);
    if (!evaluated.violations.isEmpty()) {
      throw new InvalidInputException(
          "the plan breaks a rule: " + evaluated.violations.get(0).text());
    }
    return evaluated;
  }

  public Evaluation evaluation() {
    double cost =
        carriedOut ? periods.stream().mapToDouble(Period::presentValue).sum() : Double.NaN;
    return new Evaluation(
        cost, violations.stream().map(Violation::text).toList(), Tolerances.noise(magnitude));
  }

  /** Returns each period, and last the sale at the horizon. */
  public List<Period> periods() {
    return periods;
  }

  public double co2Total() {
    return periods.stream().mapToDouble(Period::co2).sum();
  }

  public List<Violation> violations() {
    return violations;
  }

  private void carryOut(MixedFleetPlan plan) throws Malformed {
    for (Trade trade : plan.trades()) {
      file(trade);
    }
    double weight = 1;
    for (int t = 0; t < problem.horizon(); t++) {
      period(t, weight);
      weight *= problem.discountFactor().at(t);
    }
    sellEverything(weight);
    carriedOut = true;
    Double cap = problem.co2TotalCap();
    if (cap != null && passes(co2Total(), cap)) {
      violations.add(
          new Violation(
              "the cap on total CO2",
              -1,
              "the plan emits %s in all, but co2TotalCap is %s"
                  .formatted(rounded(co2Total(), DIGITS), exact(cap))));
    }
  }

  private void file(Trade trade) throws Malformed {
    int t = trade.period();
    Stock stock = stocks.get(trade.type());
    if (stock == null) {
      throw new Malformed(
          "period %s trades the unknown type %s%s",
          t, Suggestions.quote(trade.type()), Suggestions.hint(trade.type(), stocks.keySet()));
    }
    if (t < 0 || t >= problem.horizon()) {
      throw new Malformed(
          "period %s is outside the plan's periods, 0 to %s", t, problem.horizon() - 1);
    }
    if (stock.trades.put(t, trade) != null) {
      throw new Malformed("period %s lists %s twice", t, trade.type());
    }
    if (trade.buy() < 0 || trade.buy() > Long.MAX_VALUE / (problem.horizon() + 1) / stocks.size()) {
      throw new Malformed("period %s cannot buy %s of %s", t, trade.buy(), trade.type());
    }
  }

  private void period(int t, double weight) throws Malformed {
    double sales = 0;
    double purchases = 0;
    boolean ordered = false;
    for (Stock stock : stocks.values()) {
      Trade trade = stock.trades.getOrDefault(t, new Trade(t, stock.type.name(), List.of(), 0));
      sales += sell(stock, t, trade.sell(), weight);
      if (trade.buy() > 0) {
        purchases += buy(stock, t, trade.buy());
        ordered = true;
      }
    }
    purchases += ordered ? problem.fixedCharge().at(t) : 0;

    double paid =
        weight * (problem.operatingCostPaid() == Payment.END ? problem.discountFactor().at(t) : 1);
    double operating = 0;
    double co2 = 0;
    Map<String, Long> operated = new LinkedHashMap<>();
    Map<String, Double> capacities = new HashMap<>();
    for (Stock stock : stocks.values()) {
      AssetType type = stock.type;
      operated.put(type.name(), Arrays.stream(stock.byAge).sum());
      for (int age = type.maxAge() - 1; age >= 0; age--) {
        double count = (double) stock.byAge[age];
        operating += count * type.operatingCost().at(t, age);
        magnitude += paid * count * Math.abs(type.operatingCost().at(t, age));
        co2 += count * type.emissions().at(t, age);
        capacities.merge(type.duty(), count * type.capacity().at(t, age), Double::sum);
        stock.byAge[age + 1] = stock.byAge[age];
      }
      stock.byAge[0] = 0;
    }
    double co2Cost = co2 * problem.co2Price().at(t);
    magnitude += weight * purchases + paid * co2Cost;
    periods.add(
        new Period(
            t,
            operated,
            purchases,
            sales,
            operating,
            co2,
            co2Cost,
            weight * (purchases - sales) + paid * (operating + co2Cost)));

    demands.forEach(
        (duty, demand) -> checkDemand(t, duty, capacities.getOrDefault(duty, 0.0), demand.at(t)));
    checkLimit(t, "spends", purchases, "the budget", problem.budget());
    checkLimit(t, "emits", co2, "the CO2 cap", problem.co2Cap());
  }

  /** Returns what the sales bring in. */
  private double sell(Stock stock, int t, List<Sale> sales, double weight) throws Malformed {
    AssetType type = stock.type;
    double received = 0;
    for (Sale sale : sales) {
      boolean possible = sale.age() >= 0 && sale.age() <= type.maxAge();
      long owned = possible ? stock.byAge[sale.age()] : 0;
      if (!possible || sale.count() < 0 || sale.count() > owned) {
        throw new Malformed(
            "period %s sells %s of %s at age %s, but has %s",
            t, sale.count(), type.name(), sale.age(), owned);
      }
      stock.byAge[sale.age()] -= sale.count();
      double amount = (double) sale.count() * type.salvageValue().at(t, sale.age());
      received += amount;
      magnitude += weight * Math.abs(amount);
    }
    if (stock.byAge[type.maxAge()] > 0) {
      throw new Malformed(
          "period %s keeps %s of %s at age %s, which maxAge says must be sold",
          t, stock.byAge[type.maxAge()], type.name(), type.maxAge());
    }
    return received;
  }

  /** Returns what the purchase costs, with the type's own charges. */
  private double buy(Stock stock, int t, long count) throws Malformed {
    AssetType type = stock.type;
    ByPeriod price = type.purchasePrice();
    if (price == null) {
      throw new Malformed("period %s buys %s, which has no purchasePrice", t, type.name());
    }
    String buys =
        "period %s buys %s of %s, but ".formatted(t, grouped((double) count), type.name());
    ByPeriod most = type.maxPurchases();
    if (most != null && (double) count > most.at(t)) {
      violations.add(
          new Violation(
              "the most purchases of " + type.name(),
              t,
              buys + "maxPurchases is " + grouped(most.at(t))));
    } else if (isMoreThanEverNeeded(type, count)) {
      violations.add(
          new Violation(
              "the most purchases of " + type.name(),
              t,
              buys + "fewer would meet its duty's peak demand"));
    }
    double entry = stock.everBought ? 0 : type.entryCost();
    stock.everBought = true;
    stock.byAge[0] += count;
    return (double) count * price.at(t) + type.fixedCharge().at(t) + entry;
  }

  /** Returns whether one fewer would meet the peak demand at the type's least capacity. */
  private boolean isMoreThanEverNeeded(AssetType type, long count) {
    ByPeriod demand = Objects.requireNonNull(demands.get(type.duty()));
    double peak = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int t = 0; t < problem.horizon(); t++) {
      peak = Math.max(peak, demand.at(t));
      for (int age = 0; age < type.maxAge(); age++) {
        least = Math.min(least, type.capacity().at(t, age));
      }
    }
    return !passes(peak, (double) (count - 1) * least);
  }

  private void sellEverything(double weight) throws Malformed {
    double sales = 0;
    for (Stock stock : stocks.values()) {
      var all =
          IntStream.range(0, stock.byAge.length)
              .mapToObj(age -> new Sale(age, stock.byAge[age]))
              .toList();
      sales += sell(stock, problem.horizon(), all, weight);
    }
    periods.add(new Period(problem.horizon(), Map.of(), 0, sales, 0, 0, 0, 0 - weight * sales));
  }

  private void checkDemand(int t, String duty, double capacity, double demand) {
    if (passes(demand, capacity)) {
      String limit = duty.isEmpty() ? "the demand" : "the demand for " + duty;
      violations.add(
          new Violation(
              limit,
              t,
              "period %s has a capacity of %s, but %s is %s"
                  .formatted(t, rounded(capacity, DIGITS), limit, exact(demand))));
    }
  }

  private void checkLimit(
      int t, String verb, double amount, String name, @Nullable ByPeriod limit) {
    if (limit != null && passes(amount, limit.at(t))) {
      violations.add(
          new Violation(
              name,
              t,
              "period %s %s %s, but %s is %s"
                  .formatted(t, verb, rounded(amount, DIGITS), name, exact(limit.at(t)))));
    }
  }

  private static boolean passes(double amount, double limit) {
    return amount > limit * (1 + ROUNDING);
  }
}
