package org.upkeep.upgrade.internal.formulation;

import java.util.List;
import java.util.TreeMap;

/** The labels that no other matches in both cost and reach. Their costs rise with their reach. */
final class Frontier {
  private final TreeMap<Integer, Label> byReach = new TreeMap<>();

  void offer(Label label) {
    if (label.cost >= cost(label.reach)) {
      return;
    }
    byReach.put(label.reach, label);
    for (var shorter = byReach.lowerEntry(label.reach);
        shorter != null && shorter.getValue().cost >= label.cost;
        shorter = byReach.lowerEntry(label.reach)) {
      byReach.remove(shorter.getKey());
    }
  }

  /** Returns the least cost of lasting this many steps, or infinity. */
  double cost(int steps) {
    var cheapest = byReach.ceilingEntry(steps);
    return cheapest == null ? Double.POSITIVE_INFINITY : cheapest.getValue().cost;
  }

  /** Returns the labels, in order of reach. */
  List<Label> labels() {
    return List.copyOf(byReach.values());
  }
}
