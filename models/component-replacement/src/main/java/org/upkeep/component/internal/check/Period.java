package org.upkeep.component.internal.check;

import java.util.List;
import java.util.Objects;
import org.upkeep.component.BundleFactor;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.StateSpace;

/** What one period costs, emits and performs, given the levels and the set that is replaced. */
public final class Period {
  private final ComponentReplacement system;
  private final Component[] components;
  private final int[] limits;
  private final double[][] operating;

  /** By component and level, its part of the mean performance; empty if that is not defined. */
  private final double[][] performance;

  public Period(ComponentReplacement system) {
    this.system = system;
    this.components = system.components().toArray(new Component[0]);
    this.limits = new int[components.length];
    this.operating = new double[components.length][];
    double weights = 0;
    boolean rated = true;
    for (int i = 0; i < components.length; i++) {
      limits[i] = system.wearLimitOf(i);
      operating[i] = new double[limits[i]];
      List<Double> costs = components[i].operatingCost();
      for (int level = 0; costs != null && level < limits[i]; level++) {
        operating[i][level] = costs.get(level);
      }
      weights += components[i].weight();
      rated &= components[i].decayRate() != null;
    }
    this.performance = new double[rated && weights > 0 ? components.length : 0][];
    for (int i = 0; i < performance.length; i++) {
      double rate = Objects.requireNonNull(components[i].decayRate());
      performance[i] = new double[limits[i]];
      for (int level = 0; level < limits[i]; level++) {
        performance[i][level] = Math.exp(-rate * level) * components[i].weight() / weights;
      }
    }
  }

  /** Returns the cost, for a set that holds all that is at its limit. */
  double cost(int[] levels, int set) {
    double prices = 0;
    double others = set == 0 ? 0 : system.setupCost();
    for (int i = 0; i < components.length; i++) {
      if (StateSpace.contains(set, i)) {
        prices += components[i].price();
        others += system.co2Price() * components[i].co2() + operating[i][0];
        others += levels[i] == limits[i] ? components[i].limitCost() : 0;
      } else {
        others += operating[i][levels[i]];
      }
    }
    return factor(system, Integer.bitCount(set)) * prices + others;
  }

  static double factor(ComponentReplacement system, int replaced) {
    BundleFactor bundle = system.bundleFactor();
    boolean all = replaced == system.components().size();
    double several =
        all ? Objects.requireNonNullElse(bundle.full(), bundle.partial()) : bundle.partial();
    return replaced > 1 ? several : 1;
  }

  double co2(int set) {
    double sum = 0;
    for (int i = 0; i < components.length; i++) {
      sum += StateSpace.contains(set, i) ? components[i].co2() : 0;
    }
    return sum;
  }

  boolean hasPerformance() {
    return performance.length > 0;
  }

  /** Returns the mean performance after the decision, or 0 if it is not defined. */
  double performance(int[] levels, int set) {
    double mean = 0;
    for (int i = 0; i < performance.length; i++) {
      mean += performance[i][StateSpace.contains(set, i) ? 0 : levels[i]];
    }
    return mean;
  }
}
