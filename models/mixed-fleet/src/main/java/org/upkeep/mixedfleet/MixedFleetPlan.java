package org.upkeep.mixedfleet;

import java.util.List;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fleet.FleetPlan.Sale;

/**
 * What to sell and buy, and when. The sale of the whole fleet at the horizon is not listed.
 *
 * @param trades one for each period and type in which anything is sold or bought
 */
public record MixedFleetPlan(
    @Doc("One for each period and type in which anything is sold or bought.") List<Trade> trades) {
  /** Copies the trades. */
  public MixedFleetPlan {
    trades = List.copyOf(trades);
  }

  /**
   * What is done with one type at the start of one period.
   *
   * @param period the period, from 0
   * @param type the type's name
   * @param sell the assets sold, by age
   * @param buy how many new assets are bought
   */
  public record Trade(
      @Doc("The period, from 0.") int period,
      @Doc("The type's name.") String type,
      @Doc("The assets sold at the period's start, by age.") @Default("[]") List<Sale> sell,
      @Doc("How many new assets are bought.") @Default("0") long buy) {
    /** Copies the sales. */
    public Trade {
      sell = List.copyOf(sell);
    }

    /** Returns how many assets are sold, of all ages. */
    public long sold() {
      return sell.stream().mapToLong(Sale::count).sum();
    }
  }
}
