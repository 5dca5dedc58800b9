package org.upkeep.upgrade.internal;

import java.util.ArrayList;
import java.util.Random;
import org.upkeep.support.Require;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;

/** Random problems, the same for the same size and seed. */
final class Generator {
  private static final int MOST_COMPONENTS = 1000;

  private Generator() {}

  /** Returns two systems of {@code size} priced components, over five years by quarters. */
  static PerformanceUpgrade generate(int size, long seed) {
    Require.that("size", size, size >= 1 && size <= MOST_COMPONENTS, "1 to " + MOST_COMPONENTS);
    var random = new Random(seed);
    return PerformanceUpgrade.builder()
        .horizon(5)
        .timeStep(0.25)
        .minPerformance(45 + random.nextInt(11))
        .priceDecline(random.nextInt(16) / 100.0)
        .system(system("standard", 80, size, random))
        .system(system("premium", 100, size, random))
        .build();
  }

  private static Equipment system(String name, int performance, int size, Random random) {
    var components = new ArrayList<Component>();
    int total = 0;
    for (int i = 1; i <= size; i++) {
      int price = performance * (50 + random.nextInt(200)) / 100;
      components.add(Component.priced("part" + i, (15 + random.nextInt(60)) / 100.0, price));
      total += price;
    }
    components.add(Component.unpriced("rest", (1 + random.nextInt(4)) / 100.0));
    return new Equipment(name, 2.0 * total, performance, components);
  }
}
