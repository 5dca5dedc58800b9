package org.upkeep.fleet.internal.report;

import java.util.Arrays;
import java.util.List;
import org.upkeep.fleet.FleetFigures.Condition;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.support.Tolerances;
import org.upkeep.support.Words;

/**
 * The conditions on costs that Keles (2004, section 1.2) collects. In a period, s is the salvage
 * value by age with the price at age 0, and m the operating cost as of the period's start.
 */
enum CostCondition {
  /** m does not fall with age. */
  A,
  /** s does not rise with age. */
  B,
  /** m + s does not fall. */
  C,
  /** m + s is never below its value at age 0. */
  C2,
  /** m + s does not fall from age 1. */
  C3,
  /** m + s, less the asset's s a period later, does not fall from age 1. */
  C4;

  /** Returns a verdict on each condition, in the order of the constants. */
  static List<Condition> judgeAll(FleetReplacement problem) {
    return Arrays.stream(values()).map(condition -> condition.judge(problem)).toList();
  }

  private Condition judge(FleetReplacement problem) {
    int periods = Fleets.endless(problem) ? 1 : Fleets.periods(problem);
    int firstAge = this == C3 || this == C4 ? 2 : 1;
    int lastAge = this == B ? problem.maxAge() : problem.maxAge() - 1;
    for (int t = 0; t < periods; t++) {
      for (int age = firstAge; age <= lastAge; age++) {
        double younger = measure(problem, t, this == C2 ? 0 : age - 1);
        double noise = Tolerances.noise(Math.abs(younger) + Math.abs(s(problem, t, age)));
        if (measure(problem, t, age) < younger - noise) {
          return new Condition(Words.of(this), false, t, age);
        }
      }
    }
    return new Condition(Words.of(this), true, null, null);
  }

  /** Returns what must not fall. */
  private double measure(FleetReplacement problem, int t, int age) {
    return switch (this) {
      case A -> m(problem, t, age);
      case B -> -s(problem, t, age);
      case C, C2, C3 -> m(problem, t, age) + s(problem, t, age);
      case C4 -> m(problem, t, age) + s(problem, t, age) - s(problem, t + 1, age + 1);
    };
  }

  private static double m(FleetReplacement problem, int t, int age) {
    boolean paidAtEnd = problem.operatingCostPaid() == FleetReplacement.Payment.END;
    return (paidAtEnd ? problem.discountFactor() : 1) * problem.operatingCost().at(t, age);
  }

  private static double s(FleetReplacement problem, int t, int age) {
    return age == 0 ? problem.purchasePrice().at(t) : problem.salvageValue().at(t, age);
  }
}
