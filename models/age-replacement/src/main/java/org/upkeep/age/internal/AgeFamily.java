package org.upkeep.age.internal;

import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeReplacement;
import org.upkeep.spi.Family;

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

  @Override
  public AgeReplacement generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
