package org.upkeep.mixedfleet;

import java.util.Random;
import java.util.stream.Stream;
import org.upkeep.fleet.ByAge;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetReplacement.Payment;

/** Fleets for tests. */
final class Samples {
  private Samples() {}

  static AssetType.Builder diesel() {
    return AssetType.builder("diesel")
        .duty("van")
        .maxAge(3)
        .purchasePrice(100)
        .operatingCost(10, 20, 30)
        .salvageValue(80, 60, 40, 20)
        .emissions(10);
  }

  static AssetType.Builder electric() {
    return AssetType.builder("electric")
        .duty("van")
        .maxAge(4)
        .purchasePrice(200)
        .entryCost(50)
        .operatingCost(5)
        .salvageValue(150, 120, 90, 60, 30)
        .emissions(1);
  }

  /** Returns four diesel vans over five periods, with no limits. */
  static MixedFleet.Builder vans() {
    return MixedFleet.builder()
        .horizon(5)
        .discountFactor(0.9)
        .type(diesel().build())
        .type(electric().build())
        .assets("diesel", 1, 3)
        .assets("diesel", 3, 1);
  }

  /** Returns a tiny fleet that uses any of the fields, with costs that follow no rule. */
  static MixedFleet wild(Random random) {
    int periods = 1 + random.nextInt(3);
    boolean twoDuties = random.nextInt(3) == 0;
    var fleet =
        MixedFleet.builder()
            .horizon(periods)
            .discountFactor(
                ByPeriod.of(random.ints(periods, 2, 5).mapToDouble(i -> i / 4.0).toArray()))
            .operatingCostPaid(random.nextBoolean() ? Payment.END : Payment.START)
            .fixedCharge(byPeriod(random, periods, 0, 10))
            .co2Price(byPeriod(random, periods, 0, 2));
    for (String name : new String[] {"a", "b"}) {
      int maxAge = 1 + random.nextInt(3);
      fleet.type(
          AssetType.builder(name)
              .duty(twoDuties ? name : "a")
              .maxAge(maxAge)
              .purchasePrice(random.nextInt(8) == 0 ? null : byPeriod(random, periods, 0, 20))
              .fixedCharge(byPeriod(random, periods, 0, 8))
              .entryCost(random.nextInt(2) * random.nextInt(30))
              .maxPurchases(random.nextInt(3) == 0 ? byPeriod(random, periods, 0, 2) : null)
              .operatingCost(byAge(random, periods, maxAge, -3, 12))
              .salvageValue(byAge(random, periods + 1, maxAge + 1, -3, 15))
              .capacity(random.ints(maxAge, 3, 7).mapToDouble(i -> i / 4.0).toArray())
              .emissions(byAge(random, periods, maxAge, 0, 4))
              .build());
      fleet.assets(name, random.nextInt(maxAge + 2), name.equals("a") ? 1 : random.nextInt(2));
    }
    if (random.nextBoolean()) {
      fleet.demand("a", byPeriod(random, periods, 0, 2));
    }
    return fleet
        .budget(random.nextBoolean() ? byPeriod(random, periods, 10, 80) : null)
        .co2Cap(random.nextInt(3) == 0 ? byPeriod(random, periods, 2, 9) : null)
        .co2TotalCap(random.nextInt(4) == 0 ? Double.valueOf(random.nextInt(8 * periods)) : null)
        .build();
  }

  static ByPeriod byPeriod(Random random, int periods, int least, int most) {
    return ByPeriod.of(random.ints(periods, least, most + 1).asDoubleStream().toArray());
  }

  static ByAge byAge(Random random, int periods, int ages, int least, int most) {
    return ByAge.of(
        Stream.generate(() -> random.ints(ages, least, most + 1).asDoubleStream().toArray())
            .limit(periods)
            .toArray(double[][]::new));
  }
}
