package org.upkeep.age.internal;

import java.util.SplittableRandom;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.Opportunities;
import org.upkeep.lifetime.Weibull;
import org.upkeep.spi.Family;
import org.upkeep.support.Require;

/** The kind {@code age-replacement}. */
public final class AgeFamily implements Family {
  @Override
  public String kind() {
    return "age-replacement";
  }

  @Override
  public String summary() {
    return "At what age should a working unit be replaced, and from what age at an opportunity?";
  }

  @Override
  public Class<AgeReplacement> problemType() {
    return AgeReplacement.class;
  }

  @Override
  public Class<AgeFigures> figuresType() {
    return AgeFigures.class;
  }

  /** The problem always has two decisions, so the size sets the lifetime's scale. */
  @Override
  public AgeReplacement generate(int size, long seed) {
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
