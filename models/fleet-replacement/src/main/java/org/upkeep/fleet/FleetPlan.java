package org.upkeep.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;

/**
 * What to sell and buy, and when. The sale of the whole fleet at the horizon is not listed.
 *
 * @param trades the periods in which anything is sold or bought
 * @param cycle with no end, the last periods of the plan, whose trades then repeat for ever
 */
public record FleetPlan(
    @Doc("The periods in which anything is sold or bought.") List<Trade> trades,
    @Doc("For an infinite horizon: the periods whose trades repeat for ever.")
        @Nullable Cycle cycle) {
  /** Copies the trades. */
  public FleetPlan {
    trades = List.copyOf(trades);
  }

  /**
   * What is done at the start of one period.
   *
   * @param period the period, from 0
   * @param sell the assets sold, by age
   * @param buy how many new assets are bought
   */
  public record Trade(
      @Doc("The period, from 0.") int period,
      @Doc("The assets sold at its start, by age.") @Default("[]") List<Sale> sell,
      @Doc("How many new assets are bought.") @Default("0") long buy) {
    /** Copies the sales. */
    public Trade {
      sell = List.copyOf(sell);
    }
  }

  /**
   * Assets of one age that are sold together.
   *
   * @param age their age when they are sold
   * @param count how many are sold
   */
  public record Sale(
      @Doc("Their age when they are sold.") int age, @Doc("How many are sold.") long count) {}

  /**
   * Periods that leave the fleet as they found it.
   *
   * @param start the first of them
   * @param length how many there are
   */
  public record Cycle(
      @Doc("The first period of the cycle.") int start,
      @Doc("How many periods the cycle lasts.") int length) {}
}
