package org.upkeep.upgrade.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;

/** The paper's computers, and small random problems with every field in play. */
public final class Examples {
  public static final Equipment LOW =
      computer("low", 700, 60, 0.65, 0.45, 0.43, 0.01, 120, 115, 40);
  public static final Equipment MEDIUM =
      computer("medium", 1095, 80, 0.72, 0.45, 0.14, 0.02, 170, 155, 55);
  public static final Equipment HIGH =
      computer("high", 1500, 100, 0.65, 0.67, 0.44, 0.03, 240, 200, 90);

  private Examples() {}

  /** Returns the paper's base settings. */
  public static PerformanceUpgrade.Builder paper(Equipment... systems) {
    PerformanceUpgrade.Builder builder =
        PerformanceUpgrade.builder()
            .horizon(10)
            .timeStep(0.01)
            .minPerformance(40)
            .priceDecline(0.1);
    List.of(systems).forEach(builder::system);
    return builder;
  }

  /**
   * Returns a problem whose systems all start above the floors, with zeros and ties now and then.
   */
  public static PerformanceUpgrade.Builder random(long seed, int mostSteps, int mostParts) {
    var random = new SplittableRandom(seed);
    int steps = random.nextInt(1 + mostSteps / 3, mostSteps + 1);
    double timeStep = random.nextInt(2, 8) / (double) mostSteps;
    PerformanceUpgrade.Builder builder =
        PerformanceUpgrade.builder()
            .horizon(steps * timeStep)
            .timeStep(timeStep)
            .minPerformance(random.nextInt(12) == 0 ? 0 : random.nextInt(30, 81))
            .priceDecline(random.nextBoolean() ? 0 : random.nextDouble(0.8))
            .aggregate(random.nextInt(5) == 0 ? Aggregate.MINIMUM : Aggregate.AVERAGE)
            .setupCost(random.nextBoolean() ? 0 : random.nextInt(120));
    for (int k = random.nextInt(2); k < 2; k++) {
      var components = new ArrayList<Component>();
      int parts = random.nextInt(10) == 0 ? 0 : random.nextInt((mostParts + 1) / 2, mostParts + 1);
      for (int i = 0; i < parts; i++) {
        double price = random.nextBoolean() ? 20 * random.nextInt(6) : random.nextDouble(150);
        components.add(vary(Component.priced("p" + i, random.nextInt(12) / 10.0, price), random));
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        components.add(vary(Component.unpriced("u" + i, random.nextDouble(0.25)), random));
      }
      if (components.stream().allMatch(each -> each.weight() == 0)) {
        components.add(Component.unpriced("frame", 0.2));
      }
      double price = random.nextInt(50, 200 + 200 * parts);
      builder.system(new Equipment("s" + k, price, 80 + 10 * random.nextInt(3), components));
    }
    return builder;
  }

  /** Returns a problem with too many priced components for a quick proof. */
  public static PerformanceUpgrade hard() {
    return paper(Generator.generate(9, 1).systems().get(1)).minPerformance(70).build();
  }

  private static Component vary(Component component, SplittableRandom random) {
    Component weighted =
        random.nextInt(3) == 0 ? component.withWeight(random.nextInt(4)) : component;
    return random.nextInt(4) == 0 ? weighted.withMinPerformance(random.nextInt(70)) : weighted;
  }

  /** Takes the decay rates of the CPU, the GPU, the disk and the rest, and then three prices. */
  private static Equipment computer(String name, double price, double initial, double... figures) {
    return Equipment.of(
        name,
        price,
        initial,
        Component.priced("CPU", figures[0], figures[4]),
        Component.priced("GPU", figures[1], figures[5]),
        Component.priced("HDD", figures[2], figures[6]),
        Component.unpriced("rest", figures[3]));
  }
}
