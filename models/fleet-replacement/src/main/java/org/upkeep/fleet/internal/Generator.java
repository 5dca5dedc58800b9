package org.upkeep.fleet.internal;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.support.Require;

/** Random fleets, for tests and benchmarks. */
final class Generator {
  private static final double PRICE = 50_000;

  private Generator() {}

  /**
   * Returns a fleet with {@code size} ages over twice as many periods. Its costs are uneven in age
   * and time, so the older-cluster rule need not hold.
   */
  static FleetReplacement generate(int size, long seed) {
    Require.that("size", size, size >= 1 && size <= Limits.AGE, "from 1 to " + Limits.AGE);
    var random = new Random(seed);
    int periods = 2 * size;
    IntToDoubleFunction price = t -> PRICE * (1 + 0.3 * t / periods) * near(1, 0.03, random);
    IntToDoubleFunction charge = t -> near(2 * PRICE, 0.5, random);
    IntToDoubleFunction operating =
        age -> PRICE * near(0.75 + 4.5 * age / size, 0.15, random) / (size + 5);
    IntToDoubleFunction salvage =
        age -> PRICE * near(0.9, 0.05, random) * StrictMath.exp(-3.0 * age / (size + 2));
    var fleet =
        FleetReplacement.builder()
            .horizon(periods)
            .discountFactor(size <= 30 ? 0.95 : 0.99)
            .maxAge(size)
            .purchasePrice(ByPeriod.of(wholeNumbers(periods, price)))
            .fixedCharge(ByPeriod.of(wholeNumbers(periods, charge)))
            .operatingCost(wholeNumbers(size, operating))
            .salvageValue(wholeNumbers(size + 1, salvage));
    for (int age = 1; age <= size; age++) {
      if (age == 1 || random.nextInt(5) > 0) {
        fleet.cluster(age, 1 + random.nextInt(40));
      }
    }
    return fleet.build();
  }

  private static double near(double middle, double spread, Random random) {
    return middle * (1 + spread * (2 * random.nextDouble() - 1));
  }

  private static double[] wholeNumbers(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).map(Math::rint).toArray();
  }
}
