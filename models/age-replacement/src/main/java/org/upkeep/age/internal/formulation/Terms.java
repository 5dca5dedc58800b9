package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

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
    OnFailure onFailure,
    @Nullable Double givenRepairCost,
    @Nullable Age fixedRepair) {

  public static Terms of(AgeReplacement problem) {
    return new Terms(
        problem.lifetime(),
        problem.failureCost(),
        problem.plannedCost(),
        problem.opportunities(),
        problem.opportunityAge(),
        problem.replacementAge(),
        problem.discountRate(),
        problem.onFailure(),
        problem.repairCost(),
        problem.repairAge());
  }

  public AgePolicy policy(Thresholds ages) {
    return new AgePolicy(
        opportunities == null ? null : Age.of(ages.open()),
        Age.of(ages.replace()),
        hasRepairAge() ? Age.of(ages.repair()) : null);
  }

  /** Returns the ages of a policy that breaks no rule. */
  public Thresholds ages(AgePolicy policy) {
    double end = policy.replacementAge().value();
    Age repair = policy.repairAge();
    Age open = policy.opportunityAge();
    return new Thresholds(
        repair != null ? repair.value() : mayRenew() ? 0 : end,
        open == null ? end : open.value(),
        end);
  }

  /** Returns whether a failure can end the cycle. */
  public boolean mayRenew() {
    return onFailure != OnFailure.MINIMAL_REPAIR;
  }

  /** Returns whether a failure can be repaired. */
  public boolean mayRepair() {
    return onFailure != OnFailure.REPLACE;
  }

  public boolean hasRepairAge() {
    return onFailure == OnFailure.REPAIR_THEN_REPLACE;
  }

  public double repairCost() {
    return Objects.requireNonNullElse(givenRepairCost, failureCost);
  }

  /** Returns the rate of the opportunities that can be used. */
  public double opportunityRate() {
    return opportunities == null ? 0 : opportunities.rate() * opportunities.acceptProbability();
  }

  public double opportunityCost() {
    return opportunities == null
        ? plannedCost
        : Objects.requireNonNullElse(opportunities.cost(), plannedCost);
  }

  public boolean choosesRepair() {
    return hasRepairAge() && fixedRepair == null;
  }

  /** Returns whether the opportunity age is a decision that matters. */
  public boolean choosesOpen() {
    return fixedOpen == null && opportunityRate() > 0;
  }

  /** Returns whether the replacement age is a decision. */
  public boolean choosesReplace() {
    return fixedReplace == null && earliestReplace() < NEVER;
  }

  /** Returns the least age from which a failure may be replaced, if it ever may. */
  public double earliestRenewal() {
    return fixedRepair == null ? 0 : fixedRepair.value();
  }

  public double earliestOpen() {
    return fixedOpen == null ? 0 : fixedOpen.value();
  }

  /** Returns the least replacement age that the other two allow. */
  public double earliestReplace() {
    return Math.max(earliestOpen(), earliestRenewal());
  }

  public double latestReplace() {
    return fixedReplace == null ? NEVER : fixedReplace.value();
  }

  /** Returns the policy nearest to the given ages that keeps the fixed ones, with none beyond T. */
  public Thresholds nearest(double repair, double open, double replace) {
    double end = fixedReplace == null ? Math.max(replace, earliestReplace()) : fixedReplace.value();
    double start = choosesOpen() ? Math.min(open, end) : end;
    return new Thresholds(
        choosesRepair() ? Math.min(repair, end) : mayRenew() ? earliestRenewal() : end,
        fixedOpen == null ? start : fixedOpen.value(),
        end);
  }

  /** Returns the age by which one failure is expected, which sets the scale of time. */
  public double typicalAge() {
    return lifetime.ageAtCumulativeHazard(1);
  }

  /**
   * Returns what putting off a replacement at a price costs, for each unit of time, in two parts.
   */
  Deferral deferral(double price, Mode mode) {
    return new Deferral(
        mode.renews() ? failureCost - price : repairCost(),
        (mode.open() ? opportunityRate() * (opportunityCost() - price) : 0) - discountRate * price);
  }

  /** A cost a unit of time, which is {@code perFailure} times the hazard, plus {@code steady}. */
  record Deferral(double perFailure, double steady) {
    double at(double hazard) {
      return RenewalReward.charge(perFailure, hazard) + steady;
    }
  }
}
