package org.upkeep.component.internal.evaluation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Rule;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/** Checks a calendar against its rule, and prices it by walking through one cycle. */
public final class CalendarEvaluation {
  /** The most base periods that are walked through. */
  private static final int LONGEST_CYCLE = 1 << 20;

  /** Lengths that agree to this fraction are equal: 1 / 0.05 must hold four periods of 5. */
  private static final double SLACK = 4e-9;

  private CalendarEvaluation() {}

  static Evaluation evaluate(ComponentReplacement system, CalendarPlan plan) {
    int cycle = plan.basePeriodsInCycle();
    if (!(plan.basePeriod() > 0 && Double.isFinite(plan.basePeriod()))) {
      return Evaluation.malformed("basePeriod must be above 0");
    }
    if (cycle < 1 || cycle > LONGEST_CYCLE) {
      return Evaluation.malformed(
          "basePeriodsInCycle is " + cycle + ", but must be from 1 to " + LONGEST_CYCLE);
    }
    Optional<String> misfit = PlanEvaluation.misfit("every", plan.every(), system, i -> cycle);
    if (misfit.isPresent()) {
      return Evaluation.malformed(misfit.get());
    }
    double total = 0;
    for (int date = 1; date <= cycle; date++) {
      total += cost(system, due(system, plan, date));
    }
    double average = total / (cycle * plan.basePeriod());
    return new Evaluation(average, violations(system, plan), Tolerances.noise(average));
  }

  /** Returns the components that are replaced after this many base periods of the cycle. */
  public static List<Component> due(ComponentReplacement system, CalendarPlan plan, int date) {
    return system.components().stream()
        .filter(each -> date == plan.basePeriodsInCycle() || date % every(plan, each) == 0)
        .toList();
  }

  /** Returns the cost of one date. */
  public static double cost(ComponentReplacement system, List<Component> replaced) {
    double factor = Period.factor(system, replaced.size());
    double cost = replaced.isEmpty() ? 0 : system.setupCost();
    for (Component component : replaced) {
      cost += factor * component.price() + system.co2Price() * component.co2();
    }
    return cost;
  }

  public static int every(CalendarPlan plan, Component component) {
    return Objects.requireNonNull(plan.every().get(component.name()));
  }

  public static double life(Component component) {
    return 1 / Objects.requireNonNull(component.decayRate());
  }

  private static List<String> violations(ComponentReplacement system, CalendarPlan plan) {
    var violations = new ArrayList<String>();
    for (Component each : system.components()) {
      double interval = every(plan, each) * plan.basePeriod();
      if (exceeds(interval, life(each))) {
        violations.add(
            each.name()
                + " is kept for "
                + Numbers.cost(interval)
                + " periods, beyond its life of "
                + Numbers.cost(life(each)));
      }
    }
    if (system.rule() instanceof Rule.PowerOfTwo rule) {
      powerOfTwo(rule, plan, violations);
    } else if (system.rule() instanceof Rule.CommonCycle rule) {
      var lives =
          system.components().stream().mapToDouble(CalendarEvaluation::life).summaryStatistics();
      commonCycle(rule, plan, lives, violations);
    }
    return violations;
  }

  private static void powerOfTwo(Rule.PowerOfTwo rule, CalendarPlan plan, List<String> violations) {
    same("basePeriod", plan.basePeriod(), rule.basePeriod(), violations);
    plan.every()
        .forEach(
            (name, every) -> {
              if (Integer.bitCount(every) != 1) {
                violations.add(name + "'s interval of " + every + " is not a power of two");
              } else if (plan.basePeriodsInCycle() % every != 0) {
                violations.add(name + "'s interval of " + every + " does not divide the cycle");
              }
            });
  }

  private static void commonCycle(
      Rule.CommonCycle rule,
      CalendarPlan plan,
      DoubleSummaryStatistics lives,
      List<String> violations) {
    double length = plan.basePeriodsInCycle() * plan.basePeriod();
    double base = Objects.requireNonNullElse(rule.basePeriod(), lives.getMin());
    same("basePeriod", plan.basePeriod(), base, violations);
    same("the cycle's length", length, rule.cycleLength(), violations);
    if (exceeds(length, lives.getMax())) {
      violations.add(
          "the cycle of "
              + Numbers.cost(length)
              + " periods is beyond the longest life, "
              + Numbers.cost(lives.getMax()));
    }
  }

  private static void same(
      String what, double planned, @Nullable Double asked, List<String> violations) {
    if (asked != null && (exceeds(planned, asked) || exceeds(asked, planned))) {
      violations.add(
          what
              + " is "
              + Numbers.exact(planned)
              + ", but the rule asks for "
              + Numbers.exact(asked));
    }
  }

  private static boolean exceeds(double a, double b) {
    return a > b * (1 + SLACK);
  }
}
