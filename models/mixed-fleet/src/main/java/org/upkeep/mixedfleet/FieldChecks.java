package org.upkeep.mixedfleet;

import static org.upkeep.support.Numbers.grouped;
import static org.upkeep.support.Suggestions.quote;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fleet.ByAge;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** Checks a problem's fields against its horizon and its types. */
final class FieldChecks {
  private static final int MOST_PERIODS = 1_000;
  private static final int MOST_TYPES = 1_000;
  private static final int GREATEST_AGE = 1_000;
  private static final double MOST_ASSETS = 1e9;
  private static final double LARGEST_AMOUNT = 1e18;
  private static final double LEAST_CAPACITY = 1e-6;

  private final int horizon;
  private final List<AssetType> types;

  FieldChecks(int horizon, List<AssetType> types) {
    Require.that(
        "horizon",
        horizon,
        horizon >= 1 && horizon <= MOST_PERIODS,
        "from 1 to " + grouped(MOST_PERIODS) + " periods");
    if (types.size() > MOST_TYPES) {
      throw Require.invalid(
          "types",
          "has %s entries, but may have at most %s"
              .formatted(grouped(types.size()), grouped(MOST_TYPES)));
    }
    Require.distinctNames("types", types, AssetType::name);
    this.horizon = horizon;
    this.types = types;
    for (int k = 0; k < types.size(); k++) {
      type("types[" + k + "].", types.get(k));
    }
  }

  private void type(String path, AssetType type) {
    int maxAge = type.maxAge();
    Require.that(
        path + "maxAge",
        maxAge,
        maxAge >= 1 && maxAge <= GREATEST_AGE,
        "from 1 to " + grouped(GREATEST_AGE));
    amounts(path + "purchasePrice", type.purchasePrice());
    amounts(path + "fixedCharge", type.fixedCharge());
    amount(path + "entryCost", type.entryCost());
    byPeriod(
        path + "maxPurchases",
        type.maxPurchases(),
        (field, count) ->
            Require.that(
                field,
                count,
                count >= 0 && count == Math.rint(count),
                "a whole number, 0 or more"));
    byAge(path + "operatingCost", type.operatingCost(), maxAge, 0, FieldChecks::signedAmount);
    byAge(path + "salvageValue", type.salvageValue(), maxAge, 1, FieldChecks::signedAmount);
    byAge(path + "emissions", type.emissions(), maxAge, 0, FieldChecks::amount);
    byAge(
        path + "capacity",
        type.capacity(),
        maxAge,
        0,
        (field, capacity) ->
            Require.that(
                field,
                Require.positive(field, capacity),
                capacity >= LEAST_CAPACITY && capacity <= MOST_ASSETS,
                "from 1e-6 to 1e9"));
  }

  void discountFactor(ByPeriod factors) {
    byPeriod(
        "discountFactor",
        factors,
        (field, factor) ->
            Require.that(field, factor, factor > 0 && factor <= 1, "above 0 and at most 1"));
  }

  void amounts(String field, @Nullable ByPeriod amounts) {
    byPeriod(field, amounts, FieldChecks::amount);
  }

  void fleet(List<Assets> fleet, boolean hasDemand) {
    List<String> names = types.stream().map(AssetType::name).toList();
    double size = 0;
    for (int i = 0; i < fleet.size(); i++) {
      String type = fleet.get(i).type();
      if (!names.contains(type)) {
        throw Require.invalid(
            "fleet[" + i + "].type",
            "is "
                + quote(type)
                + ", which is not one of the types"
                + Suggestions.hint(type, names));
      }
      size += (double) fleet.get(i).count();
    }
    if (size == 0 && !hasDemand) {
      throw Require.invalid(
          "fleet", "has no assets, but needs at least one unless demand is given");
    }
    if (size > MOST_ASSETS) {
      throw Require.invalid(
          "fleet",
          "has %s assets, but may have at most %s".formatted(grouped(size), grouped(MOST_ASSETS)));
    }
  }

  void demand(@Nullable Demand demand) {
    List<String> duties = types.stream().map(AssetType::duty).distinct().toList();
    List<String> named = duties.stream().filter(duty -> !duty.isEmpty()).toList();
    if (demand instanceof Demand.Single single) {
      if (duties.size() > 1) {
        throw Require.invalid(
            "demand",
            "is for one duty, but the types have %s; give it by duty, as in {%s: 10}"
                .formatted(duties.size(), named.get(0)));
      }
      capacities("demand", single.capacity());
    } else if (demand instanceof Demand.ByDuty byDuty) {
      byDuty
          .capacities()
          .forEach(
              (duty, capacity) -> {
                if (!duties.contains(duty)) {
                  throw Require.invalid(
                      "demand." + duty,
                      "is for a duty that no type serves"
                          + (named.isEmpty()
                              ? "; give a type the duty " + quote(duty)
                              : Suggestions.hint(duty, named)));
                }
                capacities("demand." + duty, capacity);
              });
    }
  }

  private void capacities(String field, ByPeriod demand) {
    byPeriod(
        field,
        demand,
        (path, value) ->
            Require.that(
                path,
                value,
                value >= 0 && value <= MOST_ASSETS,
                "from 0 to " + grouped(MOST_ASSETS)));
  }

  private void byPeriod(String field, @Nullable ByPeriod numbers, ObjDoubleConsumer<String> check) {
    if (numbers instanceof ByPeriod.Varying list) {
      requireLength(field, list.values(), horizon, "horizon " + horizon, "periods");
      each(field, list.values(), check);
    } else if (numbers != null) {
      check.accept(field, numbers.at(0));
    }
  }

  /** A salvage value has one {@code extra} age and time: assets are sold when they cannot run. */
  private void byAge(
      String field, ByAge numbers, int maxAge, int extra, ObjDoubleConsumer<String> check) {
    if (numbers instanceof ByAge.Varying table) {
      requireLength(
          field,
          table.values(),
          horizon + extra,
          "horizon " + horizon,
          extra == 0 ? "periods" : "times");
      for (int t = 0; t < table.values().size(); t++) {
        byAge(
            field + "[" + t + "]", new ByAge.Constant(table.values().get(t)), maxAge, extra, check);
      }
    } else if (numbers instanceof ByAge.Constant list) {
      requireLength(field, list.values(), maxAge + extra, "maxAge " + maxAge, "ages");
      each(field, list.values(), check);
    } else {
      check.accept(field, numbers.at(0, 0));
    }
  }

  private static void requireLength(
      String field, List<?> given, int needed, String cause, String unit) {
    if (given.size() != needed) {
      throw InvalidInputException.inField(
          field,
          "has %s %s, but %s needs %s (%s 0 to %s)"
              .formatted(
                  Numbers.grouped(given.size()),
                  given.size() == 1 ? "entry" : "entries",
                  cause,
                  needed,
                  unit,
                  needed - 1));
    }
  }

  private static void each(String field, List<Double> values, ObjDoubleConsumer<String> check) {
    for (int i = 0; i < values.size(); i++) {
      check.accept(field + "[" + i + "]", values.get(i));
    }
  }

  static void amount(String field, double amount) {
    signedAmount(field, Require.nonNegative(field, amount));
  }

  private static void signedAmount(String field, double amount) {
    Require.that(field, amount, Math.abs(amount) <= LARGEST_AMOUNT, "at most 1e18 in size");
  }
}
