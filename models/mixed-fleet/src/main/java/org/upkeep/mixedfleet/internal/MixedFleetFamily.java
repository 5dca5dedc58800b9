package org.upkeep.mixedfleet.internal;

import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetFigures;
import org.upkeep.spi.Family;

/** The kind {@code mixed-fleet}. */
public final class MixedFleetFamily implements Family {
  @Override
  public String kind() {
    return "mixed-fleet";
  }

  @Override
  public String summary() {
    return "Which types of asset to buy and when, under one budget and a cap on emissions";
  }

  @Override
  public Class<MixedFleet> problemType() {
    return MixedFleet.class;
  }

  @Override
  public Class<MixedFleetFigures> figuresType() {
    return MixedFleetFigures.class;
  }

  @Override
  public MixedFleet generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
