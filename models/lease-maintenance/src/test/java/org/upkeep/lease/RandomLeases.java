package org.upkeep.lease;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;

/** Leases with every kind of hazard: concave, convex, humped, nearly flat and falling. */
final class RandomLeases {
  private final SplittableRandom random;

  RandomLeases(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Scales the costs to the hazard, so that visits and upgrades are close calls. */
  Lease next() {
    Lifetime failures = lifetime();
    double length = spread(0.3, 6);
    double age = random.nextInt(4) == 0 ? 0 : spread(0.1, 4);
    double repairs = 100 * Math.max(1e-6, failures.cumulativeHazard(Math.max(length, age / 2)));
    return Lease.builder()
        .leaseLength(length)
        .failures(failures)
        .repairCost(100)
        .age(age)
        .maintenance(
            repairs * spread(2e-4, 0.1), random.nextInt(4) == 0 ? 0 : length * spread(1, 70))
        .upgrade(repairs * spread(0.001, 1) / Math.max(0.1, age), spread(0.1, 10))
        .build();
  }

  /** Returns a lease with visits on a grid of steps, and an upgrade on a grid of levels. */
  static Lease onGrid(Lease lease, @Nullable Integer steps, @Nullable Integer levels) {
    Lease.Upgrade upgrade = lease.upgrade();
    if (levels != null) {
      var listed = IntStream.range(0, levels).mapToObj(k -> lease.age() * k / levels).toList();
      upgrade = new Lease.Upgrade(upgrade.costScale(), upgrade.costRate(), listed);
    }
    var builder = lease.toBuilder().upgrade(upgrade);
    return (steps == null ? builder : builder.timeStep(lease.leaseLength() / steps)).build();
  }

  private Lifetime lifetime() {
    return switch (random.nextInt(7)) {
      case 0 -> new Weibull(1 + spread(1e-4, 1), 1);
      case 1 -> new Weibull(spread(0.7, 5), 1);
      case 2 -> new Gamma(1 + spread(0.01, 30), spread(0.03, 1));
      case 3 -> new Gompertz(spread(0.01, 1), spread(0.1, 1));
      default -> new Lognormal(random.nextDouble(-1, 1.5), spread(0.03, 1.2));
    };
  }

  private double spread(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
