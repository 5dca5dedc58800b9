package org.upkeep.fleet.internal.evaluation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.support.Numbers;

/** Assets and periods in words. */
public final class Phrases {
  private static final int MOST_LISTED = 12;

  private Phrases() {}

  /** Returns "10 of age 3, 5 of age 6". */
  public static String assets(List<Cluster> clusters) {
    return clusters.stream()
        .map(cluster -> Numbers.grouped((double) cluster.count()) + " of age " + cluster.age())
        .collect(joining(", "));
  }

  public static String sales(List<Sale> sales) {
    return assets(sales.stream().map(sale -> new Cluster(sale.age(), sale.count())).toList());
  }

  /** Returns "period 3" or "periods 3 to 5". */
  public static String span(int first, int last) {
    return first == last ? "period " + first : "periods " + first + " to " + last;
  }

  /** Returns "period 3" or "periods 0, 1 and 4", with a count in place of a long tail. */
  public static String periods(List<Integer> periods) {
    int last = periods.size() - 1;
    if (last == 0) {
      return "period " + periods.get(0);
    }
    int listed = Math.min(last, MOST_LISTED);
    return "periods "
        + periods.stream().limit(listed).map(String::valueOf).collect(joining(", "))
        + " and "
        + (listed == last ? periods.get(last).toString() : (last + 1 - listed) + " more");
  }
}
