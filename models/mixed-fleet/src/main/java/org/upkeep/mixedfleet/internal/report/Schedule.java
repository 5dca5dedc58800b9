package org.upkeep.mixedfleet.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.upkeep.fleet.Disposal;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures;
import org.upkeep.mixedfleet.MixedFleetFigures.Period;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.mixedfleet.MixedFleetPlan.Trade;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A plan's tables: in brief for people, and whole for a spreadsheet. */
final class Schedule {
  private static final int MOST_IDS = 60;

  /** Amounts of this size are shown without their fractions. */
  private static final double LARGE = 1_000;

  private final MixedFleet problem;
  private final MixedFleetPlan plan;
  private final MixedFleetFigures figures;
  private final Periods names;
  private final Map<List<Object>, Trade> trades = new HashMap<>();

  Schedule(MixedFleet problem, MixedFleetPlan plan, MixedFleetFigures figures) {
    this.problem = problem;
    this.plan = plan;
    this.figures = figures;
    this.names = new Periods(problem.firstYear());
    plan.trades().forEach(trade -> trades.put(List.of(trade.period(), trade.type()), trade));
  }

  private Trade trade(int t, AssetType type) {
    return trades.getOrDefault(List.of(t, type.name()), new Trade(t, type.name(), List.of(), 0));
  }

  /** Returns one period's trades, and then the IDs of what is sold. */
  List<Block> trades(int t) {
    var rows = new ArrayList<List<Object>>();
    var units = new ArrayList<Block>();
    for (AssetType type : problem.types()) {
      Trade trade = trade(t, type);
      if (trade.buy() > 0 || trade.sold() > 0) {
        String ages =
            trade.sell().stream()
                .filter(sale -> sale.count() > 0)
                .map(sale -> "" + sale.age())
                .collect(joining(", "));
        rows.add(List.of(type.name(), trade.buy(), trade.sold(), ages));
      }
      List<String> ids = ids(PlanFigures.disposals(problem, plan, type), t);
      if (!ids.isEmpty()) {
        String more = ids.size() > MOST_IDS ? " and " + (ids.size() - MOST_IDS) + " more" : "";
        units.add(
            new Text(
                "Units of %s to sell: %s%s."
                    .formatted(
                        type.name(), ids.stream().limit(MOST_IDS).collect(joining(", ")), more)));
      }
    }
    units.add(
        0,
        new Table("To do in " + names.name(t), List.of("Type", "Buy", "Sell", "Ages sold"), rows));
    return units;
  }

  private static String sales(Trade trade) {
    return trade.sell().stream()
        .filter(sale -> sale.count() > 0)
        .map(sale -> Numbers.grouped((double) sale.count()) + " of age " + sale.age())
        .collect(joining(", "));
  }

  private static boolean isIn(Disposal disposal, int t) {
    return Integer.valueOf(t).equals(disposal.period());
  }

  private static List<String> ids(List<Disposal> disposals, int t) {
    return disposals.stream().filter(each -> isIn(each, t)).map(Disposal::label).toList();
  }

  Table money() {
    boolean emits = figures.co2Total() > 0;
    var header =
        List.of(
            names.heading(),
            "Buy",
            "Sell",
            "Purchases",
            "Sales",
            "Operating",
            "Net cost",
            "CO2 (t)");
    int columns = emits ? header.size() : header.size() - 1;
    var rows =
        figures.periods().stream()
            .map(
                p ->
                    List.<Object>of(
                            p.period() < problem.horizon() ? "" + names.number(p.period()) : "end",
                            total(p, Trade::buy),
                            p.period() < problem.horizon() ? total(p, Trade::sold) : leftAtTheEnd(),
                            shown(p.purchases()),
                            shown(p.sales()),
                            shown(p.operating() + p.co2Cost()),
                            shown(p.net()),
                            Math.rint(10 * p.co2()) / 10)
                        .subList(0, columns))
            .toList();
    return new Table("The whole plan (money is not discounted)", header.subList(0, columns), rows);
  }

  static double shown(double amount) {
    return Math.abs(amount) >= LARGE ? Math.rint(amount) : amount;
  }

  private long leftAtTheEnd() {
    return figures.periods().get(problem.horizon() - 1).operated().values().stream()
        .mapToLong(count -> count)
        .sum();
  }

  private long total(Period period, ToLongFunction<Trade> count) {
    return problem.types().stream()
        .map(type -> trade(period.period(), type))
        .mapToLong(count)
        .sum();
  }

  /** Returns a row for each period with a purchase, naming the types. */
  Table purchases() {
    var rows = new ArrayList<List<Object>>();
    for (int t = 0; t < problem.horizon(); t++) {
      int period = t;
      String bought =
          problem.types().stream()
              .map(type -> trade(period, type))
              .filter(trade -> trade.buy() > 0)
              .map(trade -> Numbers.grouped((double) trade.buy()) + " " + trade.type())
              .collect(joining(", "));
      if (!bought.isEmpty()) {
        rows.add(List.of("" + names.number(t), bought));
      }
    }
    return new Table("Purchases by type", List.of(names.heading(), "Buy"), rows);
  }

  /** Returns a row for each period and one for the horizon, with three columns for each type. */
  Table sheet() {
    var header = new ArrayList<>(List.of("period"));
    if (problem.firstYear() != null) {
      header.add("year");
    }
    header.addAll(
        List.of("purchases", "sales", "operating", "co2Cost", "netCost", "presentValue", "co2"));
    problem
        .types()
        .forEach(
            type ->
                header.addAll(
                    List.of(
                        "buy " + type.name(), "sell " + type.name(), "operate " + type.name())));
    header.add("agesSold");
    if (!figures.disposals().isEmpty()) {
      header.add("unitsSold");
    }
    return new Table("Plan", header, figures.periods().stream().map(this::sheetRow).toList());
  }

  private List<Object> sheetRow(Period p) {
    int t = p.period();
    var row = new ArrayList<Object>(List.of(t));
    if (problem.firstYear() != null) {
      row.add(names.number(t));
    }
    row.addAll(
        List.of(
            p.purchases(),
            p.sales(),
            p.operating(),
            p.co2Cost(),
            p.net(),
            p.presentValue(),
            p.co2()));
    var ages = new ArrayList<String>();
    for (AssetType type : problem.types()) {
      Trade trade = trade(t, type);
      long sold =
          t < problem.horizon()
              ? trade.sold()
              : figures.periods().get(t - 1).operated().getOrDefault(type.name(), 0L);
      row.addAll(List.of(trade.buy(), sold, p.operated().getOrDefault(type.name(), 0L)));
      if (trade.sold() > 0) {
        ages.add(type.name() + ": " + sales(trade));
      }
    }
    row.add(String.join("; ", ages));
    if (!figures.disposals().isEmpty()) {
      row.add(
          figures.disposals().stream()
              .filter(each -> t < problem.horizon() ? isIn(each, t) : each.period() == null)
              .map(Disposal::label)
              .collect(joining(", ")));
    }
    return row;
  }
}
