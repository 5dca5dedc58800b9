package org.upkeep.mixedfleet.internal.formulation;

import static org.upkeep.linear.Expression.sum;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.linear.Expression;
import org.upkeep.linear.KeyedVariables;
import org.upkeep.linear.Keys;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Variable;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Purchase;

/** What both formulations have: the purchases with their charges, the demand, and the limits. */
final class FleetRows {
  final KeyedVariables<Purchase> buy;
  final KeyedVariables<Purchase> order;
  final KeyedVariables<Integer> anyOrder;

  private final KeyedVariables<Purchase> enter;
  private final ModelBuilder model;
  private final FleetData data;
  private final Map<Cohort.Type, List<Purchase>> entries;

  /** A duty as part of a name, where the empty one would read badly. */
  private record Duty(String name) {
    @Override
    public String toString() {
      return name.isEmpty() ? "assets" : name;
    }
  }

  private record Need(Duty duty, int period) {}

  FleetRows(ModelBuilder model, FleetData data) {
    this.model = model;
    this.data = data;
    this.buy = model.integers("buy", data.purchases).between(p -> 0, p -> (double) p.most());
    this.order = model.binaries("order", data.purchases);
    this.anyOrder = model.binaries("anyOrder", data.periods);
    this.enter =
        model.binaries("enter", data.purchases.stream().filter(p -> p.entryCost() > 0).toList());
    this.entries = enter.keys().stream().collect(Collectors.groupingBy(Purchase::type));
  }

  /** Returns the fixed charges and the entry costs, discounted. */
  Expression charges() {
    return order
        .sum(p -> data.weight(p.start()) * p.charge())
        .plus(enter.sum(p -> data.weight(p.start()) * p.entryCost()))
        .plus(anyOrder.sum(t -> data.weight(t) * data.problem.fixedCharge().at(t)));
  }

  /**
   * Adds the rows.
   *
   * @param operated how many of a cohort are operated in a period in which it can run
   */
  void require(BiFunction<Cohort, Integer, Expression> operated) {
    Function<Integer, Expression> co2 =
        t -> sum(data.running(t), c -> operated.apply(c, t).times(c.emissions(t)));
    var needs =
        Keys.product(data.demands.keySet(), data.periods, (duty, t) -> new Need(new Duty(duty), t));

    model.require(
        "demand",
        needs,
        need -> {
          int t = need.period();
          String duty = need.duty().name();
          return sum(data.running(duty, t), c -> operated.apply(c, t).times(c.capacity(t)))
              .atLeast(data.demand(duty, t));
        });
    model.require(
        "ordered", data.purchases, p -> buy.at(p).atMost(order.at(p).times((double) p.most())));
    model.require("combined", data.purchases, p -> order.at(p).atMost(anyOrder.at(p.start())));
    model.require("entered", enter.keys(), p -> order.at(p).atMost(enteredBy(p)));
    // Without this row, an entry cost could be moved out of a tight budget into an earlier one.
    model.require("entersByBuying", enter.keys(), p -> enter.at(p).atMost(buy.at(p)));
    // A cut: until a type is entered, the rest of its duty meets the whole demand.
    model.require(
        "demandBeforeEntry",
        enter.keys(),
        p -> {
          int t = p.start();
          var others =
              data.running(p.duty(), t).stream()
                  .filter(c -> c instanceof Cohort.Owned || c.type() != p.type())
                  .toList();
          double demand = data.demand(p.duty(), t);
          return sum(others, c -> operated.apply(c, t).times(c.capacity(t)))
              .plus(enteredBy(p).times(demand))
              .atLeast(demand);
        });
    ByPeriod budget = data.problem.budget();
    if (budget != null) {
      requireBudget(budget);
    }
    ByPeriod cap = data.problem.co2Cap();
    if (cap != null) {
      model.require("co2Cap", data.periods, t -> co2.apply(t).atMost(cap.at(t)));
    }
    Double total = data.problem.co2TotalCap();
    if (total != null) {
      model.require("co2TotalCap", sum(data.periods, co2).atMost(total));
    }
    describe();
  }

  private Expression enteredBy(Purchase purchase) {
    var earlier =
        entries.getOrDefault(purchase.type(), List.of()).stream()
            .filter(p -> p.start() <= purchase.start())
            .toList();
    return sum(earlier, enter::at);
  }

  /**
   * The budget is multiplied by {@code anyOrder}, so a relaxation that spends half of it pays half
   * of the common charge. A budget that nothing could exhaust has no row.
   */
  private void requireBudget(ByPeriod budget) {
    var prices = buy.sumBy(Purchase::start, Purchase::price);
    var charges = order.sumBy(Purchase::start, Purchase::charge);
    var entryCosts = enter.sumBy(Purchase::start, Purchase::entryCost);
    double[] dearest = data.periods.stream().mapToDouble(data.problem.fixedCharge()::at).toArray();
    data.purchases.forEach(
        p -> dearest[p.start()] += (double) p.most() * p.price() + p.charge() + p.entryCost());

    model.require(
        "budget",
        data.periods.stream().filter(t -> dearest[t] >= budget.at(t)).toList(),
        t -> {
          double spare =
              BigDecimal.valueOf(budget.at(t))
                  .subtract(BigDecimal.valueOf(data.problem.fixedCharge().at(t)))
                  .doubleValue();
          return prices
              .apply(t)
              .plus(charges.apply(t))
              .plus(entryCosts.apply(t))
              .atMost(anyOrder.at(t).times(spare));
        });
  }

  private void describe() {
    model.describe("buy", "the {0} bought in period {1}");
    model.describe("order", "whether to order {0} in period {1}");
    model.describe("anyOrder", "whether to order anything in period {0}");
    model.describe("enter", "whether {0} is first bought in period {1}");
    model.describe("demand", "the demand for {0} in period {1}");
    model.describe("ordered", "the order that buying {0} needs in period {1}");
    model.describe("combined", "the common charge that buying {0} needs in period {1}");
    model.describe("entered", "the entry cost that buying {0} needs by period {1}");
    model.describe("entersByBuying", "the purchase that the entry of {0} needs in period {1}");
    model.describe("demandBeforeEntry", "the demand in period {1}, unless {0} has been bought");
    model.describe("budget", "the budget of period {0}");
    model.describe("co2Cap", "the CO2 cap in period {0}");
    model.describe("co2TotalCap", "the cap on total CO2");
  }

  /** Gives these variables the values that they have in a plan. */
  void assign(Counts plan, ObjDoubleConsumer<Variable> value) {
    Cohort.Type entered = null;
    for (Purchase purchase : data.purchases) {
      long count = plan.operated(purchase, purchase.start());
      if (count > 0) {
        value.accept(buy.at(purchase), (double) count);
        value.accept(order.at(purchase), 1);
        value.accept(anyOrder.at(purchase.start()), 1);
        if (purchase.entryCost() > 0 && purchase.type() != entered) {
          value.accept(enter.at(purchase), 1);
        }
        entered = purchase.type();
      }
    }
  }
}
