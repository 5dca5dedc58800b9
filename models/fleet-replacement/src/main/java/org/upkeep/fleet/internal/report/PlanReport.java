package org.upkeep.fleet.internal.report;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.count;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetFigures.Condition;
import org.upkeep.fleet.FleetFigures.NewCluster;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetFigures.SteadyCycle;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.evaluation.Phrases;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A plan as a manager reads it: what to do now, the schedule, the saving, and then the reasons. */
public final class PlanReport {
  private static final int MOST_CLUSTERS = 16;

  private final FleetReplacement problem;
  private final PlanEvaluation evaluated;
  private final FleetFigures figures;
  private final List<Block> blocks = new ArrayList<>();

  private PlanReport(FleetReplacement problem, PlanEvaluation evaluated) {
    this.problem = problem;
    this.evaluated = evaluated;
    this.figures = PlanFigures.of(problem, evaluated);
  }

  public static Analysis of(FleetReplacement problem, PlanEvaluation evaluated) {
    return new PlanReport(problem, evaluated).write();
  }

  /** Returns the first trade, since that is what a manager commits to. */
  public static String decision(FleetPlan plan) {
    return plan.trades().stream()
        .min((one, other) -> Integer.compare(one.period(), other.period()))
        .map(
            trade ->
                "period %s: sell %s, buy %s"
                    .formatted(
                        trade.period(),
                        trade.sell().stream().mapToLong(FleetPlan.Sale::count).sum(),
                        trade.buy()))
        .orElse("no trades");
  }

  private Analysis write() {
    blocks.add(new Text(firstTrade() + steadyCycle()));
    blocks.addAll(Schedule.brief(evaluated, figures.steadyCycle()));
    blocks.add(new Text(saving()));
    blocks.addAll(Charts.agesByPeriod(evaluated));
    economicLives();
    blocks.addAll(Charts.equivalentAnnualCosts(figures));
    blocks.add(new Text(olderClusterRule() + " " + conditions()));
    return new Analysis(figures, blocks, Schedule.sheet(evaluated));
  }

  private String firstTrade() {
    return evaluated.periods().stream()
        .filter(PlanEvaluation.Entry::trades)
        .findFirst()
        .map(
            entry ->
                (entry.period() == 0
                        ? "Now: "
                        : "Nothing to do now. In period " + entry.period() + ": ")
                    + words(entry.trade())
                    + ".")
        .orElse("Nothing to sell or buy before the horizon.");
  }

  private static String words(FleetPlan.Trade trade) {
    String buy = trade.buy() == 0 ? "buy nothing" : "buy " + Numbers.grouped((double) trade.buy());
    return trade.sell().isEmpty() ? buy : "sell " + Phrases.sales(trade.sell()) + "; " + buy;
  }

  private String steadyCycle() {
    SteadyCycle cycle = figures.steadyCycle();
    if (cycle == null) {
      return "";
    }
    return " From period %s%s the plan repeats every %s%s."
        .formatted(
            cycle.start(),
            cycle.end() == null ? "" : " to " + cycle.end(),
            cycle.length() == 1 ? "period" : count(cycle.length(), "period"),
            cycle.end() == null ? ", for ever" : "");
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
                Numbers.cost(alone),
                saving > 0 ? "saves" : "is dearer by",
                Numbers.brief(Math.abs(saving)),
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
                  "Replace in period"),
              rows));
    }
    if (starting.size() > MOST_CLUSTERS) {
      blocks.add(
          new Text(
              "--json has " + count(starting.size() - MOST_CLUSTERS, "older cluster") + " too."));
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
                      Numbers.brief(least(whole)))));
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
        cluster.replaceIn());
  }

  private static double least(NewCluster cluster) {
    return cluster.equivalentAnnualCost().get(cluster.economicLife() - 1);
  }

  private String olderClusterRule() {
    List<Integer> breaks = figures.olderClusterBreaks();
    if (breaks.isEmpty()) {
      return "The plan keeps the older-cluster rule: it never sells an asset and keeps an older one.";
    }
    String broken =
        "The plan breaks the older-cluster rule (sells an asset and keeps an older one) in "
            + Phrases.periods(breaks);
    Integer from = figures.olderClusterRuleFrom();
    if (from == null) {
      return broken + ", and again in every cycle.";
    }
    return broken
        + (from < evaluated.periods().size() ? ", and never from period " + from + " on." : ".");
  }

  private String conditions() {
    boolean monotone = holds(CostCondition.A) && holds(CostCondition.B);
    boolean olderCluster =
        holds(CostCondition.C) || holds(CostCondition.C3) || holds(CostCondition.C4);
    var rules = new ArrayList<String>();
    if (monotone && olderCluster) {
      rules.add("the older-cluster rule");
    }
    if (monotone && holds(CostCondition.C2)) {
      rules.add("the all-or-none rule");
    }
    return "Cost conditions that hold: %s; that fail: %s. From these the literature gets %s."
        .formatted(
            names(true),
            names(false),
            rules.isEmpty()
                ? "neither the older-cluster nor the all-or-none rule"
                : String.join(" and ", rules));
  }

  private boolean holds(CostCondition condition) {
    return figures.conditions().stream()
        .anyMatch(each -> each.holds() && each.name().equalsIgnoreCase(condition.name()));
  }

  private String names(boolean holding) {
    String names =
        figures.conditions().stream()
            .filter(each -> each.holds() == holding)
            .map(Condition::name)
            .collect(joining(", "));
    return names.isEmpty() ? "none" : names;
  }
}
