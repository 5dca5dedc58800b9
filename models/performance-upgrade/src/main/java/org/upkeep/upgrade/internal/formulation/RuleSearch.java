package org.upkeep.upgrade.internal.formulation;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

/** Follows a rule on each system, and buys the one on which it keeps the floors for the least. */
final class RuleSearch implements Search<UpgradePlan> {
  private final PerformanceUpgrade problem;
  private final Rule rule;
  private final List<DecayTable> candidates;

  RuleSearch(PerformanceUpgrade problem, Rule rule, List<DecayTable> candidates) {
    this.problem = problem;
    this.rule = rule;
    this.candidates = candidates;
  }

  @Override
  public Answer<UpgradePlan> search(Options options) {
    return search(WorkLimit.of(options));
  }

  /** The problem's evaluation takes any plan, so this holds the plan to its rule's outline. */
  @Override
  public List<String> check(Answer.Found<UpgradePlan> answer, Options options) {
    List<UpgradePlan.Action> actions = answer.point().actions();
    for (int i = 0; i < actions.size(); i++) {
      UpgradePlan.Action action = actions.get(i);
      String place = "at time " + Numbers.exact(action.time());
      if (i > 0 && action.time() <= actions.get(i - 1).time()) {
        return List.of("the action " + place + " is not later than the one before it");
      }
      if (rule instanceof Rule.Cycle cycle) {
        Replacement due = cycle.actions().get(i % cycle.actions().size());
        if (!names(due).equals(names(action.replace()))) {
          return List.of(place + " the cycle replaces " + due + ", not " + action.replace());
        }
      }
    }
    return List.of();
  }

  private static Set<String> names(Replacement replacement) {
    return replacement instanceof Replacement.Components set ? Set.copyOf(set.names()) : Set.of();
  }

  Answer<UpgradePlan> search(WorkLimit budget) {
    if (candidates.isEmpty()) {
      return Formulations.noSystemStarts(problem);
    }
    RuleRun.Kept best = null;
    var failures = new StringJoiner("; ");
    for (DecayTable decay : candidates) {
      RuleRun.Result result = RuleRun.follow(decay, rule, budget);
      if (result instanceof RuleRun.Kept kept && (best == null || kept.cost() < best.cost())) {
        best = kept;
      } else if (result instanceof RuleRun.Failed failed) {
        failures.add("on " + decay.system().name() + ", " + failed.reason());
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
