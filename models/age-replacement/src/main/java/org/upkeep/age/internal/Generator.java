package org.upkeep.age.internal;

import java.util.SplittableRandom;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.Opportunities;
import org.upkeep.lifetime.Weibull;
import org.upkeep.support.Require;

/** Draws a unit with opportunities. It always has two decisions, so the size sets its life. */
final class Generator {
  private Generator() {}

  static AgeReplacement generate(int size, long seed) {
    Require.atLeast("size", size, 1);
    var random = new SplittableRandom(seed);
    var chances =
        Opportunities.atRate(random.nextInt(1, 9) / (double) size).costing(random.nextInt(40, 95));
    return AgeReplacement.builder()
        .lifetime(new Weibull(random.nextInt(15, 45) / 10.0, size))
        .failureCost(random.nextInt(200, 1500))
        .plannedCost(100)
        .opportunities(chances.accepting(random.nextInt(5, 11) / 10.0))
        .build();
  }
}
