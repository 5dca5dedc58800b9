package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.Size;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Trades;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Encoding;

/**
 * The formulation {@code flow}: whole numbers of assets by period and age, with a big-M link from
 * each purchase to its order. It takes a demand and a budget, and has O(periods * ages) columns.
 */
final class FlowModel {
  /** A big-M so small that no solver's tolerances let a whole asset through it. */
  private static final long SAFE_MULTIPLE = 1_000;

  /**
   * CBC refuses a model with a big-M above this. The lots alone then tie a purchase to its order.
   */
  private static final long LARGEST_MULTIPLE = 1_000_000;

  /** Decimal prices are not exact in binary: three at 0.1 must fit a budget of 0.3. */
  private static final double BUDGET_ROUNDING = 1e-15;

  private final FleetReplacement problem;
  private final Costs costs;
  private final int periods;
  private final long[] startingCount;
  private final long peak;

  private final ModelBuilder model = LinearModel.builder("flow");
  private final Variables order;
  private final Variables buy;
  private final List<Sale> sales = new ArrayList<>();
  private final List<Sum> inService;
  private final Sum cost = new Sum();

  private record Sale(int period, int age, Variable count) {}

  private FlowModel(FleetReplacement problem) {
    this.problem = problem;
    this.periods = Fleets.periods(problem);
    this.costs = new Costs(problem, periods);
    this.startingCount = Fleets.countByAge(problem);
    this.peak = Fleets.peak(problem);
    this.order = model.binaries("order", periods);
    this.buy = model.integers("buy", periods).between(0, (double) peak);
    this.inService = Stream.generate(Sum::new).limit(periods).toList();
  }

  static Encoding<Point, FleetPlan> encode(FleetReplacement problem) {
    return new FlowModel(problem).build();
  }

  static Size estimate(FleetReplacement problem) {
    long periods = Fleets.periods(problem);
    long cells = periods * (Math.min(problem.maxAge(), periods) + 1);
    long columns = 2 * cells + periods;
    return new Size(cells + 2 * periods, columns, 4 * cells, columns);
  }

  private Encoding<Point, FleetPlan> build() {
    for (int born = -problem.maxAge(); born < periods; born++) {
      followCohort(born);
    }
    for (int t = 0; t < periods; t++) {
      cost.add(costs.price(t), buy.at(t)).add(costs.charge(t), order.at(t));
      requireService(t);
      requireOrder(t);
    }
    model.minimize(cost);
    describe();
    return new Encoding<>(model.build(), this::decode);
  }

  /** Each asset that was new in period {@code born} is sold or operated, until none is left. */
  private void followCohort(int born) {
    double owned = born <= 0 ? (double) startingCount[-born] : 0;
    double most = born >= 0 ? owned + (double) peak : owned;
    if (most == 0) {
      return;
    }
    Expression held = Expression.constant(owned);
    for (int t = Math.max(born, 0); t <= Math.min(periods, born + problem.maxAge()); t++) {
      int age = t - born;
      Expression bought = age == 0 ? buy.at(t) : Expression.constant(0);
      Expression sold = sell(t, age, age == 0 ? owned : most);
      Expression operated = operate(t, age, most);
      model.require("balance", t, age, operated.plus(sold).equalTo(held.plus(bought)));
      held = operated;
    }
  }

  private Expression sell(int t, int age, double most) {
    if (most == 0) {
      return Expression.constant(0);
    }
    Variable sell = model.integer("sell", 0, most, t, age);
    cost.add(-costs.salvage(t, age), sell);
    if (t < periods) {
      sales.add(new Sale(t, age, sell));
    }
    return sell;
  }

  private Expression operate(int t, int age, double most) {
    if (t == periods || age == problem.maxAge()) {
      return Expression.constant(0);
    }
    Variable operate = model.integer("operate", 0, most, t, age);
    cost.add(costs.operating(t, age), operate);
    inService.get(t).add(operate);
    return operate;
  }

  private void requireService(int t) {
    ByPeriod demand = problem.demand();
    if (demand == null) {
      model.require("size", t, inService.get(t).equalTo((double) peak));
    } else {
      model.require("demand", t, inService.get(t).atLeast(demand.at(t)));
    }
  }

  private void requireOrder(int t) {
    model.require("ordered", t, buy.at(t).atMost(ifOrdered(t, peak)));
    long affordable = affordable(t);
    if (affordable < peak) {
      model.require("budget", t, buy.at(t).atMost(ifOrdered(t, affordable)));
    }
    guardOrder(t);
  }

  private Expression ifOrdered(int t, long most) {
    return most > LARGEST_MULTIPLE
        ? Expression.constant((double) most)
        : order.at(t).times((double) most);
  }

  /**
   * Returns how many assets the budget pays for, up to the peak. A row in whole assets is tighter
   * than one in money, and leaves nothing to a solver's tolerance.
   */
  private long affordable(int t) {
    ByPeriod budget = problem.budget();
    if (budget == null) {
      return peak;
    }
    double price = problem.purchasePrice().at(t);
    double spare = budget.at(t) * (1 + BUDGET_ROUNDING) - problem.fixedCharge().at(t);
    return spare < 0 ? 0 : spare >= price * (double) peak ? peak : (long) (spare / price);
  }

  /**
   * With M in the millions, an order of 1e-6 passes for 0 and still buys whole assets. So a large
   * purchase is also tied to its order through whole numbers of lots, each link with a small M.
   */
  private void guardOrder(int t) {
    Variable smaller = buy.at(t);
    long most = peak;
    int level = 0;
    for (; most > SAFE_MULTIPLE; level++) {
      most = (most + SAFE_MULTIPLE - 1) / SAFE_MULTIPLE;
      Variable lots = model.integer("lots", 0, (double) most, t, level);
      model.require("packed", t, level, smaller.atMost(lots.times(SAFE_MULTIPLE)));
      smaller = lots;
    }
    if (level > 0) {
      model.require("packed", t, level, smaller.atMost(order.at(t).times((double) most)));
    }
  }

  private void describe() {
    model.describe("order", "whether to order in period {0}");
    model.describe("buy", "the assets bought in period {0}");
    model.describe("sell", "the assets sold at age {1} in period {0}");
    model.describe("operate", "the assets operated at age {1} in period {0}");
    model.describe("lots", "the lots bought in period {0}");
    model.describe("balance", "the count of assets of age {1} in period {0}");
    model.describe("size", "the fleet's size in period {0}");
    model.describe("demand", "the demand in period {0}");
    model.describe("budget", "the assets that the budget pays for in period {0}");
    model.describe("ordered", "the order that a purchase needs in period {0}");
    model.describe("packed", "the order that a lot needs in period {0}");
  }

  private FleetPlan decode(Point point) {
    var trades = new Trades();
    for (Sale sale : sales) {
      trades.sell(sale.period(), sale.age(), Math.round(point.value(sale.count())));
    }
    for (int t = 0; t < periods; t++) {
      trades.buy(t, Math.round(point.value(buy.at(t))));
    }
    return trades.plan(null);
  }
}
