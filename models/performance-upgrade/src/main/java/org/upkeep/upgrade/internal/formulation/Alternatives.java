package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;
import org.upkeep.support.Words;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradeFigures.RuleCost;
import org.upkeep.upgrade.UpgradeFigures.SystemCost;
import org.upkeep.upgrade.UpgradePlan;

/**
 * What the other systems and the ratio rules would cost. It is worked out for every result, so it
 * gets a small, fixed amount of work: enough to prove the optimum of three priced components on a
 * thousand steps, and the same on every machine.
 */
public final class Alternatives {
  private static final long UNITS_A_SYSTEM = 60_000;
  private static final long UNITS_IN_ALL = 300_000;
  private static final long UNITS_A_RULE = 100_000;
  private static final String TOO_LONG = "too much work to follow here; set rule to follow it";

  private final PerformanceUpgrade problem;
  private final List<DecayTable> candidates;
  private final List<SystemCost> systems = new ArrayList<>();

  /** Takes a plan that keeps the floors, and its cost. */
  public Alternatives(PerformanceUpgrade problem, UpgradePlan plan, double planCost) {
    this.problem = problem;
    candidates = DecayTable.candidates(problem);
    Iterator<DecayTable> next = candidates.iterator();
    for (Equipment system : problem.systems()) {
      if (DecayTable.starts(problem, system)) {
        boolean bought = system.name().equals(plan.system());
        systems.add(costOf(next.next(), bought ? planCost : Double.POSITIVE_INFINITY));
      } else {
        String note = DecayTable.whyLeftOut(problem, system);
        systems.add(new SystemCost(system.name(), null, null, null, note));
      }
    }
  }

  public List<SystemCost> systems() {
    return systems;
  }

  /** Returns the cost of the cheapest plan known. */
  public double least() {
    return least(SystemCost::cost);
  }

  /** Returns whether {@link #least} is proved to be the optimum. */
  public boolean isProved() {
    return least(SystemCost::bound) >= least();
  }

  public List<RuleCost> rules() {
    return List.of(follow(new Rule.PerformancePerCost()), follow(new Rule.LifePerCost()));
  }

  /** Returns a cost's excess over the cheapest plan known, as a fraction, if that is finite. */
  public @Nullable Double gap(double cost) {
    double excess = cost - least();
    double gap = excess <= Tolerances.noise(cost) ? 0 : excess / least();
    return Double.isFinite(gap) ? gap : null;
  }

  private double least(Function<SystemCost, @Nullable Double> figure) {
    return systems.stream().map(figure).filter(Objects::nonNull).reduce(Math::min).orElse(0.0);
  }

  private SystemCost costOf(DecayTable decay, double knownCost) {
    long units = Math.min(UNITS_A_SYSTEM, UNITS_IN_ALL / candidates.size());
    SystemSearch search = Labels.shortSearch(decay, WorkLimit.ofUnits(units));
    double cost = Math.min(knownCost, search.cost());
    Double ruleCost = null;
    String note = null;
    Rule rule = problem.rule();
    if (rule != null) {
      RuleRun.Result result = RuleRun.follow(decay, rule, WorkLimit.ofUnits(units));
      if (result instanceof RuleRun.Kept kept) {
        ruleCost = kept.cost();
        cost = Math.min(cost, kept.cost());
      } else if (result instanceof RuleRun.Failed failed) {
        note = "the rule fails: " + failed.reason();
      } else {
        note = "the rule is too much work to follow again here";
      }
    }
    double bound = search.bound() >= cost - Tolerances.noise(cost) ? cost : search.bound();
    return new SystemCost(decay.system().name(), cost, bound, ruleCost, note);
  }

  private RuleCost follow(Rule rule) {
    String name = Words.of(rule.getClass());
    Answer<UpgradePlan> answer =
        new RuleSearch(problem, rule, candidates).search(WorkLimit.ofUnits(UNITS_A_RULE));
    if (answer.stoppedBy().isPresent()) {
      return new RuleCost(name, null, null, null, TOO_LONG);
    }
    if (answer instanceof Answer.Found<UpgradePlan> found) {
      double cost = found.objective();
      return new RuleCost(name, found.point().system(), cost, gap(cost), null);
    }
    return new RuleCost(name, null, null, null, answer.message().orElse(null));
  }
}
