package org.upkeep.age;

import java.util.List;
import org.upkeep.age.internal.forecast.AgeRegister;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.support.Require;

/**
 * Asks what the policy brings to a fleet, period by period. It does not change the policy.
 *
 * @param ages each unit's age today, in the lifetime's unit of time
 * @param periods how many periods to forecast
 * @param periodLength the length of one, in the same unit
 */
public record Forecast(
    @Doc("Each unit's age today, or an asset register.") @FromTable(AgeRegister.class)
        List<Double> ages,
    @Doc("How many periods to forecast.") int periods,
    @Doc("The length of a period, in the lifetime's unit of time.") double periodLength) {

  /** Checks each field. */
  public Forecast {
    ages = Require.nonEmpty("ages", ages);
    for (int i = 0; i < ages.size(); i++) {
      Require.amount("ages[" + i + "]", ages.get(i));
    }
    Require.that("periods", periods, periods >= 1 && periods <= 10_000, "from 1 to 10000");
    Require.that(
        "periodLength",
        periodLength,
        periodLength >= 1e-100 && periodLength <= 1e100,
        "above 0, from 1e-100 to 1e100");
  }

  /**
   * The units of one age.
   *
   * @param age their age today
   * @param count how many there are
   * @param timeToReplacement the time until each reaches the replacement age; 0 if it is past it
   * @param failureProbability the chance that each fails before it is replaced for another reason
   */
  public record Units(double age, int count, Age timeToReplacement, double failureProbability) {}

  /**
   * What is expected of the whole fleet in one period, which holds its start but not its end.
   *
   * @param period its number, from 1
   * @param failures the failures, whether repaired or replaced
   * @param replacements the replacements of working units, planned or at an opportunity
   * @param cost what they all cost, not discounted
   */
  public record Period(int period, double failures, double replacements, double cost) {}
}
