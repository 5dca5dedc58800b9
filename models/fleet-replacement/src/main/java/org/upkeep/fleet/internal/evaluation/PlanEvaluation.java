package org.upkeep.fleet.internal.evaluation;

import static org.upkeep.support.Numbers.count;
import static org.upkeep.support.Numbers.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetFigures.Cash;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.fleet.FleetPlan.Trade;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.Horizon;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * A plan carried out period by period, straight from the problem's definition: the check on every
 * formulation. A cycle is priced as a geometric series, once it is seen to restore the fleet.
 */
public final class PlanEvaluation {
  /**
   * A price, a product and a sum each round, so spending may pass an exact budget by this share.
   */
  private static final double SPENDING_ERROR = 2e-15;

  private final FleetReplacement problem;
  private final FleetPlan plan;
  private final long[] held;

  /** The size that the fleet must keep, or the peak demand. */
  private final long peak;

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private double cost;
  private double magnitude;

  /**
   * One period, or the sale at the horizon.
   *
   * @param trade what is sold and bought
   * @param operated the fleet after that, youngest first
   * @param cash what it costs
   * @param presentValue that cost at time 0, for this period alone even if it repeats
   */
  public record Entry(Trade trade, List<Cluster> operated, Cash cash, double presentValue) {
    public int period() {
      return trade.period();
    }

    public boolean trades() {
      return trade.buy() > 0 || !trade.sell().isEmpty();
    }
  }

  private PlanEvaluation(FleetReplacement problem, FleetPlan plan) {
    this.problem = problem;
    this.plan = plan;
    this.held = new long[problem.maxAge() + 1];
    problem.fleet().forEach(c -> held[Math.min(c.age(), problem.maxAge())] += c.count());
    ByPeriod demand = problem.demand();
    if (demand instanceof ByPeriod.Varying list) {
      this.peak = Collections.max(list.values()).longValue();
    } else {
      this.peak = demand == null ? Arrays.stream(held).sum() : (long) demand.at(0);
    }
  }

  public static PlanEvaluation of(FleetReplacement problem, FleetPlan plan) {
    var evaluated = new PlanEvaluation(problem, plan);
    Optional<String> fault = PlanShape.fault(problem, plan).or(evaluated::run);
    if (fault.isPresent()) {
      evaluated.violations.add(fault.get());
      evaluated.cost = Double.NaN;
    }
    return evaluated;
  }

  /** Evaluates a plan that must break no rule. */
  public static PlanEvaluation ofValid(FleetReplacement problem, FleetPlan plan) {
    PlanEvaluation evaluated = of(problem, plan);
    if (!evaluated.violations.isEmpty()) {
      throw new InvalidInputException("the plan breaks a rule: " + evaluated.violations.get(0));
    }
    return evaluated;
  }

  public Evaluation evaluation() {
    return new Evaluation(cost, violations, Tolerances.noise(magnitude));
  }

  public FleetPlan plan() {
    return plan;
  }

  /** Returns an entry for each period, and then one for the sale at a finite horizon. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the entries without the sale at the horizon. */
  public List<Entry> periods() {
    return plan.cycle() == null ? entries.subList(0, entries.size() - 1) : entries;
  }

  /** Carries out the plan, and returns what stopped it, if anything. */
  private Optional<String> run() {
    Map<Integer, Trade> trades = new HashMap<>();
    plan.trades().forEach(trade -> trades.put(trade.period(), trade));
    FleetPlan.Cycle cycle = plan.cycle();
    int end =
        cycle == null
            ? ((Horizon.Finite) problem.horizon()).periods()
            : cycle.start() + cycle.length();
    long[] beforeCycle = held;
    for (int t = 0; t < end; t++) {
      if (cycle != null && t == cycle.start()) {
        beforeCycle = held.clone();
      }
      Optional<String> fault = carryOut(trades.getOrDefault(t, new Trade(t, List.of(), 0)));
      if (fault.isPresent()) {
        return fault;
      }
      for (int age = problem.maxAge(); age >= 0; age--) {
        held[age] = age == 0 ? 0 : held[age - 1];
      }
    }
    if (cycle == null) {
      var all = clusters(held).stream().map(c -> new Sale(c.age(), c.count())).toList();
      price(new Trade(end, all, 0), List.of());
    } else if (!Arrays.equals(held, beforeCycle)) {
      return Optional.of(
          "the cycle cannot repeat: period %s starts with %s, but period %s with %s"
              .formatted(cycle.start(), words(beforeCycle), end, words(held)));
    }
    return Optional.empty();
  }

  private Optional<String> carryOut(Trade trade) {
    int t = trade.period();
    long[] sold = new long[held.length];
    for (Sale sale : trade.sell()) {
      if (sale.count() > held[sale.age()]) {
        return Optional.of(
            "period %s sells %s of age %s, but has %s"
                .formatted(
                    t,
                    count(sale.count(), "asset"),
                    sale.age(),
                    grouped((double) held[sale.age()])));
      }
      held[sale.age()] -= sale.count();
      sold[sale.age()] += sale.count();
    }
    if (held[problem.maxAge()] > 0) {
      return Optional.of(
          "period %s keeps %s of age %s, which maxAge says must be sold"
              .formatted(t, count(held[problem.maxAge()], "asset"), problem.maxAge()));
    }
    held[0] += trade.buy();
    var sales = clusters(sold).stream().map(c -> new Sale(c.age(), c.count())).toList();
    Cash cash = price(new Trade(t, sales, trade.buy()), clusters(held));
    checkSize(t, trade.buy(), Arrays.stream(sold).sum());
    checkBudget(t, cash.purchases());
    return Optional.empty();
  }

  private Cash price(Trade trade, List<Cluster> operated) {
    int t = trade.period();
    double purchases =
        trade.buy() == 0
            ? 0
            : (double) trade.buy() * problem.purchasePrice().at(t) + problem.fixedCharge().at(t);
    double terms = purchases;
    double sales = 0;
    for (Sale sale : trade.sell()) {
      double received = (double) sale.count() * problem.salvageValue().at(t, sale.age());
      sales += received;
      terms += Math.abs(received);
    }
    double lateness =
        problem.operatingCostPaid() == FleetReplacement.Payment.END ? problem.discountFactor() : 1;
    double operating = 0;
    for (Cluster cluster : operated) {
      double paid = (double) cluster.count() * problem.operatingCost().at(t, cluster.age());
      operating += paid;
      terms += lateness * Math.abs(paid);
    }
    double discount = StrictMath.pow(problem.discountFactor(), t);
    double presentValue = discount * (purchases - sales + lateness * operating);
    cost += repeats(t) * presentValue;
    magnitude += repeats(t) * discount * terms;
    var cash = new Cash(t, purchases, sales, operating);
    entries.add(new Entry(trade, operated, cash, presentValue));
    return cash;
  }

  /** Returns what a period's cost is multiplied by for all the times that it is paid. */
  private double repeats(int t) {
    FleetPlan.Cycle cycle = plan.cycle();
    return cycle == null || t < cycle.start()
        ? 1
        : -1 / StrictMath.expm1(cycle.length() * StrictMath.log(problem.discountFactor()));
  }

  private void checkSize(int t, long bought, long sold) {
    long size = Arrays.stream(held).sum();
    ByPeriod demand = problem.demand();
    if (demand == null) {
      if (size != peak && bought != sold) { // A wrong size is reported once, where it arises.
        violations.add(
            "period %s operates %s, but the fleet must keep its size of %s"
                .formatted(t, count(size, "asset"), grouped((double) peak)));
      }
      return;
    }
    if ((double) size < demand.at(t)) {
      violations.add(
          "period %s operates %s, but the demand is %s"
              .formatted(t, count(size, "asset"), grouped(demand.at(t))));
    }
    if (bought > peak) {
      violations.add(
          "period %s buys %s, more than the peak demand of %s"
              .formatted(t, count(bought, "asset"), grouped((double) peak)));
    }
  }

  private void checkBudget(int t, double spent) {
    ByPeriod budget = problem.budget();
    if (budget != null && spent > budget.at(t) * (1 + SPENDING_ERROR)) {
      violations.add(
          "period %s spends %s, but the budget is %s"
              .formatted(t, Numbers.rounded(spent, 15), Numbers.rounded(budget.at(t), 15)));
    }
  }

  private static List<Cluster> clusters(long[] countByAge) {
    return IntStream.range(0, countByAge.length)
        .filter(age -> countByAge[age] > 0)
        .mapToObj(age -> new Cluster(age, countByAge[age]))
        .toList();
  }

  private static String words(long[] countByAge) {
    return Phrases.assets(clusters(countByAge));
  }
}
