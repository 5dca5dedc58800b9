package org.upkeep.component.internal;

import static org.upkeep.support.Numbers.brief;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.component.Component;
import org.upkeep.component.Dependence;
import org.upkeep.component.Rule;
import org.upkeep.component.Timing;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.formulation.CalendarLimits;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Words;

/** How the fields of a system must fit together. */
public final class Validation {

  /** A wear probability that is above 1 by no more than this is 1. */
  private static final double ROUNDING = 1e-12;

  private Validation() {}

  /** Checks that each component has a wear limit, and a wear law that fits it. */
  public static void wear(
      List<Component> components,
      @Nullable Double stepRatio,
      @Nullable Integer wearLimit,
      boolean mayStay) {
    Require.distinctNames("components", components, Component::name);
    if (stepRatio != null) {
      Require.that(
          "stepRatio", stepRatio, stepRatio >= 0 && stepRatio < 1, "0 or more, and below 1");
    }
    if (wearLimit != null) {
      Require.atLeast("wearLimit", wearLimit, 1);
    }
    for (int i = 0; i < components.size(); i++) {
      Component component = components.get(i);
      int limit = limit(component, wearLimit);
      operatingCost(i, component, limit, mayStay);
      WearLaw law = component.wearLaw();
      if (law != null) {
        lawFitsLimit(i, law, limit);
      } else if (component.wearProbability() == null) {
        derivedProbability(i, component, stepRatio);
      }
    }
  }

  /** Checks what the wear laws need of the system. */
  public static void laws(
      List<Component> components, Dependence dependence, @Nullable Double periodLength) {
    if (periodLength != null) {
      Require.amount("periodLength", Require.positive("periodLength", periodLength));
    }
    for (Component component : components) {
      WearLaw law = component.wearLaw();
      if (law != null && dependence == Dependence.NESTED) {
        throw Require.invalid(
            "dependence",
            "is nested, which needs a single wear probability for each component, but %s has %s; use independent"
                .formatted(quote(component), describe(law)));
      }
      if (law instanceof WearLaw.Ageing && periodLength == null) {
        throw Require.invalid(
            "periodLength",
            "is missing, and is needed because %s has a lifetime; give the time between decisions, in the lifetime's unit"
                .formatted(quote(component)));
      }
    }
  }

  private static String describe(WearLaw law) {
    return law instanceof WearLaw.ByLevel
        ? "a list"
        : law instanceof WearLaw.Steps ? "wearSteps" : "a " + StoredComponent.fieldOf(law);
  }

  /** Checks when the system is down, and what that costs. */
  public static void downtime(double downtimeCost, @Nullable Integer needed, int components) {
    Require.amount("downtimeCost", downtimeCost);
    if (needed != null) {
      Require.that(
          "needed",
          needed,
          needed >= 1 && needed <= components,
          "from 1 to the number of components, " + components);
    }
  }

  /** Returns the stated wear probability, or else the one that the decay rate implies. */
  public static double wearProbability(Component component, @Nullable Double stepRatio) {
    if (component.wearLaw() != null) {
      throw new IllegalStateException(
          quote(component) + " has a wear law, and no single wear probability");
    }
    Double stated = component.wearProbability();
    return stated != null ? stated : Math.min(1, implied(component, stepRatio));
  }

  private static double implied(Component component, @Nullable Double stepRatio) {
    double rate = Objects.requireNonNull(component.decayRate());
    return -Math.expm1(-rate) / (1 - Objects.requireNonNull(stepRatio));
  }

  private static int limit(Component component, @Nullable Integer shared) {
    Integer limit = component.wearLimit() != null ? component.wearLimit() : shared;
    if (limit == null) {
      throw Require.invalid(
          "wearLimit", "is missing, and " + quote(component) + " has no wearLimit of its own");
    }
    return limit;
  }

  private static void operatingCost(int i, Component component, int limit, boolean mayStay) {
    List<Double> costs = component.operatingCost();
    if (costs != null && costs.size() != limit && !(mayStay && costs.size() - 1 == limit)) {
      String atLimit =
          mayStay
              ? ", or one more for the limit"
              : costs.size() - 1 == limit ? "; an entry for the limit needs mayStayAtLimit" : "";
      throw wrongLength(
          field(i, "operatingCost"),
          costs.size(),
          limit,
          limit + " (levels 0 to " + (limit - 1) + ")" + atLimit);
    }
  }

  private static void lawFitsLimit(int i, WearLaw law, int limit) {
    String field = field(i, StoredComponent.fieldOf(law));
    if (law instanceof WearLaw.ByLevel levels && levels.probabilities().size() != limit - 1) {
      throw wrongLength(
          field,
          levels.probabilities().size(),
          limit,
          (limit - 1) + " (one for each level below it)");
    }
    if (law instanceof WearLaw.Matrix matrix && matrix.rows().size() != limit) {
      throw Require.invalid(
          field,
          "has %s, but wearLimit %s needs %s (levels 1 to %s)"
              .formatted(Numbers.count(matrix.rows().size(), "row"), limit, limit, limit));
    }
    if (law instanceof WearLaw.Ageing && limit < 2) {
      throw Require.invalid(
          field,
          "needs a wearLimit of 2 or more, as the limit means \"failed\" and the levels below it are ages");
    }
  }

  private static InvalidInputException wrongLength(
      String field, int length, int limit, String needed) {
    return Require.invalid(
        field,
        "has %s %s, but wearLimit %s needs %s"
            .formatted(length, length == 1 ? "entry" : "entries", limit, needed));
  }

  private static void derivedProbability(int i, Component component, @Nullable Double stepRatio) {
    if (component.decayRate() == null) {
      throw Require.invalid(
          "components[" + i + "]",
          "needs a wear law: wearProbability, wearSteps, wearMatrix, lifetime or decayRate");
    }
    if (stepRatio == null) {
      throw Require.invalid(
          "stepRatio",
          "is missing, and is needed because " + quote(component) + " has no wearProbability");
    }
    double implied = implied(component, stepRatio);
    if (implied > 1 + ROUNDING) {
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
    if (replace != Timing.ANYTIME) {
      throw Require.invalid(
          "minPerformance",
          "needs early replacement, so it cannot go with replace: " + Words.of(replace));
    }
    decayRates(components, "minPerformance");
    if (components.stream().allMatch(each -> each.weight() == 0)) {
      throw Require.invalid("minPerformance", "needs a component whose weight is above 0");
    }
  }

  /** Refuses an objective or a floor that a rule cannot honour. */
  public static void rule(
      Rule rule,
      List<Component> components,
      @Nullable Double minPerformance,
      @Nullable Double co2Cap,
      @Nullable Double discountFactor) {
    String name = "the rule " + Words.of(rule.getClass());
    refuse("minPerformance", minPerformance != null, name + ", which does not look at performance");
    if (!(rule instanceof Rule.Thresholds)) {
      refuse("co2Cap", co2Cap != null, name + ", which takes co2Price only");
      refuse(
          "discountFactor", discountFactor != null, name + ", which is priced by its average cost");
    }
  }

  /** Refuses what a calendar, which has no levels and no failures, cannot honour. */
  public static void calendar(
      Rule rule,
      List<Component> components,
      Timing replace,
      boolean wearsWhenNew,
      boolean mayStayAtLimit,
      double downtimeCost,
      @Nullable Integer needed) {
    String name = "the rule " + Words.of(rule.getClass());
    String why = name + ", which takes each life as exactly 1 / decayRate";
    for (int i = 0; i < components.size(); i++) {
      WearLaw law = components.get(i).wearLaw();
      if (law != null) {
        refuse(field(i, StoredComponent.fieldOf(law)), true, why);
      }
    }
    refuse("replace", replace == Timing.AT_LIMIT_OR_ALL, why);
    refuse("wearsWhenNew", wearsWhenNew, why);
    refuse("mayStayAtLimit", mayStayAtLimit, why);
    refuse("downtimeCost", downtimeCost > 0, why);
    refuse("needed", needed != null, why);
    decayRates(components, name);
    CalendarLimits.check(rule, components);
  }

  private static void refuse(String field, boolean stated, String rule) {
    if (stated) {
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

  private static String field(int component, String name) {
    return "components[" + component + "]." + name;
  }

  private static String quote(Component component) {
    return Suggestions.quote(component.name());
  }
}
