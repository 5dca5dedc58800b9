package org.upkeep.mixedfleet.internal.formulation;

import static org.upkeep.linear.Expression.sum;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.upkeep.linear.Expression;
import org.upkeep.linear.KeyedVariables;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Life;

/**
 * The formulation {@code lives}: a whole number of assets for each type, time of purchase and time
 * of sale. It has few rows, and O(types * periods * ages^2) nonzeros.
 */
final class LivesModel implements FleetModel {
  private final FleetRows rows;
  private final KeyedVariables<Life> life;
  private final KeyedVariables<Life> keep;

  LivesModel(ModelBuilder model, FleetData data) {
    rows = new FleetRows(model, data);
    life = counts(model, "life", data.purchases);
    keep = counts(model, "keep", data.owned);

    model.minimize(life.sum(data::cost).plus(keep.sum(data::cost)).plus(rows.charges()));
    model.require("owned", data.owned, c -> sum(c.lives(), keep::at).equalTo((double) c.most()));
    model.require("bought", data.purchases, p -> sum(p.lives(), life::at).equalTo(rows.buy.at(p)));
    rows.require(this::operated);

    model.describe("life", "the {0} bought in period {1} and sold at time {2}");
    model.describe("keep", "the {0} of starting age {1} sold at time {2}");
    model.describe("owned", "the {0} owned at age {1}");
    model.describe("bought", "the count of {0} bought in period {1}");
  }

  private static KeyedVariables<Life> counts(
      ModelBuilder model, String name, List<? extends Cohort> cohorts) {
    var lives = cohorts.stream().flatMap(cohort -> cohort.lives().stream()).toList();
    return model.integers(name, lives).between(each -> 0, each -> (double) each.cohort().most());
  }

  private Variable count(Life each) {
    return each.cohort() instanceof Cohort.Owned ? keep.at(each) : life.at(each);
  }

  private Expression operated(Cohort cohort, int t) {
    return sum(cohort.lives().stream().filter(each -> each.sold() > t).toList(), this::count);
  }

  @Override
  public Counts read(Point point) {
    return new Counts(each -> Math.round(point.value(count(each))));
  }

  @Override
  public void assign(Counts plan, ObjDoubleConsumer<Variable> value) {
    rows.assign(plan, value);
    life.keys().forEach(each -> value.accept(life.at(each), (double) plan.of(each)));
    keep.keys().forEach(each -> value.accept(keep.at(each), (double) plan.of(each)));
  }
}
