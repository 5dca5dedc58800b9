package org.upkeep.component.internal;

import static org.upkeep.support.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Rule;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.rules.CalendarLimits;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Tolerances;
import org.upkeep.support.Words;

/** How the fields of a system must fit together, and which of them come to nothing. */
public final class Validation {

  private Validation() {}

  /** Checks that each component has a wear limit and a wear probability. */
  public static void wear(
      List<Component> components, @Nullable Double stepRatio, @Nullable Integer wearLimit) {
    Require.distinctNames("components", components, Component::name);
    if (stepRatio != null) {
      Require.that(
          "stepRatio", stepRatio, stepRatio >= 0 && stepRatio < 1, "0 or more, and below 1");
    }
    if (wearLimit != null) {
      Require.atLeast("wearLimit", wearLimit, 1);
    }
    for (int i = 0; i < components.size(); i++) {
      limit(i, components.get(i), wearLimit);
      if (components.get(i).wearProbability() == null) {
        derivedProbability(i, components.get(i), stepRatio);
      }
    }
  }

  /** Returns the stated wear probability, or else the one that the decay rate implies. */
  public static double wearProbability(Component component, @Nullable Double stepRatio) {
    Double stated = component.wearProbability();
    return stated != null ? stated : Math.min(1, implied(component, stepRatio));
  }

  private static double implied(Component component, @Nullable Double stepRatio) {
    double rate = Objects.requireNonNull(component.decayRate());
    return -Math.expm1(-rate) / (1 - Objects.requireNonNull(stepRatio));
  }

  private static void limit(int i, Component component, @Nullable Integer shared) {
    Integer limit = component.wearLimit() != null ? component.wearLimit() : shared;
    if (limit == null) {
      throw Require.invalid(
          "wearLimit", "is missing, and " + quote(component) + " has no wearLimit of its own");
    }
    List<Double> costs = component.operatingCost();
    if (costs != null && costs.size() != limit) {
      throw Require.invalid(
          field(i, "operatingCost"),
          "has "
              + costs.size()
              + (costs.size() == 1 ? " entry" : " entries")
              + ", but wearLimit "
              + limit
              + " needs "
              + limit
              + " (levels 0 to "
              + (limit - 1)
              + ")");
    }
  }

  private static void derivedProbability(int i, Component component, @Nullable Double stepRatio) {
    if (component.decayRate() == null) {
      throw Require.invalid("components[" + i + "]", "needs a wearProbability or a decayRate");
    }
    if (stepRatio == null) {
      throw Require.invalid(
          "stepRatio",
          "is missing, and is needed because " + quote(component) + " has no wearProbability");
    }
    double implied = implied(component, stepRatio);
    if (implied > 1 + 1e-12) {
      throw Require.invalid(
          field(i, "decayRate"),
          "gives a wear probability of "
              + brief(implied)
              + ", which is above 1; with stepRatio "
              + brief(stepRatio)
              + " it can be at most "
              + brief(-Math.log(stepRatio)));
    }
  }

  /** Checks the cap and the discount factor. */
  public static void objective(@Nullable Double co2Cap, @Nullable Double discountFactor) {
    if (discountFactor != null) {
      Require.that(
          "discountFactor",
          discountFactor,
          discountFactor > 0 && discountFactor < 1,
          "above 0 and below 1; leave it out for the long-run average");
    }
    if (co2Cap != null) {
      Require.amount("co2Cap", co2Cap);
      if (discountFactor != null) {
        throw Require.invalid(
            "co2Cap",
            "limits a long-run mean, so it cannot go with discountFactor; use co2Price instead");
      }
    }
  }

  /** Checks that a performance floor can be measured and kept. */
  public static void floor(double minPerformance, List<Component> components, Timing replace) {
    Require.probability("minPerformance", minPerformance);
    if (replace == Timing.AT_LIMIT) {
      throw Require.invalid(
          "minPerformance", "needs early replacement, so it cannot go with replace: at-limit");
    }
    decayRates(components, "minPerformance");
    if (components.stream().allMatch(each -> each.weight() == 0)) {
      throw Require.invalid("minPerformance", "needs a component whose weight is above 0");
    }
  }

  /** Refuses what a rule cannot honour, and a calendar that cannot be drawn up. */
  public static void rule(
      Rule rule,
      List<Component> components,
      @Nullable Double minPerformance,
      @Nullable Double co2Cap,
      @Nullable Double discountFactor) {
    String name = "the rule " + Words.of(rule.getClass());
    refuse("minPerformance", minPerformance, name + ", which does not look at performance");
    if (!(rule instanceof Rule.Thresholds)) {
      refuse("co2Cap", co2Cap, name + ", which takes co2Price only");
      refuse("discountFactor", discountFactor, name + ", which is priced by its average cost");
      decayRates(components, name);
      CalendarLimits.check(rule, components);
    }
  }

  private static void refuse(String field, @Nullable Double value, String rule) {
    if (value != null) {
      throw Require.invalid(field, "cannot go with " + rule + "; remove one of them");
    }
  }

  private static void decayRates(List<Component> components, String user) {
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i).decayRate() == null) {
        throw Require.invalid(field(i, "decayRate"), "is missing, but " + user + " needs it");
      }
    }
  }

  /** Returns a line for each field that is stated and has no effect. */
  public static List<String> warnings(ComponentReplacement system) {
    var warnings = new ArrayList<String>();
    List<Component> components = system.components();
    boolean capped = system.co2Cap() != null;
    if ((capped || system.co2Price() > 0) && components.stream().allMatch(c -> c.co2() == 0)) {
      warnings.add((capped ? "co2Cap" : "co2Price") + " has no effect: no component states co2");
    }
    Double cap = system.co2Cap();
    if (cap != null && cap < leastCo2(system) * (1 - Tolerances.AGREEMENT)) {
      warnings.add(
          "co2Cap is "
              + Numbers.exact(cap)
              + ", but even replacing only at the limit emits "
              + Numbers.cost(leastCo2(system))
              + " a period");
    }
    Rule rule = system.rule();
    if (rule instanceof Rule.Thresholds) {
      if (system.replace() == Timing.AT_LIMIT) {
        warnings.add("with replace: at-limit, each threshold can only be the component's limit");
      }
    } else if (rule != null) {
      var unused = new StringJoiner(", ", "a calendar has no wear levels, so it leaves out ", "");
      int bare = unused.length();
      if (components.stream().anyMatch(each -> each.wearProbability() != null)) {
        unused.add("wearProbability");
      }
      if (components.stream().anyMatch(each -> each.limitCost() > 0)) {
        unused.add("limitCost");
      }
      if (components.stream().anyMatch(each -> each.operatingCost() != null)) {
        unused.add("operatingCost");
      }
      if (system.dependence() == Dependence.NESTED) {
        unused.add("dependence");
      }
      if (system.replace() == Timing.AT_LIMIT) {
        unused.add("replace");
      }
      if (unused.length() > bare) {
        warnings.add(unused.toString());
      }
    }
    return List.copyOf(warnings);
  }

  /** A component that runs to its limit is replaced once in 1 + (limit - 1) / q periods. */
  private static double leastCo2(ComponentReplacement system) {
    double least = 0;
    for (int i = 0; i < system.components().size(); i++) {
      double wear = system.wearProbabilityOf(i);
      int rises = system.wearLimitOf(i) - 1;
      least += system.components().get(i).co2() * (rises == 0 ? 1 : wear / (wear + rises));
    }
    return least;
  }

  private static String field(int component, String name) {
    return "components[" + component + "]." + name;
  }

  private static String quote(Component component) {
    return Suggestions.quote(component.name());
  }
}
