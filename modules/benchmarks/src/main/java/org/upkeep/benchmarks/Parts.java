package org.upkeep.benchmarks;

import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.support.Tolerances;

/** The family of systems that the component benchmarks share: the first few of ten parts. */
final class Parts {
  private static final double[] PRICES = {70, 30, 170, 100, 45, 60, 120, 25, 85, 140};
  private static final double[] WEAR = {
    0.2438528774964299, 0.6095228453971934, 0.8236489429436399, 0.4, 0.3, 0.5, 0.7, 0.35, 0.55, 0.2
  };

  private Parts() {}

  static ComponentReplacement of(int count, int wearLimit) {
    var system = ComponentReplacement.builder().wearLimit(wearLimit).bundleFactor(0.9, 0.8);
    for (int i = 0; i < count; i++) {
      system.component(Component.of("part" + (i + 1), PRICES[i]).withWearProbability(WEAR[i]));
    }
    return system.build();
  }

  /** Stops the suite unless a cost is the known optimum, since a wrong answer has no speed. */
  static void requireOptimum(double cost, double known) {
    if (Math.abs(cost - known) > Tolerances.AGREEMENT * known) {
      throw new IllegalStateException("the optimum is " + known + ", but the run gave " + cost);
    }
  }
}
