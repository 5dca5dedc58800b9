package org.upkeep.fleet;

import java.util.Random;
import java.util.stream.Stream;
import org.upkeep.fleet.FleetReplacement.Payment;

/** Fleets for tests: the paper's, and random ones whose costs follow no rule. */
final class Samples {
  private Samples() {}

  /** Returns the paper's costs, with no fleet. */
  static FleetReplacement.Builder paperCosts(double price, double charge) {
    return FleetReplacement.builder()
        .horizon(100)
        .discountFactor(0.91)
        .maxAge(6)
        .purchasePrice(price)
        .fixedCharge(charge)
        .operatingCost(0, 5, 5, 6, 6, 7)
        .salvageValue(price, 20, 19, 19, 14, 14, 10);
  }

  /** Returns the paper's five equal clusters. */
  static FleetReplacement.Builder paper(double charge, long count) {
    var fleet = paperCosts(25, charge);
    for (int age = 2; age <= 6; age++) {
      fleet.cluster(age, count);
    }
    return fleet;
  }

  /** Returns costs that may be negative, change by period, and sell above the price. No fleet. */
  static FleetReplacement.Builder wildCosts(Random random, int maxAge, int periods) {
    return stationaryCosts(random, maxAge)
        .horizon(periods)
        .discountFactor(random.nextBoolean() ? 1 : 0.5 + 0.5 * random.nextDouble())
        .purchasePrice(byPeriod(random, periods, 0, 30))
        .fixedCharge(byPeriod(random, periods, 0, 1 << random.nextInt(8)))
        .operatingCost(byAge(random, periods, maxAge, -5, 15))
        .salvageValue(byAge(random, periods + 1, maxAge + 1, -5, 25));
  }

  /** Returns uneven costs that never change, with no end and no fleet. */
  static FleetReplacement.Builder stationaryCosts(Random random, int maxAge) {
    return FleetReplacement.builder()
        .infiniteHorizon()
        .discountFactor(0.3 + 0.5 * random.nextDouble())
        .maxAge(maxAge)
        .purchasePrice(random.nextInt(30))
        .fixedCharge(random.nextInt(1 << random.nextInt(7)))
        .operatingCost(numbers(random, maxAge, -5, 15))
        .salvageValue(numbers(random, maxAge + 1, -5, 25))
        .operatingCostPaid(random.nextBoolean() ? Payment.END : Payment.START);
  }

  /** Adds entries of up to {@code most} assets, at ages from 0 to one past the greatest. */
  static FleetReplacement.Builder withFleet(
      FleetReplacement.Builder costs, Random random, int maxAge, int entries, int most) {
    for (int i = 0; i < entries; i++) {
      costs.cluster(random.nextInt(maxAge + 2), 1 + random.nextInt(most));
    }
    return costs;
  }

  static ByPeriod byPeriod(Random random, int periods, int least, int most) {
    double[] values = numbers(random, periods, least, most);
    return random.nextBoolean() ? ByPeriod.of(values) : ByPeriod.always(values[0]);
  }

  private static ByAge byAge(Random random, int periods, int ages, int least, int most) {
    double[][] rows =
        Stream.generate(() -> numbers(random, ages, least, most))
            .limit(periods)
            .toArray(double[][]::new);
    return random.nextBoolean() ? ByAge.of(rows) : ByAge.always(rows[0]);
  }

  private static double[] numbers(Random random, int count, int least, int most) {
    return random.ints(count, least, most + 1).asDoubleStream().toArray();
  }
}
