package org.upkeep.age;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * Chances to replace a working unit, which come as a Poisson process.
 *
 * @param rate how many come in a unit of time
 * @param acceptProbability the share of them that can be used
 * @param cost the cost of replacing at one, or null for the planned cost
 */
public record Opportunities(
    @Doc("How many opportunities come in a unit of time.") double rate,
    @Doc("The share of them that can be used.") @Default("1") double acceptProbability,
    @Doc("The cost of replacing at an opportunity. Left out: plannedCost.") @Nullable Double cost) {

  /** Checks each field. */
  public Opportunities {
    Require.nonNegative("rate", rate);
    Require.probability("acceptProbability", acceptProbability);
    if (cost != null) {
      Require.nonNegative("cost", cost);
    }
  }

  /** Returns opportunities that can all be used, at the planned cost. */
  public static Opportunities atRate(double rate) {
    return new Opportunities(rate, 1, null);
  }

  /** Returns these opportunities, of which only a share can be used. */
  public Opportunities accepting(double probability) {
    return new Opportunities(rate, probability, cost);
  }

  /** Returns these opportunities with a cost of their own. */
  public Opportunities costing(double cost) {
    return new Opportunities(rate, acceptProbability, cost);
  }
}
