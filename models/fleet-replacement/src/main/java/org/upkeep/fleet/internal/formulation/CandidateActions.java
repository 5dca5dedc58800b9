package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.fleet.Cluster;
import org.upkeep.support.Tolerances;

/**
 * The actions that may be optimal for a fleet with no end. An action is left out only when a lower
 * bound on its cost, in which each asset pays just its share of every later charge, is above the
 * cost of a simple plan. That holds for any costs, so every optimal action is kept.
 */
final class CandidateActions {
  private final Costs costs;
  private final double size;
  private final double factor;
  private final Perpetuity sharing;
  private final Map<Long, Perpetuity> alone = new HashMap<>();

  CandidateActions(Costs costs, long size) {
    this.costs = costs;
    this.size = (double) size;
    this.factor = costs.discount(1);
    this.sharing = new Perpetuity(costs, costs.charge(0) / this.size);
  }

  /** Returns up to {@code most} sets of ages to replace. */
  List<BitSet> in(List<Cluster> fleet, int most) {
    double[] keepLoss = new double[fleet.size()];
    double[] replaceLoss = new double[fleet.size()];
    double least = 0;
    double magnitude = costs.charge(0);
    for (int k = 0; k < fleet.size(); k++) {
      int age = fleet.get(k).age();
      double count = (double) fleet.get(k).count();
      double keep =
          age < costs.maxAge()
              ? costs.keep(0, age) + factor * sharing.from(age + 1)
              : Double.POSITIVE_INFINITY;
      double replace = costs.replace(0, age) + factor * sharing.from(1);
      double better = Math.min(keep, replace);
      keepLoss[k] = count * (keep - better);
      replaceLoss[k] = count * (replace - better);
      least += count * better;
      magnitude += count * (Math.abs(better) + Math.abs(sharing.ofNew()) + costs.price(0));
    }
    double room = Math.min(eachAlone(fleet), merging(fleet)) - least + Tolerances.noise(magnitude);
    var subsets = new Subsets(fleet, keepLoss, replaceLoss, most);
    subsets.extend(0, room);
    return subsets.found;
  }

  /** Returns the cost when no cluster shares a charge. */
  private double eachAlone(List<Cluster> fleet) {
    double cost = 0;
    for (Cluster cluster : fleet) {
      Perpetuity own =
          alone.computeIfAbsent(
              cluster.count(), count -> new Perpetuity(costs, costs.charge(0) / (double) count));
      cost += (double) cluster.count() * own.from(cluster.age());
    }
    return cost;
  }

  /** Returns the least cost of keeping everything for a while, and then replacing everything. */
  private double merging(List<Cluster> fleet) {
    int oldest = fleet.get(fleet.size() - 1).age();
    double best = Double.POSITIVE_INFINITY;
    double paid = 0;
    double discount = 1;
    for (int wait = 0; oldest + wait <= costs.maxAge(); wait++) {
      double merged = size * sharing.ofNew();
      double kept = 0;
      for (Cluster cluster : fleet) {
        merged -= (double) cluster.count() * costs.salvage(0, cluster.age() + wait);
        kept += (double) cluster.count() * costs.keep(0, cluster.age() + wait);
      }
      best = Math.min(best, paid + discount * merged);
      paid += discount * kept;
      discount *= factor;
    }
    return best;
  }

  /** Lists the sets whose losses, with the charge unless the set is empty, fit in some room. */
  private final class Subsets {
    private final List<Cluster> fleet;
    private final double[] keepLoss;
    private final double[] replaceLoss;
    private final int most;
    private final BitSet replaced = new BitSet();
    private final List<BitSet> found = new ArrayList<>();

    Subsets(List<Cluster> fleet, double[] keepLoss, double[] replaceLoss, int most) {
      this.fleet = fleet;
      this.keepLoss = keepLoss;
      this.replaceLoss = replaceLoss;
      this.most = most;
    }

    void extend(int k, double room) {
      if (room < 0 || found.size() == most) {
        return;
      }
      if (k == fleet.size()) {
        found.add((BitSet) replaced.clone());
        return;
      }
      extend(k + 1, room - keepLoss[k]);
      double charge = replaced.isEmpty() ? costs.charge(0) : 0;
      replaced.set(fleet.get(k).age());
      extend(k + 1, room - replaceLoss[k] - charge);
      replaced.clear(fleet.get(k).age());
    }
  }
}
