package org.upkeep.component.internal.formulation.kernel;

import java.util.Objects;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;

/** The performance floor, as the formulations apply it. */
public final class Floor {
  /** A decision that meets the floor but for rounding meets it. */
  private static final double ROUNDING = 1e-12;

  private final ComponentReplacement system;
  private final double totalWeight;

  public Floor(ComponentReplacement system) {
    this.system = system;
    double total = 0;
    for (Component component : system.components()) {
      total += component.weight();
    }
    this.totalWeight = total;
  }

  /** Returns the least sum of shares that a decision may leave. */
  public static double least(ComponentReplacement system) {
    return Objects.requireNonNullElse(system.minPerformance(), 0.0) - ROUNDING;
  }

  /** Returns what a component at this level adds to the mean performance, or 0 with no floor. */
  public double share(int i, int level) {
    Component component = system.components().get(i);
    Double rate = component.decayRate();
    return rate == null || system.minPerformance() == null
        ? 0
        : component.weight() / totalWeight * Math.exp(-rate * level);
  }
}
