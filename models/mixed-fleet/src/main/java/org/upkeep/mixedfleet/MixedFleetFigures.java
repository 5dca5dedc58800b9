package org.upkeep.mixedfleet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.fleet.Disposal;

/**
 * What follows from a plan.
 *
 * @param co2Total the emissions of all periods together
 * @param periods each period, and last the sale at the horizon
 * @param likeForLike what replacing each asset with its like at its maximum age would give, if that
 *     can be done
 * @param disposals when each starting asset that has an ID is sold
 */
public record MixedFleetFigures(
    double co2Total,
    List<Period> periods,
    @Nullable LikeForLike likeForLike,
    @Bulk List<Disposal> disposals) {
  /** Copies the lists. */
  public MixedFleetFigures {
    periods = List.copyOf(periods);
    disposals = List.copyOf(disposals);
  }

  /**
   * One period. Only its present value is discounted.
   *
   * @param period the period, from 0
   * @param operated the assets in service, by type
   * @param purchases paid for new assets, with charges and entry costs: what the budget caps
   * @param sales received for old ones
   * @param operating paid to operate the fleet, without the price of its emissions
   * @param co2 the emissions
   * @param co2Cost their price
   * @param presentValue the period's part of the objective
   */
  public record Period(
      int period,
      Map<String, Long> operated,
      double purchases,
      double sales,
      double operating,
      double co2,
      double co2Cost,
      double presentValue) {
    /** Copies the map, in its order. */
    public Period {
      operated = Collections.unmodifiableMap(new LinkedHashMap<>(operated));
    }

    /** Returns what is paid less what is received. */
    public double net() {
      return purchases - sales + operating + co2Cost;
    }
  }

  /**
   * The plan that a saving is measured against.
   *
   * @param cost its objective
   * @param co2Total its emissions
   * @param breaks the limits that it would break
   */
  public record LikeForLike(double cost, double co2Total, List<String> breaks) {
    /** Copies the list. */
    public LikeForLike {
      breaks = List.copyOf(breaks);
    }
  }
}
