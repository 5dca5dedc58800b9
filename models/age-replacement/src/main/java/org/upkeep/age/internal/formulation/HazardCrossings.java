package org.upkeep.age.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Roots;

/** Solves h(t) = level. A hazard rises and then falls, so there are at most two solutions. */
final class HazardCrossings {
  private static final double FAR = 1e270;

  private final Lifetime lifetime;
  private final double peak;
  private final double pivot;

  HazardCrossings(Terms terms) {
    lifetime = terms.lifetime();
    peak = lifetime.hazardPeak();
    pivot = peak > 0 && Double.isFinite(peak) ? peak : terms.typicalAge();
  }

  /** Returns the ages at which the hazard passes through a level, in order. */
  List<Double> at(double level) {
    var ages = new ArrayList<Double>();
    double highest = lifetime.hazard(peak);
    if (lifetime.hazard(0) < level && level < highest) {
      crossing(level, 1).ifPresent(ages::add);
    }
    if (lifetime.hazard(Thresholds.NEVER) < level && level < highest) {
      crossing(level, -1).ifPresent(ages::add);
    }
    return ages;
  }

  /** Doubles or halves from the pivot to a bracket, on the side where the slope has this sign. */
  private OptionalDouble crossing(double level, int slope) {
    boolean above = lifetime.hazard(pivot) > level;
    double factor = above == (slope > 0) ? 0.5 : 2;
    for (double age = pivot; age > 1 / FAR && age < FAR; age *= factor) {
      double next = age * factor;
      if (lifetime.hazard(next) > level != above) {
        return OptionalDouble.of(
            Roots.between(
                t -> Math.atan2(lifetime.hazard(t) - level, level),
                Math.min(age, next),
                Math.max(age, next)));
      }
    }
    return OptionalDouble.empty();
  }
}
