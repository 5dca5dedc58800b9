package org.upkeep.upgrade.internal.report;

import static org.upkeep.support.Numbers.amount;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradeFigures;
import org.upkeep.upgrade.UpgradeFigures.ComponentUse;
import org.upkeep.upgrade.UpgradeFigures.RuleCost;
import org.upkeep.upgrade.UpgradeFigures.SystemCost;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.evaluation.Simulation;
import org.upkeep.upgrade.internal.formulation.Alternatives;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** What a person reads about a plan. */
public final class PlanReport {
  /** A component is near zero below this part of its initial performance. */
  private static final double NEAR_ZERO = 0.05;

  private static final int MOST_ACTIONS_SHOWN = 24;
  private static final int PERFORMANCE_DIGITS = 4;

  private final PerformanceUpgrade problem;
  private final UpgradePlan plan;
  private final Equipment system;
  private final PerformanceHistory history;
  private final Alternatives alternatives;
  private final UpgradeFigures figures;

  /** Takes a plan that breaks no rule, and refuses any other. */
  public PlanReport(PerformanceUpgrade problem, UpgradePlan plan) {
    var derived = new PlanFigures(problem, plan);
    this.problem = problem;
    this.plan = plan;
    system = derived.system();
    history = derived.history();
    alternatives = derived.alternatives();
    figures = derived.figures();
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(PlanSummary.sentence(plan)));
    if (figures.actionCount() > 0) {
      blocks.add(new Text(spending()));
      blocks.add(shownActions());
    }
    blocks.add(new Text(performance()));
    figures.components().stream()
        .filter(use -> use.lowestPerformance() < NEAR_ZERO * system.initialPerformance())
        .forEach(use -> blocks.add(nearZero(use)));
    if (problem.systems().size() > 1) {
      blocks.add(systems());
    }
    blocks.add(rules());
    standing().ifPresent(text -> blocks.add(new Text(text)));
    blocks.addAll(history.charts());
    return new Analysis(figures, blocks, sheet());
  }

  private String spending() {
    return "The purchase costs %s, and the replacements %s more."
        .formatted(amount(system.price()), amount(history.cost() - system.price()));
  }

  private Table shownActions() {
    int count = figures.actionCount();
    String title =
        count <= MOST_ACTIONS_SHOWN
            ? "Actions"
            : "The first %s of %s".formatted(MOST_ACTIONS_SHOWN, Numbers.count(count, "action"));
    return new Table(
        title,
        List.of("Time", "Replace", "Cost", "Performance after"),
        history.paid().stream()
            .limit(MOST_ACTIONS_SHOWN)
            .map(
                paid ->
                    row(
                        paid.action().time(),
                        paid.action().replace(),
                        paid.cost(),
                        shown(paid.after())))
            .toList());
  }

  private Table sheet() {
    var rows = new ArrayList<List<?>>();
    rows.add(row(0, system.name(), "buy", system.price(), null, system.initialPerformance()));
    for (Simulation.Paid paid : history.paid()) {
      UpgradePlan.Action action = paid.action();
      String what = "replace " + action.replace();
      rows.add(row(action.time(), system.name(), what, paid.cost(), paid.before(), paid.after()));
    }
    return new Table(
        "Plan",
        List.of("time", "system", "action", "cost", "performanceBefore", "performanceAfter"),
        rows);
  }

  private String performance() {
    Double perCost = figures.performancePerCost();
    return "Performance averages %s and ends at %s, over a floor of %s%s."
        .formatted(
            amount(shown(figures.meanPerformance())),
            amount(shown(figures.finalPerformance())),
            amount(problem.minPerformance()),
            perCost == null ? "" : "; that is " + Numbers.rounded(perCost, 3) + " a unit of cost");
  }

  private Warning nearZero(ComponentUse use) {
    return new Warning(
        "%s is left to fall to %s of its initial performance; to prevent that, raise its own minPerformance."
            .formatted(
                use.name(),
                Numbers.percent(use.lowestPerformance() / system.initialPerformance())));
  }

  private Table systems() {
    boolean ruled = problem.rule() != null;
    var rows = new ArrayList<List<?>>();
    for (SystemCost each : figures.systems()) {
      rows.add(
          ruled
              ? row(each.name(), each.ruleCost(), each.cost(), note(each))
              : row(each.name(), each.cost(), note(each)));
    }
    return new Table(
        "Systems",
        ruled
            ? List.of("System", "By the rule", "Least cost", "Note")
            : List.of("System", "Least cost", "Note"),
        rows);
  }

  private String note(SystemCost each) {
    var notes = new StringJoiner("; ");
    if (each.name().equals(system.name())) {
      notes.add("bought");
    }
    if (each.bound() != null && !each.bound().equals(each.cost())) {
      notes.add("best known; a short search shows only that none is below " + amount(each.bound()));
    }
    if (each.note() != null) {
      notes.add(each.note());
    }
    return notes.toString();
  }

  private Table rules() {
    var rows = new ArrayList<List<?>>();
    for (RuleCost rule : figures.rules()) {
      String gap = rule.gap() == null ? rule.note() : Numbers.percent(rule.gap());
      rows.add(row(rule.name(), rule.system(), rule.cost(), gap));
    }
    return new Table("Simple rules", List.of("Rule", "System", "Cost", "Above " + best()), rows);
  }

  /** Sets a plan that follows a rule, or that can be beaten, against the best. */
  private Optional<String> standing() {
    Double gap = alternatives.gap(history.cost());
    if (gap == null || (gap == 0 && problem.rule() == null)) {
      return Optional.empty();
    }
    return Optional.of(
        gap == 0
            ? "This plan costs the same as " + best() + "."
            : "This plan costs %s more than %s, %s."
                .formatted(Numbers.percent(gap), best(), amount(alternatives.least())));
  }

  private String best() {
    return alternatives.isProved() ? "the optimum" : "the best plan known";
  }

  private static double shown(double performance) {
    return Double.parseDouble(Numbers.rounded(performance, PERFORMANCE_DIGITS));
  }

  private static List<?> row(@Nullable Object... cells) {
    return Arrays.stream(cells).map(cell -> cell == null ? "" : cell).toList();
  }
}
