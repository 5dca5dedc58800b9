package org.upkeep.upgrade.internal.report;

import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradeFigures;
import org.upkeep.upgrade.UpgradePlan;
import org.upkeep.upgrade.internal.evaluation.PlanEvaluation;
import org.upkeep.upgrade.internal.formulation.Alternatives;

/** What follows from a plan. */
public final class PlanFigures {
  private final Equipment system;
  private final PerformanceHistory history;
  private final Alternatives alternatives;
  private final UpgradePlan plan;

  /** Takes a plan that breaks no rule, and refuses any other. */
  public PlanFigures(PerformanceUpgrade problem, UpgradePlan plan) {
    Evaluation evaluation = problem.evaluate(plan);
    if (!evaluation.feasible()) {
      throw new InvalidInputException("the plan breaks a rule: " + evaluation.violations().get(0));
    }
    this.plan = plan;
    system = PlanEvaluation.bought(problem, plan).orElseThrow();
    history = new PerformanceHistory(problem, system, plan);
    alternatives = new Alternatives(problem, plan, history.cost());
  }

  /** Returns the number of times that the whole system is replaced. */
  static int systemReplacements(UpgradePlan plan) {
    return (int)
        plan.actions().stream().filter(each -> each.replace() instanceof Replacement.Whole).count();
  }

  public UpgradeFigures figures() {
    double perCost = history.meanPerformance() / history.cost();
    return new UpgradeFigures(
        plan.actions().size(),
        systemReplacements(plan),
        history.meanPerformance(),
        history.finalPerformance(),
        Double.isFinite(perCost) ? perCost : null,
        history.components(),
        alternatives.systems(),
        alternatives.rules());
  }

  Equipment system() {
    return system;
  }

  PerformanceHistory history() {
    return history;
  }

  Alternatives alternatives() {
    return alternatives;
  }
}
