package org.upkeep.component.internal;

import java.util.Random;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.support.Require;

/** Random systems, the same for the same size and seed. */
final class Generator {
  private static final int MOST_COMPONENTS = 11;

  private Generator() {}

  /** The size is the number of components, each with six levels of wear. */
  static ComponentReplacement generate(int size, long seed) {
    Require.that(
        "the size",
        size,
        size >= 1 && size <= MOST_COMPONENTS,
        "from 1 to " + MOST_COMPONENTS + " components");
    var random = new Random(seed);
    var system =
        ComponentReplacement.builder()
            .wearLimit(6)
            .stepRatio(0.8)
            .bundleFactor(0.9, 0.8)
            .setupCost(5 * random.nextInt(7));
    for (int i = 1; i <= size; i++) {
      system.component(
          Component.of("part" + i, 5 * (4 + random.nextInt(37)))
              .withDecayRate((4 + random.nextInt(16)) / 100.0)
              .withCo2(10 + random.nextInt(71)));
    }
    return system.build();
  }
}
