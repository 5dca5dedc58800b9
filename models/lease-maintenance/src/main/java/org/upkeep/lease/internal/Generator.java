package org.upkeep.lease.internal;

import java.util.List;
import java.util.Random;
import org.upkeep.lease.Lease;
import org.upkeep.lifetime.Weibull;
import org.upkeep.support.Require;

/** Draws a lease of used equipment that allows a visit at each of {@code size} months. */
final class Generator {
  private Generator() {}

  static Lease generate(int size, long seed) {
    Require.atLeast("the size", size, 1);
    var random = new Random(seed);
    double length = size + 1.0;
    double age = 12 + 6 * random.nextInt(5);
    var failures = new Weibull((15 + random.nextInt(11)) / 10.0, 8 + random.nextInt(8));
    return Lease.builder()
        .leaseLength(length)
        .failures(failures)
        .repairCost(200 + 10 * random.nextInt(30))
        .age(age)
        .failurePenalty(50 * random.nextInt(5))
        .maintenance(60 + 10 * random.nextInt(10), 100 + 50 * random.nextInt(10))
        .upgrade(5 + random.nextInt(20), 0.01, List.of(age / 4, age / 2, 3 * age / 4))
        .timeStep(1)
        .build();
  }
}
