package org.upkeep.fleet.internal.evaluation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan.Sale;
import org.upkeep.support.Numbers;

/** Assets in words. */
public final class Phrases {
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
}
