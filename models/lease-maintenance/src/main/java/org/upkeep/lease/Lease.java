package org.upkeep.lease;

import static org.upkeep.support.Numbers.brief;
import static org.upkeep.support.Numbers.exact;
import static org.upkeep.support.Require.given;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.lease.internal.Appraisal;
import org.upkeep.lease.internal.Formulations;
import org.upkeep.lease.internal.PlanEvaluation;
import org.upkeep.lease.internal.PlanReport;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;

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
    @Doc("Visits are only at multiples of this. Left out: at any time.") @Nullable Double timeStep)
    implements Problem<LeasePlan> {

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
   * What it costs to take x off the age A: costScale · x / (1 − e^(−costRate · (A − x))).
   *
   * @param costScale the cost of a unit of age, for equipment that stays old
   * @param costRate the lower it is, the dearer it is to come close to new
   * @param levels the allowed x, besides 0; null for any x below the age
   */
  public record Upgrade(
      @Doc("Taking x off the age A costs costScale * x / (1 - exp(-costRate * (A - x))).")
          double costScale,
      @Doc("The lower it is, the dearer it is to come close to new.") double costRate,
      @Doc("The allowed amounts to take off the age, besides 0. Left out: any.")
          @Nullable List<Double> levels) {
    /** Refuses negative figures, and a free upgrade with no highest level. */
    public Upgrade {
      Require.nonNegative("costScale", costScale);
      Require.positive("costRate", costRate);
      if (levels == null) {
        Require.that(
            "costScale",
            costScale,
            costScale > 0,
            "above 0 when there are no levels: a free upgrade has no best size below the age");
      } else {
        levels = List.copyOf(levels);
        for (int i = 0; i < levels.size(); i++) {
          Require.nonNegative("levels[" + i + "]", levels.get(i));
        }
      }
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
    if (timeStep != null) {
      Require.positive("timeStep", timeStep);
    }
    double perFailure =
        repairCost
            + failurePenalty
            + (lateRepair == null
                ? 0
                : lateRepair.penaltyRate()
                    * lateRepair.repairTime().expectedExcess(lateRepair.limit()));
    double end = age + leaseLength;
    if (!(Math.max(1, perFailure) * (failures.cumulativeHazard(end) + end * failures.hazard(end))
        < 1e150)) {
      throw Require.invalid(
          "failures",
          "gives a cost too large to compute by the age "
              + brief(end)
              + "; check that it has the unit of time of leaseLength and age");
    }
    double youngest = youngest(age, upgrade);
    if (maintenance != null
        && maintenance.fixedCost() == 0
        && timeStep == null
        && perFailure * leaseLength > maintenance.costPerReduction()
        && failures.hazardPeak() > youngest
        && failures.hazard(youngest + leaseLength) > failures.hazard(youngest)) {
      throw Require.invalid(
          "maintenance.fixedCost",
          "is 0, so one more visit always pays and there is no finite optimum; give a fixed cost above 0, or a timeStep");
    }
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
    return new Appraisal(this, plan).figures();
  }

  @Override
  public List<Formulation<LeasePlan>> formulations() {
    return new Formulations(this).list();
  }

  @Override
  public Evaluation evaluate(LeasePlan plan) {
    return new PlanEvaluation(this, plan).evaluation();
  }

  @Override
  public Analysis analyse(LeasePlan plan) {
    return new PlanReport(this, plan).analysis();
  }

  /** Gives the upgrade's size only where it is one of a few levels, and so a choice of its own. */
  @Override
  public String decision(LeasePlan plan) {
    String visits =
        plan.visits().isEmpty() ? "no visits" : Numbers.count(plan.visits().size(), "visit");
    if (upgrade == null || plan.upgrade() == 0) {
      return visits;
    }
    return (upgrade.levels() == null ? "an upgrade" : "upgrade by " + brief(plan.upgrade()))
        + ", "
        + visits;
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
    var warnings = new ArrayList<String>();
    if (upgrade != null && age == 0) {
      warnings.add("upgrade has no effect, since the equipment is new; give its age");
    }
    if (timeStep != null && maintenance == null) {
      warnings.add("timeStep has no effect, since there is no maintenance");
    } else if (timeStep != null && timeStep >= leaseLength) {
      warnings.add("timeStep leaves no time for a visit within leaseLength");
    }
    return List.copyOf(warnings);
  }

  /** Returns the least age that an upgrade can give, having checked its levels. */
  private static double youngest(double age, @Nullable Upgrade upgrade) {
    if (upgrade == null) {
      return age;
    }
    List<Double> levels = upgrade.levels();
    if (levels == null) {
      return 0;
    }
    for (int i = 0; i < levels.size(); i++) {
      double level = levels.get(i);
      Require.that(
          "upgrade.levels[" + i + "]",
          level,
          level == 0 || level < age,
          "below the age, " + exact(age));
    }
    return age - levels.stream().reduce(0.0, Math::max);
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
          timeStep);
    }
  }
}
