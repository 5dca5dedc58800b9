package org.upkeep.component.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Rule;
import org.upkeep.component.Timing;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.evaluation.Transitions;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Tolerances;

/** What a user should know of how a system's fields are taken, and which come to nothing. */
public final class Warnings {
  /** With more levels than this, the least CO2 of a component is not worth the wait. */
  private static final int MOST_LEVELS = 100_000;

  private final ComponentReplacement system;
  private final List<String> lines = new ArrayList<>();

  private Warnings(ComponentReplacement system) {
    this.system = system;
  }

  public static List<String> of(ComponentReplacement system) {
    var warnings = new Warnings(system);
    warnings.emissions();
    system.components().forEach(warnings::wearLaw);
    warnings.lifetimes();
    if (system.rule() instanceof Rule.Thresholds) {
      warnings.thresholds();
    } else if (system.rule() != null) {
      warnings.calendar();
    }
    return List.copyOf(warnings.lines);
  }

  private void emissions() {
    Double cap = system.co2Cap();
    if ((cap != null || system.co2Price() > 0) && !any(each -> each.co2() > 0)) {
      lines.add((cap != null ? "co2Cap" : "co2Price") + " has no effect: no component states co2");
    }
    if (cap != null && (!system.mayStayAtLimit() || system.rule() != null)) {
      double least =
          IntStream.range(0, system.components().size())
              .filter(i -> system.wearLimitOf(i) <= MOST_LEVELS)
              .mapToDouble(
                  i -> system.components().get(i).co2() * Transitions.of(system, i).failureRate())
              .sum();
      if (cap < least * (1 - Tolerances.AGREEMENT)) {
        lines.add(
            "co2Cap is %s, but even replacing only at the limit emits %s a period"
                .formatted(Numbers.exact(cap), Numbers.cost(least)));
      }
    }
  }

  private void wearLaw(Component component) {
    String name = Suggestions.quote(component.name());
    WearLaw law = component.wearLaw();
    if (law instanceof WearLaw.Steps steps && Probabilities.isRounded(steps.probabilities())) {
      lines.add("the wearSteps of " + name + " miss 1 by rounding, and are scaled to sum to 1");
    } else if (law instanceof WearLaw.Matrix matrix
        && matrix.rows().stream().anyMatch(Probabilities::isRounded)) {
      lines.add(
          "rows in the wearMatrix of " + name + " miss 1 by rounding, and are scaled to sum to 1");
    } else if (law instanceof WearLaw.Ageing ageing) {
      ageing
          .lifetime()
          .warnings()
          .forEach(line -> lines.add("the lifetime of " + name + ": " + line));
    }
  }

  private void lifetimes() {
    Predicate<Component> ages = each -> each.wearLaw() instanceof WearLaw.Ageing;
    if (system.periodLength() != null && !any(ages)) {
      lines.add("periodLength has no effect: no component has a lifetime");
    }
    if (system.wearsWhenNew() && !any(ages.negate())) {
      lines.add("wearsWhenNew has no effect: a component with a lifetime can always fail when new");
    }
  }

  private void thresholds() {
    if (system.replace() == Timing.AT_LIMIT) {
      lines.add("with replace: at-limit, each threshold can only be the component's limit");
    }
    if (system.mayStayAtLimit()) {
      lines.add(
          "the rule thresholds replaces whatever is at its limit, so mayStayAtLimit counts only for the optimum that it is compared with");
    }
  }

  private void calendar() {
    var unused = new ArrayList<String>();
    if (any(each -> each.wearProbability() != null)) {
      unused.add("wearProbability");
    }
    if (any(each -> each.limitCost() > 0)) {
      unused.add("limitCost");
    }
    if (any(each -> each.operatingCost() != null)) {
      unused.add("operatingCost");
    }
    if (system.dependence() == Dependence.NESTED) {
      unused.add("dependence");
    }
    if (system.replace() == Timing.AT_LIMIT) {
      unused.add("replace");
    }
    if (!unused.isEmpty()) {
      lines.add("a calendar has no wear levels, so it leaves out " + String.join(", ", unused));
    }
  }

  private boolean any(Predicate<Component> test) {
    return system.components().stream().anyMatch(test);
  }
}
