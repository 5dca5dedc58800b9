package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.Size;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Trades;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Encoding;

/**
 * The formulation {@code clusters}: a path of replacement times for each starting cluster, tied to
 * the order period by period. Every variable is binary, and counts appear only in the objective. It
 * has O(clusters * periods * ages) columns. A cluster is known by its starting age.
 */
final class ClusterModel {
  private final Costs costs;
  private final int periods;

  private final ModelBuilder model = LinearModel.builder("clusters");
  private final Variables order;
  private final List<Replacement> replacements = new ArrayList<>();
  private final Sum cost = new Sum();

  private record Replacement(int period, int age, long count, Variable chosen) {}

  private ClusterModel(FleetReplacement problem) {
    this.periods = Fleets.periods(problem);
    this.costs = new Costs(problem, periods);
    this.order = model.binaries("order", periods);
  }

  static Encoding<Point, FleetPlan> encode(FleetReplacement problem) {
    return new ClusterModel(problem).build(Fleets.clusters(problem));
  }

  static Size estimate(FleetReplacement problem) {
    long periods = Fleets.periods(problem);
    long clusters = Fleets.clusters(problem).size();
    long longest = Math.min(problem.maxAge(), periods);
    long arcs = clusters * (longest * (periods + 1) - longest * (longest - 1) / 2);
    return new Size(clusters * (2 * periods + 1), arcs + periods, 3 * arcs, arcs + periods);
  }

  private Encoding<Point, FleetPlan> build(List<Cluster> clusters) {
    for (int t = 0; t < periods; t++) {
      cost.add(costs.charge(t), order.at(t));
    }
    clusters.forEach(this::requirePath);
    model.minimize(cost);
    describe();
    return new Encoding<>(model.build(), this::decode);
  }

  private void requirePath(Cluster cluster) {
    List<Sum> sold = Stream.generate(Sum::new).limit(periods + 1L).toList();
    model.require("start", cluster.age(), spells(cluster, 0, false, sold).equalTo(1));
    for (int t = 0; t < periods; t++) {
      Sum bought = spells(cluster, t, true, sold);
      model.require("replaced", cluster.age(), t, bought.equalTo(sold.get(t)));
      model.require("ordered", cluster.age(), t, bought.atMost(order.at(t)));
    }
  }

  /**
   * Adds a variable for each time until which a cluster can be held, and returns their sum.
   *
   * @param bought whether its assets are bought at {@code from}, or are those it started with
   * @param sold by time, the spells that end then
   */
  private Sum spells(Cluster cluster, int from, boolean bought, List<Sum> sold) {
    var spells = new Sum();
    double paid = bought ? costs.price(from) : 0;
    int age = bought ? 0 : cluster.age();
    for (int until = from; ; until++, age++) {
      if (until > from || !bought) {
        Variable spell =
            bought
                ? model.binary("life", cluster.age(), from, until)
                : model.binary("keep", cluster.age(), until);
        cost.add((double) cluster.count() * (paid - costs.salvage(until, age)), spell);
        spells.add(spell);
        sold.get(until).add(spell);
        replacements.add(new Replacement(until, age, cluster.count(), spell));
      }
      if (until == periods || age == costs.maxAge()) {
        return spells;
      }
      paid += costs.operating(until, age);
    }
  }

  private void describe() {
    model.describe("order", "whether to order in period {0}");
    model.describe("keep", "whether the cluster that starts at age {0} is first sold at time {1}");
    model.describe(
        "life", "whether the cluster that starts at age {0} is bought at {1} and sold at {2}");
    model.describe("start", "the first sale of the cluster that starts at age {0}");
    model.describe("replaced", "the size in period {1} of the cluster that starts at age {0}");
    model.describe("ordered", "the order in period {1} for the cluster that starts at age {0}");
  }

  private FleetPlan decode(Point point) {
    var trades = new Trades();
    for (Replacement each : replacements) {
      if (each.period() < periods && point.value(each.chosen()) > 0.5) {
        trades.replace(each.period(), each.age(), each.count());
      }
    }
    return trades.plan(null);
  }
}
