package org.upkeep.age;

import static org.upkeep.support.Require.given;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.age.internal.Validation;
import org.upkeep.age.internal.evaluation.PlanEvaluation;
import org.upkeep.age.internal.formulation.Formulations;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.report.PlanFigures;
import org.upkeep.age.internal.report.PlanReport;
import org.upkeep.age.internal.report.PlanSummary;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * A unit is replaced at a set age, and from an earlier age also at random opportunities. The two
 * ages minimise the cost a unit of time. After Iskandar and Sandoh, <i>An extended
 * opportunity-based age replacement policy</i>, RAIRO 34(2), 2000.
 *
 * <pre>{@code
 * var pump =
 *     AgeReplacement.builder().lifetime(new Weibull(2.5, 90)).failureCost(5).plannedCost(1).build();
 * Age age = Upkeep.solve(pump).planOrThrow().replacementAge();
 * }</pre>
 *
 * @param lifetime the age at which a new unit first fails
 * @param failureCost the whole cost of a failure
 * @param plannedCost the cost of replacing at the replacement age
 * @param opportunities chances to replace earlier, or null
 * @param opportunityAge the age from which they are taken, or null to optimise it
 * @param replacementAge the age at which the unit is replaced in any case, or null to optimise it
 * @param discountRate a cost at time t counts e^(−rate · t)
 * @param onFailure what is done with a unit that fails
 * @param repairCost under repair-then-replace, the cost of a repair; else null
 * @param repairAge the age before which a failure is then repaired, or null to optimise it
 * @param forecast the fleet whose failures and replacements are to be forecast, or null
 */
public record AgeReplacement(
    @Doc("The distribution of the age at which a new unit fails.") Lifetime lifetime,
    @Doc("The whole cost of a failure, including the new unit or the repair.") double failureCost,
    @Doc("The cost of replacing a working unit at replacementAge.") double plannedCost,
    @Doc("Random chances to replace a working unit earlier.") @Nullable Opportunities opportunities,
    @Doc("The age from which opportunities are taken, or never. Left out: optimised.")
        @Nullable Age opportunityAge,
    @Doc("The age at which the unit is replaced in any case, or never. Left out: optimised.")
        @Nullable Age replacementAge,
    @Doc("The continuous discount rate, for each unit of time.") @Default("0") double discountRate,
    @Doc(
            "Whether a failed unit is replaced, repaired to carry on at the same age, or repaired while young.")
        @Default("replace")
        OnFailure onFailure,
    @Doc("Under repair-then-replace, the cost of a repair.") @Nullable Double repairCost,
    @Doc("The age before which a failure is then repaired, or never. Left out: optimised.")
        @Nullable Age repairAge,
    @Doc("The units in service today, whose failures and replacements are to be forecast.")
        @Nullable Forecast forecast)
    implements Problem<AgePolicy> {

  /** Checks each field, and that there is a best policy with a finite cost. */
  public AgeReplacement {
    Objects.requireNonNull(lifetime, "lifetime");
    Objects.requireNonNull(onFailure, "onFailure");
    Require.nonNegative("failureCost", failureCost);
    Require.nonNegative("plannedCost", plannedCost);
    Require.nonNegative("discountRate", discountRate);
    Validation.require(
        new Terms(
            lifetime,
            failureCost,
            plannedCost,
            opportunities,
            opportunityAge,
            replacementAge,
            discountRate,
            onFailure,
            repairCost,
            repairAge));
  }

  /** Makes a problem with no repair age and no forecast. */
  public AgeReplacement(
      Lifetime lifetime,
      double failureCost,
      double plannedCost,
      @Nullable Opportunities opportunities,
      @Nullable Age opportunityAge,
      @Nullable Age replacementAge,
      double discountRate,
      OnFailure onFailure) {
    this(
        lifetime,
        failureCost,
        plannedCost,
        opportunities,
        opportunityAge,
        replacementAge,
        discountRate,
        onFailure,
        null,
        null,
        null);
  }

  /** Starts a problem, which needs a lifetime and its two costs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this problem. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  @Override
  public List<Formulation<AgePolicy>> formulations() {
    return new Formulations(this).list();
  }

  /**
   * Returns the {@code grid} approximation at a chosen fineness, as a decision process and as its
   * linear program. Doubling the steps keeps every age of the grid, so the cost cannot rise.
   *
   * @param steps in each of the grid's two series of ages, from 1 to 100,000; {@link #formulations}
   *     uses 160
   */
  public List<Formulation<AgePolicy>> grid(int steps) {
    Require.that("steps", steps, steps >= 1 && steps <= 100_000, "from 1 to 100000");
    return new Formulations(this).grid(steps);
  }

  @Override
  public Evaluation evaluate(AgePolicy plan) {
    return new PlanEvaluation(this).evaluate(plan);
  }

  /** Returns what follows from a policy that breaks no rule. */
  public AgeFigures figures(AgePolicy plan) {
    return new PlanFigures(this, plan).figures();
  }

  @Override
  public Analysis analyse(AgePolicy plan) {
    return new PlanReport(this, plan).analysis();
  }

  @Override
  public String decision(AgePolicy plan) {
    return PlanSummary.decision(this, plan);
  }

  @Override
  public Summary summary(AgePolicy plan) {
    return PlanSummary.of(this, plan);
  }

  @Override
  public String objectiveName() {
    return discountRate > 0 ? "Equivalent cost a unit of time" : "Cost a unit of time";
  }

  @Override
  public Class<AgePolicy> planType() {
    return AgePolicy.class;
  }

  @Override
  public List<String> warnings() {
    return Validation.warnings(Terms.of(this));
  }

  /** Collects the fields by name. */
  public static final class Builder {
    private @Nullable Lifetime lifetime;
    private @Nullable Double failureCost;
    private @Nullable Double plannedCost;
    private @Nullable Opportunities opportunities;
    private @Nullable Age opportunityAge;
    private @Nullable Age replacementAge;
    private double discountRate;
    private OnFailure onFailure = OnFailure.REPLACE;
    private @Nullable Double repairCost;
    private @Nullable Age repairAge;
    private @Nullable Forecast forecast;

    private Builder() {}

    private Builder(AgeReplacement unit) {
      lifetime = unit.lifetime;
      failureCost = unit.failureCost;
      plannedCost = unit.plannedCost;
      opportunities = unit.opportunities;
      opportunityAge = unit.opportunityAge;
      replacementAge = unit.replacementAge;
      discountRate = unit.discountRate;
      onFailure = unit.onFailure;
      repairCost = unit.repairCost;
      repairAge = unit.repairAge;
      forecast = unit.forecast;
    }

    /** Sets the distribution of the age at which a new unit fails. */
    public Builder lifetime(Lifetime distribution) {
      lifetime = distribution;
      return this;
    }

    /** Sets the whole cost of a failure. */
    public Builder failureCost(double cost) {
      failureCost = cost;
      return this;
    }

    /** Sets the cost of replacing at the replacement age. */
    public Builder plannedCost(double cost) {
      plannedCost = cost;
      return this;
    }

    /** Adds chances to replace earlier. */
    public Builder opportunities(@Nullable Opportunities chances) {
      opportunities = chances;
      return this;
    }

    /** Fixes the age from which opportunities are taken; null leaves it to be optimised. */
    public Builder opportunityAge(@Nullable Age age) {
      opportunityAge = age;
      return this;
    }

    /** Fixes the age at which the unit is replaced in any case; null leaves it to be optimised. */
    public Builder replacementAge(@Nullable Age age) {
      replacementAge = age;
      return this;
    }

    /** Sets the continuous discount rate. */
    public Builder discountRate(double rate) {
      discountRate = rate;
      return this;
    }

    /** Sets what is done with a unit that fails. */
    public Builder onFailure(OnFailure action) {
      onFailure = action;
      return this;
    }

    /** Sets the cost of a repair, which only {@link OnFailure#REPAIR_THEN_REPLACE} takes. */
    public Builder repairCost(@Nullable Double cost) {
      repairCost = cost;
      return this;
    }

    /** Fixes the age before which a failure is repaired; null leaves it to be optimised. */
    public Builder repairAge(@Nullable Age age) {
      repairAge = age;
      return this;
    }

    /** Asks for a forecast among the figures. */
    public Builder forecast(@Nullable Forecast fleet) {
      forecast = fleet;
      return this;
    }

    /** Returns the problem, or throws {@link org.upkeep.InvalidInputException}. */
    public AgeReplacement build() {
      return new AgeReplacement(
          given("lifetime", lifetime),
          given("failureCost", failureCost),
          given("plannedCost", plannedCost),
          opportunities,
          opportunityAge,
          replacementAge,
          discountRate,
          onFailure,
          repairCost,
          repairAge,
          forecast);
    }
  }
}
