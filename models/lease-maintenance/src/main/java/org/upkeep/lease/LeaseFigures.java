package org.upkeep.lease;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Doc;

/**
 * What follows from a plan, and how it compares with others.
 *
 * @param visitCount the number of visits
 * @param expectedFailures the failures expected over the lease
 * @param failuresWithoutMaintenance the same, with the plan's upgrade and no visits
 * @param costPerFailure a repair, with both penalties
 * @param costs the cost by cause
 * @param intervals the stretches of the lease between visits
 * @param costByVisits the least cost with other numbers of visits, and the plan's upgrade
 * @param options repairs only, and what else the lease allows; the last of them is the plan itself
 * @param evenlySpaced the best schedule of visits at one interval, with the plan's upgrade; null if
 *     no such visit pays, or the best plan has more than 5,000 visits
 * @param costByUpgrade the least cost with other upgrades; null if there is no choice of them
 * @param penalisedFailures the failures expected beyond the allowance; null if there is none
 * @param optimalCost under a rule, the cost of the best plan of any kind; else null
 * @param gapToOptimum the fraction by which the plan costs more than that
 */
public record LeaseFigures(
    @Doc("The number of visits.") int visitCount,
    @Doc("The failures expected over the lease.") double expectedFailures,
    @Doc("The same, with the plan's upgrade and no visits.") double failuresWithoutMaintenance,
    @Doc("A repair, with both penalties.") double costPerFailure,
    @Doc("The cost by cause.") Costs costs,
    @Doc("The stretches of the lease between visits.") @Bulk List<Interval> intervals,
    @Doc("The least cost with other numbers of visits, and the plan's upgrade.")
        List<CostWithVisits> costByVisits,
    @Doc("Repairs only, and what else the lease allows. The last is the plan itself.")
        List<Option> options,
    @Doc("The best schedule of visits at one interval, with the plan's upgrade.")
        @Nullable EvenSchedule evenlySpaced,
    @Doc("The least cost with other upgrades.") @Nullable List<CostWithUpgrade> costByUpgrade,
    @Doc("The failures expected beyond the allowance.") @Nullable Double penalisedFailures,
    @Doc("Under a rule, the cost of the best plan of any kind.") @Nullable Double optimalCost,
    @Doc("The fraction by which the plan costs more than that.") @Nullable Double gapToOptimum) {

  /** Makes the figures of a lease with no allowance and no rule, without the cost by upgrade. */
  public LeaseFigures(
      int visitCount,
      double expectedFailures,
      double failuresWithoutMaintenance,
      double costPerFailure,
      Costs costs,
      List<Interval> intervals,
      List<CostWithVisits> costByVisits,
      List<Option> options,
      @Nullable EvenSchedule evenlySpaced) {
    this(
        visitCount,
        expectedFailures,
        failuresWithoutMaintenance,
        costPerFailure,
        costs,
        intervals,
        costByVisits,
        options,
        evenlySpaced,
        null,
        null,
        null,
        null);
  }

  /**
   * The expected cost by cause.
   *
   * @param repairs repairing failures
   * @param failurePenalties the penalty for each failure
   * @param lateRepairPenalties the penalty for slow repairs
   * @param visits the fixed cost of visits
   * @param reductions lowering the failure rate
   * @param upgrade the upgrade
   */
  public record Costs(
      @Doc("Repairing failures.") double repairs,
      @Doc("The penalty for each failure.") double failurePenalties,
      @Doc("The penalty for slow repairs.") double lateRepairPenalties,
      @Doc("The fixed cost of visits.") double visits,
      @Doc("Lowering the failure rate.") double reductions,
      @Doc("The upgrade.") double upgrade) {
    /** Returns the sum. */
    public double total() {
      return repairs + failurePenalties + lateRepairPenalties + visits + reductions + upgrade;
    }
  }

  /**
   * A stretch of the lease with no visit inside it.
   *
   * @param from the lease's start, or a visit
   * @param to the next visit, or the lease's end
   * @param failures the failures expected in it
   * @param failuresWithoutMaintenance the same, had there been no visits
   */
  public record Interval(
      @Doc("The lease's start, or a visit.") double from,
      @Doc("The next visit, or the lease's end.") double to,
      @Doc("The failures expected in it.") double failures,
      @Doc("The same, had there been no visits.") double failuresWithoutMaintenance) {}

  /**
   * The least cost with a given number of visits.
   *
   * @param visits the number of visits
   * @param cost the lease's expected cost when they are best placed
   */
  public record CostWithVisits(
      @Doc("The number of visits.") int visits,
      @Doc("The lease's expected cost when they are best placed.") double cost) {}

  /**
   * The least cost with a given upgrade.
   *
   * @param upgrade the amount taken off the age
   * @param visits the best number of visits with it
   * @param cost the lease's expected cost
   */
  public record CostWithUpgrade(
      @Doc("The amount taken off the age.") double upgrade,
      @Doc("The best number of visits with it.") int visits,
      @Doc("The lease's expected cost.") double cost) {}

  /** What a lessor may do besides repairing. */
  public enum Scope {
    /** Nothing. */
    REPAIRS_ONLY,
    /** Maintain. */
    MAINTENANCE_ONLY,
    /** Upgrade. */
    UPGRADE_ONLY,
    /** Upgrade and maintain. */
    BOTH
  }

  /**
   * A plan within a scope.
   *
   * @param scope what may be done
   * @param upgrade its upgrade
   * @param visits its number of visits
   * @param expectedFailures the failures expected under it
   * @param cost its expected cost
   */
  public record Option(
      @Doc("What may be done.") Scope scope,
      @Doc("Its upgrade.") double upgrade,
      @Doc("Its number of visits.") int visits,
      @Doc("The failures expected under it.") double expectedFailures,
      @Doc("Its expected cost.") double cost) {}

  /**
   * Visits at one interval, each removing all the rise in the failure rate.
   *
   * @param interval the time to the first visit, and between visits
   * @param visits the number of visits
   * @param cost the lease's expected cost
   */
  public record EvenSchedule(
      @Doc("The time to the first visit, and between visits.") double interval,
      @Doc("The number of visits.") int visits,
      @Doc("The lease's expected cost.") double cost) {}
}
