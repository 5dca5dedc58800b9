package org.upkeep.upgrade.internal.formulation;

import java.util.OptionalDouble;
import org.upkeep.upgrade.PerformanceUpgrade;

/** A search that shares no code with the formulations, by which their claims are checked. */
@FunctionalInterface
public interface SecondOpinion {
  /** Returns the lesser of the optimum and a ceiling, unless that is too much work. */
  OptionalDouble leastCost(PerformanceUpgrade problem, double ceiling);
}
