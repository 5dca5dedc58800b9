package org.upkeep.age;

import java.util.SplittableRandom;
import org.upkeep.lifetime.Exponential;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;

/** Random problems that mix every field. The same seed in another unit is the same problem. */
final class Problems {
  private Problems() {}

  static AgeReplacement random(long seed, double unit) {
    var random = new SplittableRandom(seed);
    Lifetime lifetime =
        switch (random.nextInt(8)) {
          case 0, 1 -> new Weibull(random.nextDouble(0.6, 5), unit);
          case 2, 3 -> new Gamma(random.nextDouble(0.6, 6), unit / 3);
          case 4, 5 -> new Lognormal(Math.log(unit), random.nextDouble(0.2, 1));
          case 6 -> new Gompertz(random.nextDouble(0.01, 1), 1 / unit);
          default -> new Exponential(unit);
        };
    boolean repairs = random.nextInt(3) == 0;
    var problem =
        AgeReplacement.builder()
            .lifetime(lifetime)
            .plannedCost(1)
            .failureCost(Math.exp(random.nextDouble(-1, 4)))
            .onFailure(repairs ? OnFailure.MINIMAL_REPAIR : OnFailure.REPLACE)
            .discountRate(random.nextBoolean() ? 0 : random.nextDouble(0.05, 0.9) / unit);
    double end = unit * random.nextDouble(0.2, 3);
    if (random.nextInt(4) == 0) {
      problem.replacementAge(repairs || random.nextBoolean() ? Age.of(end) : Age.never());
    }
    if (random.nextInt(4) > 0) {
      problem.opportunities(
          new Opportunities(
              random.nextDouble(0.5, 12) / unit,
              random.nextDouble(0.3, 1),
              random.nextDouble(0.1, 1.5)));
      if (random.nextInt(4) == 0) {
        problem.opportunityAge(Age.of(end * random.nextDouble()));
      }
    }
    return problem.build();
  }

  /** Returns a problem whose failures are repaired while the unit is young. */
  static AgeReplacement repairedWhileYoung(long seed) {
    var random = new SplittableRandom(~seed);
    AgeReplacement pure = random(seed, 1);
    var problem =
        pure.toBuilder()
            .onFailure(OnFailure.REPAIR_THEN_REPLACE)
            .repairCost(Math.abs(pure.failureCost() - random.nextDouble(0, 1.2)));
    if (random.nextInt(4) == 0) {
      double end = pure.replacementAge() == null ? 2 : Math.min(2, pure.replacementAge().value());
      problem.repairAge(Age.of(end * random.nextDouble()));
    }
    return problem.build();
  }
}
