package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.upkeep.Size;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Trades;
import org.upkeep.linear.Expression;
import org.upkeep.linear.Keys;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;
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
  private final int horizon;
  private final long[] startingCount;
  private final long peak;
  private final ModelBuilder model = LinearModel.builder("flow");

  /** The assets of one age at the start of a period, or at the horizon. */
  private record Cell(int period, int age) {
    Cell before() {
      return new Cell(period - 1, age - 1);
    }
  }

  private FlowModel(FleetReplacement problem) {
    this.problem = problem;
    this.horizon = Fleets.periods(problem);
    this.startingCount = Fleets.countByAge(problem);
    this.peak = Fleets.peak(problem);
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
    var costs = new Costs(problem, horizon);
    List<Integer> periods = Keys.range(horizon);
    List<Cell> cells = cells();
    var order = model.binaries("order", periods);
    var buy = model.integers("buy", periods).between(0, (double) peak);
    var sell =
        model.integers("sell", only(cells, c -> mostSold(c) > 0)).between(c -> 0, this::mostSold);
    var operate = model.integers("operate", only(cells, this::canRun)).between(c -> 0, this::most);
    var inService = operate.sumBy(Cell::period);

    model.minimize(
        buy.sum(costs::price)
            .plus(order.sum(costs::charge))
            .plus(operate.sum(c -> costs.operating(c.period(), c.age())))
            .minus(sell.sum(c -> costs.salvage(c.period(), c.age()))));
    model.require(
        "balance",
        cells,
        c -> {
          Expression arriving = c.age() == 0 ? buy.at(c.period()) : operate.orZero(c.before());
          return operate.orZero(c).plus(sell.orZero(c)).equalTo(arriving.plus(owned(c)));
        });
    ByPeriod demand = problem.demand();
    if (demand == null) {
      model.require("size", periods, t -> inService.apply(t).equalTo((double) peak));
    } else {
      model.require("demand", periods, t -> inService.apply(t).atLeast(demand.at(t)));
    }
    model.require("ordered", periods, t -> buy.at(t).atMost(upTo(peak, order.at(t))));
    model.require(
        "budget",
        only(periods, t -> affordable(t) < peak),
        t -> buy.at(t).atMost(upTo(affordable(t), order.at(t))));
    periods.forEach(t -> packInLots(t, buy.at(t), order.at(t)));

    describe();
    return new Encoding<>(model.build(), point -> plan(point.values(buy), point.values(sell)));
  }

  /** Returns the cells that can hold an asset, following each cohort until it must be sold. */
  private List<Cell> cells() {
    var cells = new ArrayList<Cell>();
    for (int born = -problem.maxAge(); born < horizon; born++) {
      for (int t = Math.max(born, 0); t <= Math.min(horizon, born + problem.maxAge()); t++) {
        cells.add(new Cell(t, t - born));
      }
    }
    return only(cells, cell -> most(cell) > 0);
  }

  private static <K> List<K> only(List<K> keys, Predicate<K> wanted) {
    return keys.stream().filter(wanted).toList();
  }

  private double owned(Cell cell) {
    return cell.period() == 0 ? (double) startingCount[cell.age()] : 0;
  }

  private double most(Cell cell) {
    int born = cell.period() - cell.age();
    return (double) ((born <= 0 ? startingCount[-born] : 0) + (born >= 0 ? peak : 0));
  }

  /** Sales come before purchases, so only a starting asset is sold at age 0. */
  private double mostSold(Cell cell) {
    return cell.age() == 0 ? owned(cell) : most(cell);
  }

  private boolean canRun(Cell cell) {
    return cell.period() < horizon && cell.age() < problem.maxAge();
  }

  private static Expression upTo(long most, Variable ordered) {
    return most > LARGEST_MULTIPLE
        ? Expression.constant((double) most)
        : ordered.times((double) most);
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
  private void packInLots(int t, Variable bought, Variable ordered) {
    Variable smaller = bought;
    long most = peak;
    int level = 0;
    for (; most > SAFE_MULTIPLE; level++) {
      most = (most + SAFE_MULTIPLE - 1) / SAFE_MULTIPLE;
      Variable lots = model.integer("lots", 0, (double) most, t, level);
      model.require("packed", t, level, smaller.atMost(lots.times(SAFE_MULTIPLE)));
      smaller = lots;
    }
    if (level > 0) {
      model.require("packed", t, level, smaller.atMost(ordered.times((double) most)));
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

  private FleetPlan plan(Map<Integer, Double> bought, Map<Cell, Double> sold) {
    var trades = new Trades();
    bought.forEach((t, count) -> trades.buy(t, Math.round(count)));
    sold.forEach(
        (cell, count) -> {
          if (cell.period() < horizon) {
            trades.sell(cell.period(), cell.age(), Math.round(count));
          }
        });
    return trades.plan(null);
  }
}
