package org.upkeep.upgrade.internal;

import java.util.List;
import java.util.StringJoiner;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

/** Follows a rule on each system, and buys the one on which it keeps the floors for the least. */
final class RuleSearch implements Search<UpgradePlan> {
  private final PerformanceUpgrade problem;
  private final Rule rule;
  private final List<Wear> candidates;

  RuleSearch(PerformanceUpgrade problem, Rule rule, List<Wear> candidates) {
    this.problem = problem;
    this.rule = rule;
    this.candidates = candidates;
  }

  @Override
  public Answer<UpgradePlan> search(Options options) {
    return search(Budget.of(options));
  }

  Answer<UpgradePlan> search(Budget budget) {
    if (candidates.isEmpty()) {
      return Formulations.noSystemStarts(problem);
    }
    RuleRun.Kept best = null;
    var failures = new StringJoiner("; ");
    for (Wear wear : candidates) {
      RuleRun.Result result = RuleRun.follow(wear, rule, budget);
      if (result instanceof RuleRun.Kept kept && (best == null || kept.cost() < best.cost())) {
        best = kept;
      } else if (result instanceof RuleRun.Failed failed) {
        failures.add("on " + wear.system().name() + ", " + failed.reason());
      }
    }
    if (best == null) {
      return budget.exhausted()
          ? Answer.outOfTime()
          : Answer.<UpgradePlan>infeasible().withMessage("the rule fails: " + failures);
    }
    Answer<UpgradePlan> answer = Answer.feasible(best.plan(), best.cost());
    return budget.exhausted() ? answer.stoppedBy(Limit.TIME_LIMIT) : answer;
  }
}
