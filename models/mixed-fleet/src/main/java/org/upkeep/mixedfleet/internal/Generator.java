package org.upkeep.mixedfleet.internal;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.support.Require;

/** Random fleets, for tests and benchmarks. */
final class Generator {
  private static final int LARGEST = 100;
  private static final int MOST_PERIODS = 30;

  private Generator() {}

  /**
   * Returns a diesel fleet that a falling cap turns electric, over {@code size} periods (2 to 30).
   * It has a duty for every three and a third of the size, and clusters that grow with it: size 20
   * has 12 types and about 2,300 assets.
   */
  static MixedFleet generate(int size, long seed) {
    Require.that("size", size, size >= 1 && size <= LARGEST, "from 1 to " + LARGEST);
    var random = new Random(seed);
    int periods = Math.max(2, Math.min(MOST_PERIODS, size));
    int cluster = 1 + size * size / 6;
    var fleet =
        MixedFleet.builder().horizon(periods).discountFactor(0.95).fixedCharge(7.5 * cluster);
    long assets = 0;
    for (int duty = 0; duty < Math.max(1, 3 * size / 10); duty++) {
      int maxAge = 4 + random.nextInt(4);
      fleet.type(
          type("diesel-d" + duty, duty, maxAge, 75 + random.nextInt(16), 14)
              .fixedCharge(random.nextInt(8 * cluster))
              .emissions(byAge(maxAge, age -> 10 + 0.5 * age))
              .build());
      int life = 4 + random.nextInt(4);
      int kind = random.nextInt(3);
      fleet.type(
          type("electric-d" + duty, duty, life, 100 + random.nextInt(25), 6)
              .fixedCharge(random.nextInt(8 * cluster))
              .entryCost(random.nextInt(45 * cluster))
              .capacity(byAge(life, age -> kind == 0 ? 1 : kind == 1 ? 0.8 : 1 - 0.05 * age))
              .emissions(2)
              .build());
      for (int age = 0; age < maxAge; age++) {
        int count = (cluster + 1) / 2 + random.nextInt(cluster + 1);
        fleet.assets("diesel-d" + duty, age, count);
        assets += count;
      }
    }
    double all = (double) assets;
    // A few assets cannot be spread evenly over the periods, so a small fleet gets more room.
    double room = 1 + 4.0 / cluster;
    return fleet
        .budget(Math.rint(30 * all * room))
        .co2Cap(
            ByPeriod.of(
                IntStream.range(0, periods)
                    .mapToDouble(t -> Math.rint(all * Math.max(4.4, 12 - 0.4 * t)))
                    .toArray()))
        .build();
  }

  private static AssetType.Builder type(
      String name, int duty, int maxAge, double price, double operating) {
    return AssetType.builder(name)
        .duty("d" + duty)
        .maxAge(maxAge)
        .purchasePrice(price)
        .operatingCost(byAge(maxAge, age -> operating * StrictMath.pow(1.2, age)))
        .salvageValue(byAge(maxAge + 1, age -> 0.9 * price * StrictMath.pow(0.72, age)));
  }

  private static double[] byAge(int ages, IntToDoubleFunction value) {
    return IntStream.range(0, ages)
        .mapToDouble(age -> Math.rint(100 * value.applyAsDouble(age)) / 100)
        .toArray();
  }
}
