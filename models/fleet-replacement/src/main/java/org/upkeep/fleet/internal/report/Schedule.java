package org.upkeep.fleet.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.Disposal;
import org.upkeep.fleet.FleetFigures.Cash;
import org.upkeep.fleet.FleetFigures.SteadyCycle;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.internal.evaluation.Phrases;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A plan period by period: in brief for a screen, and whole for a spreadsheet. */
final class Schedule {
  private static final int MOST_ROWS = 16;

  /** More ages than this are summed up, so that a row fits a line. */
  private static final int MOST_AGES = 3;

  private Schedule() {}

  /** Returns the plan with its cycle shown once. If that is still long, idle periods go too. */
  static List<Block> brief(PlanEvaluation evaluated, @Nullable SteadyCycle cycle, Periods names) {
    var notes = new ArrayList<String>();
    List<PlanEvaluation.Entry> shown = evaluated.entries();
    if (cycle != null && (cycle.end() == null || shown.size() > MOST_ROWS)) {
      int again = cycle.start() + cycle.length();
      Integer end = cycle.end();
      int last = end == null ? Integer.MAX_VALUE : end;
      shown = shown.stream().filter(e -> e.period() < again || e.period() > last).toList();
      notes.add(
          "The trades of %s repeat %s."
              .formatted(
                  names.span(cycle.start(), again - 1),
                  end == null ? "for ever" : "through " + names.name(last)));
    }
    if (shown.size() > MOST_ROWS) {
      shown = shown.stream().filter(PlanEvaluation.Entry::trades).toList();
      notes.add("Periods with no trade are left out.");
    }
    if (shown.size() > MOST_ROWS) {
      shown = shown.subList(0, MOST_ROWS);
      notes.add("So is all after " + names.name(shown.get(MOST_ROWS - 1).period()) + ".");
    }
    if (evaluated.plan().cycle() == null && shown.contains(last(evaluated))) {
      notes.add("The last row sells the fleet at the horizon.");
    }
    var table =
        new Table(
            "Plan (cash is not discounted)",
            List.of(names.heading(), "Sell", "Buy", "Purchases", "Sales", "Operating", "Net cost"),
            shown.stream().map(entry -> briefRow(entry, names)).toList());
    return notes.isEmpty() ? List.of(table) : List.of(table, new Text(String.join(" ", notes)));
  }

  private static PlanEvaluation.Entry last(PlanEvaluation evaluated) {
    return evaluated.entries().get(evaluated.entries().size() - 1);
  }

  private static List<Object> briefRow(PlanEvaluation.Entry entry, Periods names) {
    Cash cash = entry.cash();
    return List.of(
        names.number(entry.period()),
        briefSales(entry.trade().sell()),
        entry.trade().buy(),
        cash.purchases(),
        cash.sales(),
        cash.operating(),
        cash.net());
  }

  private static String briefSales(List<FleetPlan.Sale> sales) {
    if (sales.size() <= MOST_AGES) {
      return Phrases.sales(sales);
    }
    return Numbers.grouped((double) sold(sales)) + " of " + ages(sales);
  }

  /** Returns "age 3" or "ages 3, 5-8". */
  static String ages(List<FleetPlan.Sale> sales) {
    var runs = new ArrayList<String>();
    for (int first = 0, i = 0; i < sales.size(); i++) {
      int age = sales.get(i).age();
      if (i + 1 == sales.size() || sales.get(i + 1).age() > age + 1) {
        runs.add(first == i ? "" + age : sales.get(first).age() + "-" + age);
        first = i + 1;
      }
    }
    return (sales.size() == 1 ? "age " : "ages ") + String.join(", ", runs);
  }

  /** Returns every period, with a column of sales for each age at which any asset is sold. */
  static Table sheet(PlanEvaluation evaluated, @Nullable List<Disposal> disposals, Periods names) {
    List<Integer> ages =
        evaluated.entries().stream()
            .flatMap(entry -> entry.trade().sell().stream())
            .map(FleetPlan.Sale::age)
            .distinct()
            .sorted()
            .toList();
    FleetPlan.Cycle cycle = evaluated.plan().cycle();
    var header = new ArrayList<>(List.of("period", "buy", "sell"));
    ages.forEach(age -> header.add("sellAge" + age));
    header.addAll(List.of("fleet", "purchases", "sales", "operating", "netCost", "presentValue"));
    if (cycle != null) {
      header.add("repeatsEvery");
    }
    if (names.firstYear() != null) {
      header.add("year");
    }
    Map<Integer, String> units = new HashMap<>();
    if (disposals != null) {
      header.add("unitsSold");
      int end = last(evaluated).period();
      units.putAll(
          disposals.stream()
              .collect(
                  groupingBy(
                      each -> Objects.requireNonNullElse(each.period(), end),
                      mapping(Disposal::label, joining(", ")))));
    }
    Function<PlanEvaluation.Entry, List<Object>> whole =
        entry -> {
          List<Object> row = sheetRow(entry, ages, cycle);
          if (names.firstYear() != null) {
            row.add(names.number(entry.period()));
          }
          if (disposals != null) {
            row.add(units.getOrDefault(entry.period(), ""));
          }
          return row;
        };
    Iterable<List<Object>> rows = () -> evaluated.entries().stream().map(whole).iterator();
    return new Table("Plan", header, rows);
  }

  private static List<Object> sheetRow(
      PlanEvaluation.Entry entry, List<Integer> ages, FleetPlan.@Nullable Cycle cycle) {
    List<FleetPlan.Sale> sales = entry.trade().sell();
    Cash cash = entry.cash();
    var row = new ArrayList<Object>(List.of(entry.period(), entry.trade().buy(), sold(sales)));
    for (int age : ages) {
      row.add(sold(sales.stream().filter(sale -> sale.age() == age).toList()));
    }
    row.add(entry.operated().stream().mapToLong(Cluster::count).sum());
    row.addAll(
        List.of(
            cash.purchases(), cash.sales(), cash.operating(), cash.net(), entry.presentValue()));
    if (cycle != null) {
      row.add(entry.period() < cycle.start() ? "" : cycle.length());
    }
    return row;
  }

  private static long sold(List<FleetPlan.Sale> sales) {
    return sales.stream().mapToLong(FleetPlan.Sale::count).sum();
  }
}
