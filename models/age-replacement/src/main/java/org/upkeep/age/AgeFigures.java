package org.upkeep.age;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.lifetime.Lifetime;

/**
 * What follows from a policy. A figure that would be infinite is null.
 *
 * @param costByCause the cost a unit of time, split by cause
 * @param runToFailureCost the cost a unit of time of never replacing a working unit
 * @param saving the share of that cost which the policy saves; negative if the policy costs more
 * @param meanCycleLength the mean time from one replacement to the next, not discounted
 * @param eventsPerCycle the expected events in that time, not discounted
 * @param replacementAgeRange the replacement ages around the best policy's that cost within 1% of
 *     it, or null if the problem fixes that age
 * @param opportunityAgeRange the same for the opportunity age, or null if it is fixed or moot
 * @param reasonForNever why no replacement age pays, when the policy and the best one have none
 * @param fittedLifetime the lifetime, if it was fitted to failure records
 * @param repairAgeRange the repair ages that cost within 1% of the best, or null if there is no
 *     choice
 * @param replaceOnlyCost with a choice of repair age, the least cost of replacing every failure
 * @param repairOnlyCost the same for repairing every failure
 * @param units with a forecast, what awaits the units of each age
 * @param forecast with a forecast, what is expected in each period
 */
public record AgeFigures(
    ByCause costByCause,
    @Nullable Double runToFailureCost,
    @Nullable Double saving,
    @Nullable Double meanCycleLength,
    @Nullable ByCause eventsPerCycle,
    @Nullable Range replacementAgeRange,
    @Nullable Range opportunityAgeRange,
    @Nullable String reasonForNever,
    @Nullable Lifetime fittedLifetime,
    @Nullable Range repairAgeRange,
    @Nullable Double replaceOnlyCost,
    @Nullable Double repairOnlyCost,
    @Bulk @Nullable List<Forecast.Units> units,
    @Nullable List<Forecast.Period> forecast) {

  /** Makes the figures of a problem with no repair age and no forecast. */
  public AgeFigures(
      ByCause costByCause,
      @Nullable Double runToFailureCost,
      @Nullable Double saving,
      @Nullable Double meanCycleLength,
      @Nullable ByCause eventsPerCycle,
      @Nullable Range replacementAgeRange,
      @Nullable Range opportunityAgeRange,
      @Nullable String reasonForNever,
      @Nullable Lifetime fittedLifetime) {
    this(
        costByCause,
        runToFailureCost,
        saving,
        meanCycleLength,
        eventsPerCycle,
        replacementAgeRange,
        opportunityAgeRange,
        reasonForNever,
        fittedLifetime,
        null,
        null,
        null,
        null,
        null);
  }

  /**
   * An amount for each kind of event.
   *
   * @param failure for failures
   * @param opportunity for replacements at an opportunity
   * @param planned for replacements at the replacement age
   * @param repair under repair-then-replace, for the failures that are repaired, which {@code
   *     failure} then leaves out; else null
   */
  public record ByCause(
      double failure, double opportunity, double planned, @Nullable Double repair) {
    /** Makes the amounts of a problem with no repair age. */
    public ByCause(double failure, double opportunity, double planned) {
      this(failure, opportunity, planned, null);
    }

    /** Returns the sum. */
    public double total() {
      return failure + opportunity + planned + (repair == null ? 0 : repair);
    }
  }

  /**
   * An interval of ages.
   *
   * @param from the lowest
   * @param to the highest, which is never if there is no end
   */
  public record Range(Age from, Age to) {}
}
