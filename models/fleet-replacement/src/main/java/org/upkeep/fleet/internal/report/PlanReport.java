package org.upkeep.fleet.internal.report;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.count;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.fleet.Disposal;
import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetFigures.NewCluster;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetFigures.SteadyCycle;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Summary;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A plan as a manager reads it: what to do now, the schedule, the saving, and then the reasons. */
public final class PlanReport {
  private static final int MOST_CLUSTERS = 16;
  private static final int MOST_IDS = 40;

  private final FleetReplacement problem;
  private final PlanEvaluation evaluated;
  private final FleetFigures figures;
  private final Periods names;
  private final List<Block> blocks = new ArrayList<>();

  private PlanReport(FleetReplacement problem, PlanEvaluation evaluated) {
    this.problem = problem;
    this.evaluated = evaluated;
    this.names = new Periods(problem.firstYear());
    this.figures = PlanFigures.of(problem, evaluated);
  }

  public static Analysis of(FleetReplacement problem, PlanEvaluation evaluated) {
    return new PlanReport(problem, evaluated).write();
  }

  /** Returns the first trade, since that is what a manager commits to. */
  public static String decision(FleetReplacement problem, FleetPlan plan) {
    return plan.trades().stream()
        .min((one, other) -> Integer.compare(one.period(), other.period()))
        .map(
            trade ->
                "%s: sell %s, buy %s"
                    .formatted(
                        new Periods(problem.firstYear()).name(trade.period()),
                        trade.sell().stream().mapToLong(FleetPlan.Sale::count).sum(),
                        trade.buy()))
        .orElse("no trades");
  }

  public static Summary summary(FleetReplacement problem, PlanEvaluation evaluated) {
    FleetPlan.Trade now = evaluated.periods().get(0).trade();
    SteadyCycle cycle = PlanFigures.steadyCycle(problem, evaluated);
    Integer from =
        PlanFigures.ruleHoldsFrom(PlanFigures.breaks(evaluated), evaluated.plan().cycle());
    return Summary.of(sentence(new Periods(problem.firstYear()), evaluated))
        .decision("boughtNow", now.buy())
        .decision("soldNow", now.sell().stream().mapToLong(FleetPlan.Sale::count).sum())
        .figure(
            "orders", evaluated.periods().stream().filter(entry -> entry.trade().buy() > 0).count())
        .figure("cycleLength", cycle == null ? "none" : cycle.length())
        .figure("olderClusterRuleFrom", from == null ? "never" : from);
  }

  private Analysis write() {
    blocks.add(new Text(sentence(names, evaluated)));
    unitsToSell();
    blocks.addAll(Schedule.brief(evaluated, figures.steadyCycle(), names));
    blocks.add(new Text(saving()));
    blocks.addAll(Charts.agesByPeriod(evaluated, names));
    economicLives();
    blocks.addAll(Charts.equivalentAnnualCosts(figures));
    blocks.add(new Text(new Theory(figures, names, evaluated.periods().size()).text()));
    return new Analysis(figures, blocks, Schedule.sheet(evaluated, figures.disposals(), names));
  }

  private static String sentence(Periods names, PlanEvaluation evaluated) {
    return evaluated.periods().stream()
        .filter(PlanEvaluation.Entry::trades)
        .findFirst()
        .map(entry -> when(names, entry.period()) + ", " + words(entry.trade()) + ".")
        .orElse("Nothing to sell or buy before the horizon.");
  }

  private static String when(Periods names, int t) {
    if (t > 0) {
      return "Nothing to do now. In " + names.name(t);
    }
    return names.firstYear() == null ? "Now" : "In " + names.name(t);
  }

  private static String words(FleetPlan.Trade trade) {
    String buy = trade.buy() == 0 ? "buy nothing" : "buy " + Numbers.grouped((double) trade.buy());
    long sold = trade.sell().stream().mapToLong(FleetPlan.Sale::count).sum();
    return sold == 0
        ? buy
        : "sell " + count(sold, "asset") + " (" + Schedule.ages(trade.sell()) + ") and " + buy;
  }

  /** Names the units of the first sale. */
  private void unitsToSell() {
    List<Disposal> all = figures.disposals();
    Integer first = all == null ? null : all.get(0).period();
    if (all != null && first != null) {
      List<String> ids =
          all.stream().filter(each -> first.equals(each.period())).map(Disposal::label).toList();
      String more = ids.size() > MOST_IDS ? " and " + (ids.size() - MOST_IDS) + " more" : "";
      blocks.add(
          new Text(
              "Units to sell in %s: %s%s."
                  .formatted(
                      names.name(first),
                      ids.stream().limit(MOST_IDS).collect(joining(", ")),
                      more)));
    }
  }

  private String saving() {
    String rule = "Replacing each cluster alone at its economic life ";
    Double alone = figures.costAlone();
    Double saving = figures.saving();
    if (alone == null || saving == null) {
      return rule + (problem.budget() == null ? "has no short cycle." : "would break the budget.");
    }
    if (saving == 0) {
      return rule + "would cost the same.";
    }
    return rule
        + "would cost %s: this plan %s %s%s."
            .formatted(
                Numbers.amount(alone),
                saving > 0 ? "saves" : "is dearer by",
                Numbers.amount(Math.abs(saving)),
                alone > 0 ? " (" + Numbers.percent(Math.abs(saving) / alone) + ")" : "");
  }

  private void economicLives() {
    List<StartingCluster> starting = figures.startingClusters();
    var rows = starting.stream().limit(MOST_CLUSTERS).map(this::livesRow).toList();
    if (!rows.isEmpty()) {
      blocks.add(
          new Table(
              "Each starting cluster alone (EAC: equivalent annual cost of one asset)",
              List.of(
                  "Age",
                  "Assets",
                  "Economic life",
                  "EAC",
                  "Life if new",
                  "EAC if new",
                  "Replace in"),
              rows));
    }
    if (starting.size() > MOST_CLUSTERS) {
      blocks.add(
          new Text(
              "The table leaves out "
                  + count(starting.size() - MOST_CLUSTERS, "older cluster")
                  + "."));
    }
    long peak = Fleets.peak(problem);
    if (peak > 0) {
      NewCluster whole = problem.newCluster(peak);
      blocks.add(
          new Text(
              "A new fleet of %s has an economic life of %s, at an EAC of %s an asset."
                  .formatted(
                      Numbers.grouped((double) peak),
                      count(whole.economicLife(), "period"),
                      Numbers.amount(least(whole)))));
    }
  }

  private List<Object> livesRow(StartingCluster cluster) {
    NewCluster successor = problem.newCluster(cluster.count());
    int life = cluster.economicLife();
    return List.of(
        cluster.age(),
        cluster.count(),
        life,
        life == 0 ? "" : cluster.equivalentAnnualCost().get(life - 1),
        successor.economicLife(),
        least(successor),
        "" + names.number(cluster.replaceIn()));
  }

  private static double least(NewCluster cluster) {
    return cluster.equivalentAnnualCost().get(cluster.economicLife() - 1);
  }
}
