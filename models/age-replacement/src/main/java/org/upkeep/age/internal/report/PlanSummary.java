package org.upkeep.age.internal.report;

import static org.upkeep.support.Numbers.roughly;

import org.upkeep.age.Age;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.Thresholds;
import org.upkeep.view.Summary;

/** A policy in a few words, and in a sentence. */
public final class PlanSummary {
  private PlanSummary() {}

  /** Names the kind of policy. Its ages move with every input, and are in the summary. */
  public static String decision(AgeReplacement problem, AgePolicy policy) {
    Terms terms = Terms.of(problem);
    Thresholds ages = terms.ages(policy);
    String working;
    if (takesOpportunities(terms, ages)) {
      working =
          ages.plans()
              ? "replace at opportunities and at a set age"
              : "replace at opportunities only";
    } else if (ages.plans()) {
      working = "replace at a set age";
    } else {
      working = ages.repair() < ages.replace() ? "run to failure" : "repair for ever";
    }
    if (!terms.hasRepairAge()) {
      return working;
    }
    return working
        + (ages.mixes()
            ? "; repair while young"
            : ages.repair() > 0 ? "; always repair" : "; never repair");
  }

  /** The ages that are free come first, since they are what a sweep is asked about. */
  public static Summary of(AgeReplacement problem, AgePolicy policy) {
    Terms terms = Terms.of(problem);
    var summary = Summary.of(sentence(terms, terms.ages(policy)));
    if (problem.replacementAge() == null) {
      summary = summary.decision("replacementAge", cell(policy.replacementAge()));
    }
    if (problem.opportunityAge() == null && policy.opportunityAge() != null) {
      summary = summary.decision("opportunityAge", cell(policy.opportunityAge()));
    }
    if (problem.repairAge() == null && policy.repairAge() != null) {
      summary = summary.decision("repairAge", cell(policy.repairAge()));
    }
    return summary;
  }

  static String sentence(Terms terms, Thresholds ages) {
    return replacing(terms, ages) + onFailure(terms, ages) + ".";
  }

  static Object cell(Age age) {
    return age instanceof Age.Finite ? age.value() : age.toString();
  }

  private static String replacing(Terms terms, Thresholds ages) {
    if (takesOpportunities(terms, ages)) {
      return "Replace at the first usable opportunity from age "
          + roughly(ages.open())
          + (ages.plans()
              ? ", and at age " + roughly(ages.replace()) + " in any case"
              : ", and at no set age");
    }
    String unplanned =
        ages.repair() == 0
            ? "Run to failure"
            : ages.mixes() ? "Never replace a working unit" : "Never replace";
    return (ages.plans() ? "Replace at age " + roughly(ages.replace()) : unplanned)
        + (terms.opportunities() == null ? "" : ", and take no opportunities");
  }

  private static String onFailure(Terms terms, Thresholds ages) {
    if (ages.mixes()) {
      return "; repair a unit that fails before age "
          + roughly(ages.repair())
          + ", and replace one that fails later";
    }
    if (ages.repair() > 0) {
      return "; repair each failure";
    }
    return terms.hasRepairAge() ? "; replace each unit that fails" : "";
  }

  private static boolean takesOpportunities(Terms terms, Thresholds ages) {
    return ages.opens() && terms.opportunityRate() > 0;
  }
}
