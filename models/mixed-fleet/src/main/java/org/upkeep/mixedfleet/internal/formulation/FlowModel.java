package org.upkeep.mixedfleet.internal.formulation;

import static org.upkeep.linear.Expression.sum;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.upkeep.linear.Expression;
import org.upkeep.linear.KeyedVariables;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Life;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Purchase;

/**
 * The formulation {@code flow}: a whole number of assets for each type, period and age. What a
 * cohort loses from one period to the next is sold. It has O(types * periods * ages) nonzeros.
 */
final class FlowModel implements FleetModel {
  private final FleetRows rows;
  private final KeyedVariables<Service> operate;
  private final KeyedVariables<Service> keep;

  private record Service(Cohort cohort, int period) {}

  FlowModel(ModelBuilder model, FleetData data) {
    rows = new FleetRows(model, data);
    operate = counts(model, "operate", data.purchases);
    keep = counts(model, "keep", data.owned);
    var lives = data.cohorts().stream().flatMap(cohort -> cohort.lives().stream()).toList();

    model.minimize(
        rows.buy
            .sum(p -> data.price(p) + data.operating(p, p.start()))
            .plus(operate.sum(s -> data.operating(s.cohort(), s.period())))
            .plus(keep.sum(s -> data.operating(s.cohort(), s.period())))
            .minus(sum(lives, life -> sold(life).times(data.salvage(life.cohort(), life.sold()))))
            .plus(rows.charges()));
    model.require("ages", operate.keys(), s -> sold(new Life(s.cohort(), s.period())).atLeast(0));
    model.require("owned", keep.keys(), s -> sold(new Life(s.cohort(), s.period())).atLeast(0));
    rows.require(this::held);

    model.describe("operate", "the {0} bought in period {1} and operated in period {2}");
    model.describe("keep", "the {0} of starting age {1} operated in period {2}");
    model.describe("ages", "the {0} bought in period {1} that are left in period {2}");
    model.describe("owned", "the {0} of starting age {1} that are left in period {2}");
  }

  private static KeyedVariables<Service> counts(
      ModelBuilder model, String name, List<? extends Cohort> cohorts) {
    var services =
        cohorts.stream()
            .flatMap(c -> IntStream.range(c.firstSale(), c.end()).mapToObj(t -> new Service(c, t)))
            .toList();
    return model.integers(name, services).between(s -> 0, s -> (double) s.cohort().most());
  }

  /** Returns how many of a cohort are held through a period, from the one before its first sale. */
  private Expression held(Cohort cohort, int t) {
    if (cohort instanceof Purchase purchase) {
      return t == purchase.start() ? rows.buy.at(purchase) : operate.orZero(new Service(cohort, t));
    }
    return t < 0
        ? Expression.constant((double) cohort.most())
        : keep.orZero(new Service(cohort, t));
  }

  private Expression sold(Life life) {
    return held(life.cohort(), life.sold() - 1).minus(held(life.cohort(), life.sold()));
  }

  @Override
  public Counts read(Point point) {
    return new Counts(life -> Math.round(point.value(sold(life))));
  }

  @Override
  public void assign(Counts plan, ObjDoubleConsumer<Variable> value) {
    rows.assign(plan, value);
    for (KeyedVariables<Service> counts : List.of(operate, keep)) {
      counts
          .keys()
          .forEach(s -> value.accept(counts.at(s), (double) plan.operated(s.cohort(), s.period())));
    }
  }
}
