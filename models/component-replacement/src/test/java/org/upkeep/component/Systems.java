package org.upkeep.component;

import java.util.Random;

/** Systems for tests. */
public final class Systems {
  private Systems() {}

  /** Returns parts with these wear probabilities, a limit of 6 and no bundle factor. */
  public static ComponentReplacement.Builder parts(double... wear) {
    double[] prices = {70, 30, 170, 100, 45, 60, 120};
    var system = ComponentReplacement.builder().wearLimit(6);
    for (int i = 0; i < wear.length; i++) {
      system.component(
          Component.of("p" + i, prices[i]).withWearProbability(wear[i]).withCo2(10 + i));
    }
    return system;
  }

  /** Returns a system with any mix of options but a cap or a rule, and often a degenerate one. */
  public static ComponentReplacement random(Random random, int mostComponents, int highestLimit) {
    var system = ComponentReplacement.builder();
    for (int i = random.nextInt(mostComponents); i >= 0; i--) {
      system.component(component(random, "c" + i, 1 + random.nextInt(highestLimit)));
    }
    system.bundleFactor(0.4 + 0.8 * random.nextDouble(), 0.4 + 0.8 * random.nextDouble());
    system.setupCost(random.nextBoolean() ? 0 : random.nextInt(80));
    system.co2Price(random.nextBoolean() ? 0 : random.nextDouble());
    system.dependence(random.nextInt(3) == 0 ? Dependence.NESTED : Dependence.INDEPENDENT);
    system.discountFactor(pick(random, null, null, null, 0.5, 0.95, 0.9999));
    return switch (random.nextInt(4)) {
      case 0 -> system.replace(Timing.AT_LIMIT).build();
      case 1 -> system.minPerformance(0.5 + random.nextDouble() / 2).build();
      default -> system.build();
    };
  }

  private static Component component(Random random, String name, int limit) {
    double any = 0.05 + 0.9 * random.nextDouble();
    var component =
        Component.of(name, random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(200))
            .withWearLimit(limit)
            .withWearProbability(pick(random, 0.0, 1.0, 1.0, 0.5, 0.5, any, any, any))
            .withDecayRate(0.3 * random.nextDouble())
            .withWeight(0.1 + random.nextDouble())
            .withCo2(random.nextInt(50))
            .withLimitCost(random.nextInt(3) == 0 ? random.nextInt(150) : 0);
    return random.nextInt(3) > 0
        ? component
        : component.withOperatingCost(random.doubles(limit, 0, 40).boxed().toList());
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
