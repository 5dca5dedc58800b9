package org.upkeep.upgrade.internal;

import static org.upkeep.support.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradeFigures;
import org.upkeep.upgrade.UpgradeFigures.ComponentUse;
import org.upkeep.upgrade.UpgradeFigures.RuleCost;
import org.upkeep.upgrade.UpgradeFigures.SystemCost;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A plan's figures, and what a person reads about it. */
public final class PlanReport {
  /** A component is near zero below this part of its initial performance. */
  private static final double NEAR_ZERO = 0.05;

  private static final int MOST_ACTIONS_SHOWN = 24;

  private final PerformanceUpgrade problem;
  private final Equipment system;
  private final Course course;
  private final Alternatives alternatives;
  private final UpgradeFigures figures;

  /** Takes a plan that breaks no rule, and refuses any other. */
  public PlanReport(PerformanceUpgrade problem, UpgradePlan plan) {
    Evaluation evaluation = problem.evaluate(plan);
    if (!evaluation.feasible()) {
      throw new InvalidInputException("the plan breaks a rule: " + evaluation.violations().get(0));
    }
    this.problem = problem;
    system = PlanCheck.bought(problem, plan).orElseThrow();
    course = new Course(problem, system, plan);
    alternatives = new Alternatives(problem, plan, course.cost());
    long renewals =
        plan.actions().stream().filter(each -> each.replace() instanceof Replacement.Whole).count();
    double perCost = course.meanPerformance() / course.cost();
    figures =
        new UpgradeFigures(
            plan.actions().size(),
            (int) renewals,
            course.meanPerformance(),
            course.finalPerformance(),
            Double.isFinite(perCost) ? perCost : null,
            course.components(),
            alternatives.systems(),
            alternatives.rules());
  }

  public UpgradeFigures figures() {
    return figures;
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(decision()));
    if (figures.actionCount() > 0) {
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
    blocks.addAll(course.charts());
    return new Analysis(figures, blocks, sheet());
  }

  private String decision() {
    String buy = "Buy " + system.name() + " for " + Numbers.cost(system.price());
    return figures.actionCount() == 0
        ? buy + ". It keeps its floors to the horizon with no action."
        : "%s, then take %s for %s."
            .formatted(
                buy,
                Numbers.count(figures.actionCount(), "action"),
                Numbers.cost(course.cost() - system.price()));
  }

  private Table shownActions() {
    int count = figures.actionCount();
    String title =
        count <= MOST_ACTIONS_SHOWN
            ? "Actions"
            : "The first %s of %s (-o plan.csv writes them all)"
                .formatted(MOST_ACTIONS_SHOWN, Numbers.count(count, "action"));
    return new Table(
        title,
        List.of("Time", "Replace", "Cost", "Performance after"),
        course.paid().stream()
            .limit(MOST_ACTIONS_SHOWN)
            .map(
                paid ->
                    row(paid.action().time(), paid.action().replace(), paid.cost(), paid.after()))
            .toList());
  }

  private Table sheet() {
    var rows = new ArrayList<List<?>>();
    rows.add(row(0, system.name(), "buy", system.price(), null, system.initialPerformance()));
    for (Replay.Paid paid : course.paid()) {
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
            brief(figures.meanPerformance()),
            brief(figures.finalPerformance()),
            brief(problem.minPerformance()),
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
      notes.add("best known; a short search shows only that none is below " + brief(each.bound()));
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
    return new Table(
        "Simple rules", List.of("Rule", "System", "Cost", "Above " + yardstick()), rows);
  }

  /** Sets a plan that follows a rule, or that can be beaten, against the best. */
  private Optional<String> standing() {
    Double gap = alternatives.gap(course.cost());
    if (gap == null || (gap == 0 && problem.rule() == null)) {
      return Optional.empty();
    }
    return Optional.of(
        gap == 0
            ? "This plan costs the same as " + yardstick() + "."
            : "This plan costs %s more than %s, %s."
                .formatted(Numbers.percent(gap), yardstick(), Numbers.cost(alternatives.least())));
  }

  private String yardstick() {
    return alternatives.isProved() ? "the optimum" : "the best plan known";
  }

  private static List<?> row(@Nullable Object... cells) {
    return Arrays.stream(cells).map(cell -> cell == null ? "" : cell).toList();
  }
}
