package org.upkeep.lease.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.upkeep.lease.Lease;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/**
 * The grid that stands in for what a lease leaves continuous.
 *
 * @param levels the upgrade levels
 * @param leastSteps the fewest steps of time
 * @param stepsPerVisit the steps for each visit that is likely to pay
 * @param arcs about the most arcs to spend on those steps
 * @param bytesPerArc the heap that an arc takes
 */
record Mesh(int levels, int leastSteps, int stepsPerVisit, double arcs, int bytesPerArc) {
  /** For a dynamic program, which can afford a much finer grid than a linear model. */
  static final Mesh FINE = new Mesh(40, 200, 32, 3e6, 60);

  static final Mesh COARSE = new Mesh(10, 24, 4, 1e5, 600);

  /** Returns a network for each upgrade level, in rising order. */
  List<VisitNetwork> networks(Terms terms, boolean pruned) {
    List<Double> upgrades = terms.levels(levels);
    var networks = new ArrayList<VisitNetwork>();
    double listed = 0;
    for (double upgrade : upgrades) {
      var network =
          new VisitNetwork(
              new Level(terms, upgrade), level -> step(level, arcs / upgrades.size()), pruned);
      listed += network.arcs();
      Heap.require(
          "a network of " + Numbers.grouped(listed) + " arcs or more", listed * bytesPerArc);
      networks.add(network);
    }
    return networks;
  }

  /** With m steps for each of k visits, pruning leaves about 2 k m² arcs. */
  private double step(Level level, double room) {
    Lease lease = level.terms.lease;
    if (lease.timeStep() != null || level.rise.end() == 0) {
      return Objects.requireNonNullElse(lease.timeStep(), lease.leaseLength());
    }
    double visits =
        Math.max(1, Math.min(room, FreeScheduler.estimate(level.rise, level.terms.price())));
    double perVisit = Math.min(stepsPerVisit, Math.sqrt(room / (2 * visits)));
    return level.rise.end() / Math.max(leastSteps, Math.ceil(visits * perVisit));
  }
}
