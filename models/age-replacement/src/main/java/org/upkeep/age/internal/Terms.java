package org.upkeep.age.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.age.Age;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.OnFailure;
import org.upkeep.age.Opportunities;
import org.upkeep.lifetime.Lifetime;

/** A problem's fields, which may yet be unchecked, with what the mathematics derives from them. */
public record Terms(
    Lifetime lifetime,
    double failureCost,
    double plannedCost,
    @Nullable Opportunities opportunities,
    @Nullable Age fixedOpen,
    @Nullable Age fixedReplace,
    double discountRate,
    OnFailure onFailure) {

  public static Terms of(AgeReplacement problem) {
    return new Terms(
        problem.lifetime(),
        problem.failureCost(),
        problem.plannedCost(),
        problem.opportunities(),
        problem.opportunityAge(),
        problem.replacementAge(),
        problem.discountRate(),
        problem.onFailure());
  }

  public AgePolicy policy(Thresholds ages) {
    return opportunities == null
        ? AgePolicy.of(ages.replace())
        : AgePolicy.of(ages.open(), ages.replace());
  }

  /** Returns whether a failure ends the cycle. */
  boolean renews() {
    return onFailure == OnFailure.REPLACE;
  }

  /** Returns the rate of the opportunities that can be used. */
  double opportunityRate() {
    return opportunities == null ? 0 : opportunities.rate() * opportunities.acceptProbability();
  }

  double opportunityCost() {
    return opportunities == null
        ? plannedCost
        : Objects.requireNonNullElse(opportunities.cost(), plannedCost);
  }

  /** Returns whether the opportunity age is a decision that matters. */
  boolean choosesOpen() {
    return fixedOpen == null && opportunityRate() > 0;
  }

  /** Returns whether the replacement age is a decision. */
  boolean choosesReplace() {
    return fixedReplace == null && earliestOpen() < Thresholds.NEVER;
  }

  double earliestOpen() {
    return fixedOpen == null ? 0 : fixedOpen.value();
  }

  double latestReplace() {
    return fixedReplace == null ? Thresholds.NEVER : fixedReplace.value();
  }

  /** Returns the policy nearest to the given ages that keeps the fixed ones, and S ≤ T. */
  Thresholds nearest(double open, double replace) {
    double end = fixedReplace == null ? Math.max(replace, earliestOpen()) : fixedReplace.value();
    double start = choosesOpen() ? Math.min(open, end) : end;
    return new Thresholds(fixedOpen == null ? start : fixedOpen.value(), end);
  }

  /** Returns the age by which one failure is expected, which sets the scale of time. */
  double typicalAge() {
    return lifetime.ageAtCumulativeHazard(1);
  }
}
