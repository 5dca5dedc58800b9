package org.upkeep.lease;

import static org.upkeep.support.Require.given;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.lease.internal.Validation;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.lease.internal.formulation.Formulations;
import org.upkeep.lease.internal.report.PlanFigures;
import org.upkeep.lease.internal.report.PlanReport;
import org.upkeep.lease.internal.report.PlanSummary;
import org.upkeep.lifetime.Bootstrap;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * Equipment on lease: how far to upgrade it first, and when to maintain it and by how much, at the
 * least expected cost to the lessor. After Jaturonnatee, <i>Optimal preventive maintenance of
 * leased equipment</i> (2004).
 *
 * <p>Failures are minimally repaired, so they come at the hazard rate of the equipment's age. An
 * upgrade makes it younger. A visit lowers the rate for good, but so that it is never, then or
 * later, below the rate at the lease's start.
 *
 * <pre>{@code
 * var lease =
 *     Lease.builder()
 *         .leaseLength(5)
 *         .failures(new Weibull(2, 1))
 *         .repairCost(100)
 *         .maintenance(100, 50)
 *         .build();
 * }</pre>
 *
 * @param leaseLength how long the lease runs
 * @param age the equipment's age before any upgrade
 * @param failures the distribution whose hazard is the failure rate
 * @param repairCost what each failure costs to repair
 * @param failurePenalty what the lessee is paid for each failure
 * @param lateRepair the penalty for slow repairs, or null
 * @param maintenance what a visit costs, or null for no maintenance
 * @param upgrade what an upgrade costs, or null for none
 * @param timeStep visits are only at multiples of this; null for any time
 * @param failureAllowance the failures on which no {@code failurePenalty} is paid
 * @param rule the kind of schedule to keep to, or null for the optimum
 */
public record Lease(
    @Doc("How long the lease runs.") double leaseLength,
    @Doc("The equipment's age before any upgrade.") @Default("0") double age,
    @Doc("The distribution whose hazard is the failure rate.") Lifetime failures,
    @Doc("What each failure costs to repair.") double repairCost,
    @Doc("What the lessee is paid for each failure.") @Default("0") double failurePenalty,
    @Doc("The penalty for slow repairs.") @Nullable LateRepair lateRepair,
    @Doc("What a visit costs. Left out: no maintenance.") @Nullable Maintenance maintenance,
    @Doc("What an upgrade costs. Left out: no upgrade.") @Nullable Upgrade upgrade,
    @Doc("Visits are only at multiples of this. Left out: at any time.") @Nullable Double timeStep,
    @Doc("failurePenalty is paid only on the failures beyond this many.") @Default("0")
        int failureAllowance,
    @Doc("A simple kind of schedule, in place of the optimum.") @Nullable Rule rule)
    implements Problem<LeasePlan>, Bootstrap.Adaptable<LeasePlan> {

  /**
   * A penalty for the time by which a repair overruns.
   *
   * @param limit the time allowed for a repair
   * @param penaltyRate the penalty for each unit of time beyond it
   * @param repairTime how long a repair takes, in the limit's own unit
   */
  public record LateRepair(
      @Doc("The time allowed for a repair.") double limit,
      @Doc("The penalty for each unit of time beyond the limit.") double penaltyRate,
      @Doc("How long a repair takes, in the limit's own unit.") Lifetime repairTime) {
    /** Refuses negative figures, and a repair time with no finite mean. */
    public LateRepair {
      Require.nonNegative("limit", limit);
      Require.nonNegative("penaltyRate", penaltyRate);
      if (!Double.isFinite(repairTime.expectedExcess(limit))) {
        throw Require.invalid(
            "repairTime", "has a mean too large to compute; check its parameters");
      }
    }
  }

  /**
   * What a visit costs.
   *
   * @param fixedCost the cost of any visit
   * @param costPerReduction the cost of each unit by which it lowers the failure rate
   */
  public record Maintenance(
      @Doc("The cost of any visit.") double fixedCost,
      @Doc("The cost of each unit by which a visit lowers the failure rate.")
          double costPerReduction) {
    /** Refuses negative costs. */
    public Maintenance {
      Require.nonNegative("fixedCost", fixedCost);
      Require.nonNegative("costPerReduction", costPerReduction);
    }
  }

  /**
   * What it costs to take x off the age A: costScale · x / (1 − e^(−costRate · (A − x))). At most
   * one of the last three fields is given; with none, any x below the age is allowed.
   *
   * @param costScale the cost of a unit of age, for equipment that stays old
   * @param costRate the lower it is, the dearer it is to come close to new
   * @param levels the allowed x, besides 0
   * @param amount the one x, which is then no choice
   * @param fractions the allowed x as fractions of the age, besides 0
   */
  public record Upgrade(
      @Doc("Taking x off the age A costs costScale * x / (1 - exp(-costRate * (A - x))).")
          double costScale,
      @Doc("The lower it is, the dearer it is to come close to new.") double costRate,
      @Doc("The allowed amounts to take off the age, besides 0. Left out: any.")
          @Nullable List<Double> levels,
      @Doc("Fixes the amount taken off the age, in place of levels.") @Nullable Double amount,
      @Doc("The levels as fractions of the age, in place of levels.")
          @Nullable List<Double> fractions) {
    /** Refuses negative figures, and a free upgrade with no highest level. */
    public Upgrade {
      levels = levels == null ? null : List.copyOf(levels);
      fractions = fractions == null ? null : List.copyOf(fractions);
      Require.nonNegative("costScale", costScale);
      Require.positive("costRate", costRate);
      Validation.requireSizes(costScale, levels, amount, fractions);
    }

    /** Makes an upgrade by one of the levels, or by any amount if they are null. */
    public Upgrade(double costScale, double costRate, @Nullable List<Double> levels) {
      this(costScale, costRate, levels, null, null);
    }

    /** Returns this upgrade, fixed at an amount. */
    public Upgrade fixedAt(double size) {
      return new Upgrade(costScale, costRate, null, size, null);
    }
  }

  /** Refuses a lease that has no finite optimum, or whose cost is beyond computing. */
  public Lease {
    Require.positive("leaseLength", leaseLength);
    Require.nonNegative("age", age);
    Require.that(
        "age", age, age <= 1e9 * leaseLength, "at most 1e9 times leaseLength; check their units");
    Require.nonNegative("repairCost", repairCost);
    Require.nonNegative("failurePenalty", failurePenalty);
    Require.that(
        "failureAllowance",
        failureAllowance,
        failureAllowance >= 0 && failureAllowance <= 1_000_000,
        "from 0 to 1000000");
    if (timeStep != null) {
      Require.positive("timeStep", timeStep);
    }
    double perFailure = Validation.dearestFailure(repairCost, failurePenalty, lateRepair);
    Validation.requireComputable(failures, perFailure, age + leaseLength);
    double youngest = Validation.youngest(age, upgrade);
    if (maintenance != null && timeStep == null) {
      Validation.requireFinitelyManyVisits(
          maintenance, failures, perFailure, youngest, leaseLength);
    }
  }

  /** Makes a lease with no allowance and no rule. */
  public Lease(
      double leaseLength,
      double age,
      Lifetime failures,
      double repairCost,
      double failurePenalty,
      @Nullable LateRepair lateRepair,
      @Nullable Maintenance maintenance,
      @Nullable Upgrade upgrade,
      @Nullable Double timeStep) {
    this(
        leaseLength,
        age,
        failures,
        repairCost,
        failurePenalty,
        lateRepair,
        maintenance,
        upgrade,
        timeStep,
        0,
        null);
  }

  /** Starts a lease, which needs a length, a distribution of failures and a repair cost. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this lease. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns what follows from a plan that breaks no rule, and how it compares with others. */
  public LeaseFigures figures(LeasePlan plan) {
    return new PlanFigures(this, plan).figures();
  }

  @Override
  public List<Formulation<LeasePlan>> formulations() {
    return new Formulations(this).list();
  }

  @Override
  public Evaluation evaluate(LeasePlan plan) {
    return new PlanEvaluation(this, plan).evaluation();
  }

  /**
   * Keeps the upgrade and the visits' times. Each visit removes all the rise in the rate that it
   * may.
   */
  @Override
  public LeasePlan adapt(LeasePlan plan) {
    var priced = new PlanEvaluation(this, plan);
    var visits = new ArrayList<LeasePlan.Visit>();
    double removed = 0;
    for (LeasePlan.Visit visit : priced.visits()) {
      double least = Math.min(priced.rate(visit.time()), priced.rate(leaseLength));
      double room = Math.max(0, least - priced.rate(0) - removed);
      visits.add(new LeasePlan.Visit(visit.time(), room));
      removed += room;
    }
    return new LeasePlan(plan.upgrade(), visits);
  }

  @Override
  public Analysis analyse(LeasePlan plan) {
    return new PlanReport(this, plan).analysis();
  }

  @Override
  public String decision(LeasePlan plan) {
    return PlanSummary.decision(this, plan);
  }

  @Override
  public Summary summary(LeasePlan plan) {
    return PlanSummary.of(this, plan);
  }

  @Override
  public String objectiveName() {
    return "Expected cost of the lease";
  }

  @Override
  public Class<LeasePlan> planType() {
    return LeasePlan.class;
  }

  @Override
  public List<String> warnings() {
    return Validation.warnings(this);
  }

  /** Gathers a lease's fields; each method sets the field of the same name. */
  public static final class Builder {
    private @Nullable Double leaseLength;
    private @Nullable Lifetime failures;
    private @Nullable Double repairCost;
    private double age;
    private double failurePenalty;
    private @Nullable LateRepair lateRepair;
    private @Nullable Maintenance maintenance;
    private @Nullable Upgrade upgrade;
    private @Nullable Double timeStep;
    private int failureAllowance;
    private @Nullable Rule rule;

    private Builder() {}

    private Builder(Lease lease) {
      leaseLength = lease.leaseLength;
      age = lease.age;
      failures = lease.failures;
      repairCost = lease.repairCost;
      failurePenalty = lease.failurePenalty;
      lateRepair = lease.lateRepair;
      maintenance = lease.maintenance;
      upgrade = lease.upgrade;
      timeStep = lease.timeStep;
      failureAllowance = lease.failureAllowance;
      rule = lease.rule;
    }

    public Builder leaseLength(double leaseLength) {
      this.leaseLength = leaseLength;
      return this;
    }

    public Builder failures(Lifetime failures) {
      this.failures = failures;
      return this;
    }

    public Builder repairCost(double repairCost) {
      this.repairCost = repairCost;
      return this;
    }

    public Builder age(double age) {
      this.age = age;
      return this;
    }

    public Builder failurePenalty(double failurePenalty) {
      this.failurePenalty = failurePenalty;
      return this;
    }

    public Builder lateRepair(double limit, double penaltyRate, Lifetime repairTime) {
      this.lateRepair = new LateRepair(limit, penaltyRate, repairTime);
      return this;
    }

    public Builder maintenance(double fixedCost, double costPerReduction) {
      this.maintenance = new Maintenance(fixedCost, costPerReduction);
      return this;
    }

    /** Sets what a visit costs; null for no maintenance. */
    public Builder maintenance(@Nullable Maintenance maintenance) {
      this.maintenance = maintenance;
      return this;
    }

    /** Sets the upgrade in full; null for none. */
    public Builder upgrade(@Nullable Upgrade upgrade) {
      this.upgrade = upgrade;
      return this;
    }

    /** Allows an upgrade of any size below the age. */
    public Builder upgrade(double costScale, double costRate) {
      this.upgrade = new Upgrade(costScale, costRate, null);
      return this;
    }

    /** Allows an upgrade by one of the levels. */
    public Builder upgrade(double costScale, double costRate, List<Double> levels) {
      this.upgrade = new Upgrade(costScale, costRate, levels);
      return this;
    }

    public Builder timeStep(double timeStep) {
      this.timeStep = timeStep;
      return this;
    }

    public Builder failureAllowance(int failureAllowance) {
      this.failureAllowance = failureAllowance;
      return this;
    }

    /** Sets the kind of schedule to keep to; null for the optimum. */
    public Builder rule(@Nullable Rule rule) {
      this.rule = rule;
      return this;
    }

    /** Returns the lease, or throws {@link org.upkeep.InvalidInputException}. */
    public Lease build() {
      return new Lease(
          given("leaseLength", leaseLength),
          age,
          given("failures", failures),
          given("repairCost", repairCost),
          failurePenalty,
          lateRepair,
          maintenance,
          upgrade,
          timeStep,
          failureAllowance,
          rule);
    }
  }
}
