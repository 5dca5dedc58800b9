package org.upkeep.upgrade.internal.formulation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Search;
import org.upkeep.support.Words;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

/** The ways to solve a performance upgrade. */
public final class Formulations {
  private Formulations() {}

  /** Returns all three, the best first, each refusing what it cannot take. */
  public static List<Formulation<UpgradePlan>> of(
      PerformanceUpgrade problem, SecondOpinion secondOpinion) {
    Formulation<UpgradePlan> labels =
        Formulation.exact(
            "labels",
            DynamicProgram.class,
            () -> new Encoding<>(new Labels(problem, secondOpinion), plan -> plan));
    Formulation<UpgradePlan> timeIndexed =
        Formulation.<UpgradePlan>exact(
                "time-indexed", LinearModel.class, () -> TimeIndexed.build(problem))
            .estimated(TimeIndexed.estimate(problem));
    Formulation<UpgradePlan> following =
        Formulation.of("rule", Accuracy.RULE, Search.class, () -> follow(problem));
    Rule rule = problem.rule();
    if (rule == null) {
      return List.of(labels, timeIndexed, following.refusing("the instance has no rule to follow"));
    }
    if (!problem.systems().stream().allMatch(system -> RuleRun.takes(rule, system))) {
      following =
          following.refusing(
              "%s weighs every set of priced components, and takes at most %s in a system"
                  .formatted(Words.of(rule.getClass()), RuleRun.MOST_PARTS));
    }
    String reason = " finds the optimum, but the instance asks for a rule; remove its rule";
    return List.of(
        following, labels.refusing(labels + reason), timeIndexed.refusing(timeIndexed + reason));
  }

  private static Encoding<UpgradePlan, UpgradePlan> follow(PerformanceUpgrade problem) {
    Rule rule = Objects.requireNonNull(problem.rule());
    return new Encoding<>(
        new RuleSearch(problem, rule, DecayTable.candidates(problem)), plan -> plan);
  }

  /** The only way to have no plan, since a system that starts well can be replaced at each step. */
  static Answer<UpgradePlan> noSystemStarts(PerformanceUpgrade problem) {
    String reasons =
        problem.systems().stream()
            .map(system -> system.name() + " " + DecayTable.whyLeftOut(problem, system))
            .collect(joining("; "));
    return Answer.<UpgradePlan>infeasible().withMessage("no system can be bought: " + reasons);
  }
}
