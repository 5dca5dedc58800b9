package org.upkeep.fleet;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fleet.internal.Limits;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** Checks a problem's fields against its horizon and its greatest age. */
final class FieldChecks {
  private final Horizon horizon;
  private final int maxAge;

  FieldChecks(Horizon horizon, int maxAge) {
    if (horizon instanceof Horizon.Finite finite) {
      Require.that(
          "horizon",
          finite.periods(),
          finite.periods() >= 1 && finite.periods() <= Limits.PERIODS,
          "from 1 to " + Numbers.grouped(Limits.PERIODS) + " periods, or \"infinite\"");
    }
    Require.that(
        "maxAge",
        maxAge,
        maxAge >= 1 && maxAge <= Limits.AGE,
        "from 1 to " + Numbers.grouped(Limits.AGE));
    this.horizon = horizon;
    this.maxAge = maxAge;
  }

  void discountFactor(double factor) {
    if (horizon instanceof Horizon.Finite) {
      Require.that("discountFactor", factor, factor > 0 && factor <= 1, "above 0 and at most 1");
    } else {
      Require.that(
          "discountFactor",
          factor,
          factor > 0 && factor < 1,
          "above 0 and below 1 when the horizon is infinite");
    }
  }

  void money(String field, ByPeriod amounts) {
    byPeriod(field, amounts, (path, amount) -> amount(path, Require.nonNegative(path, amount)));
  }

  void operatingCost(ByAge costs) {
    byAge("operatingCost", costs, 0);
  }

  void salvageValue(ByAge values) {
    byAge("salvageValue", values, 1);
  }

  void demand(@Nullable ByPeriod demand) {
    if (demand != null) {
      requireEnd("demand");
      byPeriod("demand", demand, FieldChecks::assets);
    }
  }

  void budget(@Nullable ByPeriod budget) {
    if (budget != null) {
      requireEnd("budget");
      byPeriod("budget", budget, Require::nonNegative);
    }
  }

  void fleet(List<Cluster> fleet, boolean hasDemand) {
    double size = fleet.stream().mapToDouble(cluster -> (double) cluster.count()).sum();
    if (size == 0 && !hasDemand) {
      throw Require.invalid(
          "fleet", "has no assets, but needs at least one unless demand is given");
    }
    if (size > Limits.ASSETS) {
      throw Require.invalid(
          "fleet",
          "has %s assets, but may have at most %s"
              .formatted(Numbers.grouped(size), Numbers.grouped(Limits.ASSETS)));
    }
  }

  private void requireEnd(String field) {
    if (!(horizon instanceof Horizon.Finite)) {
      throw Require.invalid(
          field, "needs a finite horizon; remove it, or give horizon as a number of periods");
    }
  }

  private void byPeriod(String field, ByPeriod numbers, ObjDoubleConsumer<String> check) {
    if (numbers instanceof ByPeriod.Varying list) {
      requireTimes(field, list.values().size(), 0, "one number");
      each(field, list.values(), check);
    } else {
      check.accept(field, numbers.at(0));
    }
  }

  /** A salvage value has one {@code extra} age and time: assets are sold when they cannot run. */
  private void byAge(String field, ByAge numbers, int extra) {
    if (numbers instanceof ByAge.Varying table) {
      requireTimes(field, table.values().size(), extra, "one list by age");
      for (int t = 0; t < table.values().size(); t++) {
        ages(field + "[" + t + "]", table.values().get(t), extra);
      }
    } else if (numbers instanceof ByAge.Constant list) {
      ages(field, list.values(), extra);
    } else {
      amount(field, numbers.at(0, 0));
    }
  }

  private void ages(String field, List<Double> values, int extra) {
    if (values.size() != maxAge + extra) {
      throw wrongLength(field, values.size(), "maxAge " + maxAge, maxAge + extra, "ages");
    }
    each(field, values, FieldChecks::amount);
  }

  private void requireTimes(String field, int given, int extra, String stationary) {
    if (!(horizon instanceof Horizon.Finite finite)) {
      throw Require.invalid(
          field, "is given by period, but an infinite horizon needs " + stationary);
    }
    int needed = finite.periods() + extra;
    if (given != needed) {
      throw wrongLength(
          field, given, "horizon " + finite.periods(), needed, extra == 0 ? "periods" : "times");
    }
  }

  private static InvalidInputException wrongLength(
      String field, int given, String cause, int needed, String unit) {
    return Require.invalid(
        field,
        "has %s %s, but %s needs %s (%s 0 to %s)"
            .formatted(given, given == 1 ? "entry" : "entries", cause, needed, unit, needed - 1));
  }

  private static void each(String field, List<Double> values, ObjDoubleConsumer<String> check) {
    for (int i = 0; i < values.size(); i++) {
      check.accept(field + "[" + i + "]", values.get(i));
    }
  }

  private static void amount(String field, double amount) {
    Require.that(field, amount, Math.abs(amount) <= Limits.MONEY, "at most 1e18 in size");
  }

  private static void assets(String field, double count) {
    if (!(count >= 0 && count <= Limits.ASSETS && count == Math.rint(count))) {
      Require.that(
          field, count, false, "a whole number from 0 to " + Numbers.grouped(Limits.ASSETS));
    }
  }
}
