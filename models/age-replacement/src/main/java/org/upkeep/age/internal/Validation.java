package org.upkeep.age.internal;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.age.Age;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Words;

/** Refuses fields that do not go together, and warns of those that may mislead. */
public final class Validation {
  /** Keeps the ages that matter, and their products with rates, within the range of a double. */
  private static final double LONGEST = 1e100;

  private Validation() {}

  public static void require(Terms terms) {
    requireAges(terms);
    requireRepairs(terms);
    Lifetime lifetime = terms.lifetime();
    double typical = terms.typicalAge();
    if (!(typical >= 1 / LONGEST && typical <= LONGEST && lifetime.mean() <= LONGEST)) {
      throw Require.invalid(
          "lifetime",
          "is "
              + lifetime.describe()
              + ", whose typical or mean life is outside 1e-100 to 1e100; check its parameters");
    }
    if (terms.plannedCost() == 0 && paysToReplaceAtOnce(terms)) {
      throw Require.invalid(
          "plannedCost",
          "is 0, so replacing ever sooner is free and no age is best; give it a cost, or fix replacementAge");
    }
    if (!terms.choosesReplace() && terms.latestReplace() == NEVER && repairsOutgrowAll(terms)) {
      throw Require.invalid(
          terms.fixedRepair() != null
              ? "repairAge"
              : terms.fixedReplace() == null ? "opportunityAge" : "replacementAge",
          "is never, but under minimal repair this hazard makes the cost infinite; give an age, or leave it out");
    }
  }

  public static List<String> warnings(Terms terms) {
    var warnings = new ArrayList<>(terms.lifetime().warnings());
    if (terms.opportunities() != null && terms.opportunityRate() == 0) {
      warnings.add("opportunities has a rate or acceptProbability of 0, so none is ever taken");
    }
    if (mayRepairForEver(terms)
        && terms.discountRate() == 0
        && terms.lifetime().hazard(NEVER) == 0) {
      warnings.add(
          "this hazard falls to 0 in the end, so under minimal repair a unit that is kept for ever"
              + " costs nothing in the long run; give a discountRate to weigh the years before that");
    }
    return List.copyOf(warnings);
  }

  private static void requireAges(Terms terms) {
    Age open = terms.fixedOpen();
    if (terms.fixedReplace() instanceof Age.Finite age) {
      Require.that("replacementAge", age.value(), age.value() > 0, "above 0, or never");
    }
    if (open instanceof Age.Finite age) {
      Require.nonNegative("opportunityAge", age.value());
    }
    if (open != null && terms.opportunities() == null) {
      throw Require.invalid(
          "opportunityAge",
          "is given, but there are no opportunities; add them with their rate, or leave it out");
    }
    requireNoLater("opportunityAge", open, terms);
  }

  private static void requireRepairs(Terms terms) {
    Double cost = terms.givenRepairCost();
    if (!terms.hasRepairAge() && (cost != null || terms.fixedRepair() != null)) {
      throw Require.invalid(
          cost != null ? "repairCost" : "repairAge",
          "is given, but onFailure is "
              + Words.of(terms.onFailure())
              + "; make that repair-then-replace, or leave this out");
    }
    if (terms.hasRepairAge() && cost == null) {
      throw Require.invalid(
          "onFailure",
          "is repair-then-replace, but repairCost is missing; give the cost of a repair");
    }
    Require.nonNegative("repairCost", terms.repairCost());
    if (terms.fixedRepair() instanceof Age.Finite age) {
      Require.nonNegative("repairAge", age.value());
    }
    requireNoLater("repairAge", terms.fixedRepair(), terms);
  }

  private static void requireNoLater(String field, @Nullable Age age, Terms terms) {
    if (age != null && age.value() > terms.latestReplace()) {
      throw Require.invalid(
          field,
          "is "
              + (age instanceof Age.Finite ? Numbers.exact(age.value()) : age)
              + ", but must be at most replacementAge, "
              + Numbers.exact(terms.latestReplace()));
    }
  }

  private static boolean mayRepairForEver(Terms terms) {
    return terms.nearest(NEVER, NEVER, NEVER).repair() == NEVER;
  }

  /** Returns whether the cost falls all the way to T = 0, when planned replacement is free. */
  private static boolean paysToReplaceAtOnce(Terms terms) {
    if (!terms.choosesReplace() || terms.earliestReplace() > 0) {
      return false;
    }
    boolean forcedToPay =
        terms.fixedOpen() != null && terms.opportunityRate() * terms.opportunityCost() > 0;
    double cheapestFailure =
        terms.choosesRepair()
            ? Math.min(terms.failureCost(), terms.repairCost())
            : terms.failureCost();
    boolean wearsOut = cheapestFailure > 0 && terms.lifetime().hazardPeak() > 0;
    return wearsOut || (forcedToPay && Double.isFinite(terms.lifetime().hazard(0)));
  }

  /** Returns whether the hazard grows faster than discounting and opportunities wear it down. */
  private static boolean repairsOutgrowAll(Terms terms) {
    if (terms.choosesRepair() || !mayRepairForEver(terms) || terms.repairCost() == 0) {
      return false;
    }
    double decay =
        terms.discountRate() + (terms.earliestOpen() < NEVER ? terms.opportunityRate() : 0);
    return terms.lifetime().distribution() == Distribution.GOMPERTZ
        ? terms.lifetime().parameters().getOrDefault("rate", 0.0) >= decay
        : decay == 0 && terms.lifetime().hazard(NEVER) == NEVER;
  }
}
