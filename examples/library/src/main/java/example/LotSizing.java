package example;

import java.util.List;
import org.upkeep.Upkeep;
import org.upkeep.linear.Keys;
import org.upkeep.linear.LinearModel;

/** When to order spares, with made-up figures. The second formulation needs no branching. */
public final class LotSizing {
  private static final List<Integer> DEMAND = List.of(20, 50, 10, 50, 50, 10, 20, 40, 20, 30);
  private static final List<Integer> WEEKS = Keys.range(DEMAND.size());
  private static final double ORDER_COST = 100;
  private static final double HOLDING_COST = 1;

  /** The part of one week's demand that is ordered in that week or an earlier one. */
  record Lot(int ordered, int used) {}

  private LotSizing() {}

  /** Counts the stock, and ties a purchase to its order by a big M. */
  static LinearModel inventory() {
    int total = DEMAND.stream().mapToInt(Integer::intValue).sum();
    var model = LinearModel.builder("inventory");
    var order = model.binaries("order", WEEKS);
    var buy = model.reals("buy", WEEKS);
    var stock = model.reals("stock", WEEKS);

    model.minimize(order.sum().times(ORDER_COST).plus(stock.sum().times(HOLDING_COST)));
    model.require(
        "balance",
        WEEKS,
        t -> stock.orZero(t - 1).plus(buy.at(t)).equalTo(stock.at(t).plus(DEMAND.get(t))));
    model.require("ordered", WEEKS, t -> buy.at(t).atMost(order.at(t).times(total)));
    return model.build();
  }

  /** Assigns each week's demand to an order. The variables are sparse: none looks back in time. */
  static LinearModel assignment() {
    var lots =
        Keys.product(WEEKS, WEEKS, Lot::new).stream().filter(l -> l.ordered() <= l.used()).toList();
    var model = LinearModel.builder("assignment");
    var order = model.binaries("order", WEEKS);
    var share = model.reals("share", lots);
    var covered = share.sumBy(Lot::used);
    var held = share.sum(l -> (l.used() - l.ordered()) * DEMAND.get(l.used()));

    model.minimize(order.sum().times(ORDER_COST).plus(held.times(HOLDING_COST)));
    model.require("covered", WEEKS, t -> covered.apply(t).equalTo(1));
    model.require("ordered", lots, l -> share.at(l).atMost(order.at(l.ordered())));
    return model.build();
  }

  public static void main(String[] args) {
    for (LinearModel model : List.of(inventory(), assignment())) {
      System.out.printf(
          "%s: optimum %.0f, relaxation %.0f%n",
          model.name(), Upkeep.solve(model).objective(), Upkeep.solve(model.relaxed()).objective());
    }
  }
}
