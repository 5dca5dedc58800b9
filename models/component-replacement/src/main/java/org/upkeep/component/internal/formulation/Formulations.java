package org.upkeep.component.internal.formulation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Rule;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Form;
import org.upkeep.spi.Search;
import org.upkeep.support.Words;

/** The ways to solve a system. Which of them take it depends on its rule and its cap. */
public final class Formulations {
  private Formulations() {}

  public static List<Formulation<ReplacementPlan>> of(
      ComponentReplacement system, SecondOpinion secondOpinion) {
    return List.of(
        mdp(system, secondOpinion), occupancy(system), thresholds(system), calendar(system));
  }

  private static Formulation<ReplacementPlan> mdp(
      ComponentReplacement system, SecondOpinion secondOpinion) {
    Formulation<ReplacementPlan> mdp =
        Formulation.exact(
            "mdp", DynamicProgram.class, () -> plan(new ValueIteration(system, secondOpinion)));
    return system.rule() == null && system.co2Cap() != null
        ? mdp.refusing("dp cannot keep a co2Cap; use the occupancy formulation on an LP solver")
        : unlessRule(system, mdp);
  }

  private static Formulation<ReplacementPlan> occupancy(ComponentReplacement system) {
    Formulation<ReplacementPlan> occupancy =
        Formulation.exact("occupancy", LinearModel.class, () -> ListedProcess.occupancy(system));
    return unlessRule(system, occupancy.estimated(ListedProcess.size(system)));
  }

  private static Formulation<ReplacementPlan> thresholds(ComponentReplacement system) {
    Formulation<ReplacementPlan> thresholds =
        Formulation.of(
            "thresholds",
            Accuracy.RULE,
            DynamicProgram.class,
            () -> plan(new ThresholdSearch(system)));
    return system.rule() instanceof Rule.Thresholds
        ? thresholds
        : thresholds.refusing("only for the rule thresholds");
  }

  private static Formulation<ReplacementPlan> calendar(ComponentReplacement system) {
    Formulation<ReplacementPlan> calendar =
        Formulation.of("calendar", Accuracy.RULE, Search.class, () -> plan(calendarSearch(system)));
    return CalendarLimits.apply(system.rule())
        ? calendar
        : calendar.refusing("only for the rules power-of-two and common-cycle");
  }

  private static Search<ReplacementPlan> calendarSearch(ComponentReplacement system) {
    return system.rule() instanceof Rule.CommonCycle rule
        ? options -> new CommonCycleSearch(system, rule, options).run()
        : new PowerOfTwoSearch(system, (Rule.PowerOfTwo) Objects.requireNonNull(system.rule()));
  }

  private static Formulation<ReplacementPlan> unlessRule(
      ComponentReplacement system, Formulation<ReplacementPlan> optimum) {
    Rule rule = system.rule();
    if (rule == null) {
      return optimum;
    }
    String solver = rule instanceof Rule.Thresholds ? "dp" : "search";
    return optimum.refusing(
        "the rule "
            + Words.of(rule.getClass())
            + " is asked for in place of the optimum, and runs on "
            + solver);
  }

  private static Encoding<ReplacementPlan, ReplacementPlan> plan(Form<ReplacementPlan> form) {
    return new Encoding<>(form, Function.identity());
  }
}
