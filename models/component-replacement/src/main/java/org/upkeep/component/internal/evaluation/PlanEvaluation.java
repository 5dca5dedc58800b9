package org.upkeep.component.internal.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.upkeep.Evaluation;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Rule;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.component.internal.plan.ThresholdTable;
import org.upkeep.support.Suggestions;

/** Sends each kind of plan to its evaluation, once it is known to fit the system. */
public final class PlanEvaluation {
  private PlanEvaluation() {}

  public static Evaluation evaluate(ComponentReplacement system, ReplacementPlan plan) {
    Rule rule = system.rule();
    boolean dated = rule != null && !(rule instanceof Rule.Thresholds);
    if (dated != plan instanceof CalendarPlan) {
      return Evaluation.malformed(
          plan instanceof CalendarPlan
              ? "the plan is a calendar, but the instance has no calendar rule"
              : "the instance's rule asks for a calendar, but the plan is not one");
    }
    if (plan instanceof CalendarPlan calendar) {
      return CalendarEvaluation.evaluate(system, calendar);
    }
    if (rule != null && plan instanceof Policy) {
      return Evaluation.malformed(
          "the instance's rule asks for thresholds, but the plan is a policy");
    }
    var space = StateSpace.of(system);
    Optional<String> misfit =
        plan instanceof ThresholdPlan thresholds
            ? misfit("thresholds", thresholds.thresholds(), system, space::limit)
            : misfit((Policy) plan, space);
    return misfit.isPresent()
        ? Evaluation.malformed(misfit.get())
        : new PolicyEvaluation(system, table(system, plan)).evaluate();
  }

  /** Returns the decision in every state, for a policy or thresholds that fit the system. */
  public static PolicyTable table(ComponentReplacement system, ReplacementPlan plan) {
    if (plan instanceof ThresholdPlan rule) {
      var space = StateSpace.of(system);
      var levels =
          space.names().stream().map(name -> Objects.requireNonNull(rule.thresholds().get(name)));
      PolicyTable table = PolicyTable.ofThresholds(space, levels.toList());
      return ThresholdTable.searchResult(rule, system)
          .map(found -> table.hinted(found.hint()))
          .orElse(table);
    }
    return PolicyTable.of((Policy) plan);
  }

  private static Optional<String> misfit(Policy policy, StateSpace space) {
    return policy.components().equals(space.names()) && policy.wearLimits().equals(space.limits())
        ? Optional.empty()
        : Optional.of(
            "the policy is for "
                + String.join(", ", policy.components())
                + " with wear limits "
                + policy.wearLimits()
                + ", but the instance has "
                + space);
  }

  /** Returns what keeps a field from giving each component a whole number from 1 to its most. */
  static Optional<String> misfit(
      String field,
      Map<String, Integer> byName,
      ComponentReplacement system,
      IntUnaryOperator most) {
    List<String> names = system.components().stream().map(Component::name).toList();
    for (String name : byName.keySet()) {
      if (!names.contains(name)) {
        return Optional.of(
            field + " has an " + Suggestions.unknown("component", name, names).getMessage());
      }
    }
    for (int i = 0; i < names.size(); i++) {
      Integer value = byName.get(names.get(i));
      if (value == null) {
        return Optional.of(field + " has no entry for " + names.get(i));
      }
      if (value < 1 || value > most.applyAsInt(i)) {
        return Optional.of(
            field
                + " gives "
                + names.get(i)
                + " "
                + value
                + ", but it must be from 1 to "
                + most.applyAsInt(i));
      }
    }
    return Optional.empty();
  }
}
