package org.upkeep.mixedfleet.internal.report;

import static org.upkeep.support.Numbers.amount;
import static org.upkeep.support.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures;
import org.upkeep.mixedfleet.MixedFleetFigures.LikeForLike;
import org.upkeep.mixedfleet.MixedFleetFigures.Period;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.mixedfleet.MixedFleetPlan.Trade;
import org.upkeep.mixedfleet.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Summary;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A plan as a finance director reads it: what to do now, what that saves, and then the years. */
public final class PlanReport {
  /** A sentence names no more types than this. */
  private static final int MOST_NAMED = 4;

  private PlanReport() {}

  public static Analysis of(MixedFleet problem, MixedFleetPlan plan) {
    MixedFleetFigures figures = PlanFigures.of(problem, plan);
    var schedule = new Schedule(problem, plan, figures);
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(sentence(problem, plan, figures.periods())));
    firstPeriod(plan).ifPresent(t -> blocks.addAll(schedule.trades(t)));
    blocks.addAll(comparison(problem, figures));
    blocks.addAll(Charts.of(problem, figures));
    blocks.add(schedule.money());
    if (plan.trades().stream().anyMatch(trade -> trade.buy() > 0)) {
      blocks.add(schedule.purchases());
    }
    PlanFigures.firstPurchaseCutShort(problem, plan)
        .ifPresent(t -> blocks.add(horizonsEnd(problem, t)));
    return new Analysis(figures, blocks, schedule.sheet());
  }

  /** Returns the first purchases and sales, since those are what a planner commits to. */
  public static String decision(MixedFleet problem, MixedFleetPlan plan) {
    OptionalInt first = firstPeriod(plan);
    return first.isEmpty()
        ? "no trades"
        : new Periods(problem.firstYear()).name(first.getAsInt())
            + ": "
            + trades(plan, first.getAsInt());
  }

  public static Summary summary(MixedFleet problem, MixedFleetPlan plan) {
    var evaluated = PlanEvaluation.ofValid(problem, plan);
    Summary summary =
        Summary.of(sentence(problem, plan, evaluated.periods()))
            .decision("boughtNow", total(plan, 0, Trade::buy))
            .decision("soldNow", total(plan, 0, Trade::sold));
    return summary
        .figure("co2Total", evaluated.co2Total())
        .figure("spentNow", evaluated.periods().get(0).purchases());
  }

  private static OptionalInt firstPeriod(MixedFleetPlan plan) {
    return plan.trades().stream()
        .filter(trade -> trade.buy() > 0 || trade.sold() > 0)
        .mapToInt(Trade::period)
        .min();
  }

  private static long total(MixedFleetPlan plan, int t, ToLongFunction<Trade> count) {
    return plan.trades().stream().filter(trade -> trade.period() == t).mapToLong(count).sum();
  }

  private static String sentence(MixedFleet problem, MixedFleetPlan plan, List<Period> periods) {
    OptionalInt first = firstPeriod(plan);
    if (first.isEmpty()) {
      return "Nothing to sell or buy before the horizon.";
    }
    int t = first.getAsInt();
    String name = new Periods(problem.firstYear()).name(t);
    String when =
        t > 0
            ? "Nothing to do now. In " + name
            : problem.firstYear() == null ? "Now" : "In " + name;
    double spent = periods.get(t).purchases();
    return when
        + ", "
        + trades(plan, t)
        + (spent > 0 ? ". The purchases cost " + amount(Schedule.shown(spent)) + "." : ".");
  }

  private static String trades(MixedFleetPlan plan, int t) {
    List<String> bought =
        plan.trades().stream()
            .filter(trade -> trade.period() == t && trade.buy() > 0)
            .map(trade -> grouped((double) trade.buy()) + " " + trade.type())
            .toList();
    String buy =
        bought.isEmpty()
            ? "nothing"
            : bought.size() <= MOST_NAMED
                ? Periods.and(bought)
                : grouped((double) total(plan, t, Trade::buy)) + " of " + bought.size() + " types";
    long sold = total(plan, t, Trade::sold);
    return (sold == 0 ? "" : "sell " + Numbers.count(sold, "asset") + " and ") + "buy " + buy;
  }

  private static List<Block> comparison(MixedFleet problem, MixedFleetFigures figures) {
    String rule = "Replacing each asset with its like at its maximum age ";
    LikeForLike like = figures.likeForLike();
    if (like == null) {
      List<String> gone = PlanFigures.irreplaceable(problem);
      return gone.isEmpty()
          ? List.of()
          : List.of(
              new Text(
                  rule + "cannot be done: " + Periods.and(gone) + " can no longer be bought."));
    }
    double cost = figures.periods().stream().mapToDouble(Period::presentValue).sum();
    var rows = new ArrayList<List<Object>>();
    rows.add(
        List.of(
            problem.objectiveName(),
            Schedule.shown(cost),
            Schedule.shown(like.cost()),
            Schedule.shown(difference(cost, like.cost()))));
    String text = rule + "would cost " + change(like.cost(), cost);
    if (like.co2Total() > 0 || figures.co2Total() > 0) {
      rows.add(
          List.of(
              "CO2 (t)",
              Schedule.shown(figures.co2Total()),
              Schedule.shown(like.co2Total()),
              Schedule.shown(difference(figures.co2Total(), like.co2Total()))));
      text += " and emit " + change(like.co2Total(), figures.co2Total());
    }
    text +=
        like.breaks().isEmpty()
            ? "."
            : ". It would break " + String.join("; ", like.breaks()) + ".";
    return List.of(
        new Table(
            "Against like for like", List.of("", "This plan", "Like for like", "Difference"), rows),
        new Text(text));
  }

  private static double difference(double one, double other) {
    return Math.abs(one - other) <= Tolerances.noise(Math.abs(one)) ? 0 : one - other;
  }

  /** Returns "4.2% more" or the like. */
  private static String change(double theirs, double ours) {
    double difference = difference(theirs, ours);
    if (difference == 0) {
      return "the same";
    }
    return (ours > 0 && theirs > 0
            ? Numbers.percent(Math.abs(difference) / ours)
            : amount(Math.abs(difference)))
        + (difference > 0 ? " more" : " less");
  }

  private static Block horizonsEnd(MixedFleet problem, int t) {
    var periods = new Periods(problem.firstYear());
    String text =
        "The plan sells the whole fleet at the end of %s. That cuts short the lives of assets bought from %s on, so it shapes those purchases. Look further ahead before committing to them."
            .formatted(periods.name(problem.horizon() - 1), periods.name(t));
    return t == 0 ? new Warning(text) : new Text(text);
  }
}
