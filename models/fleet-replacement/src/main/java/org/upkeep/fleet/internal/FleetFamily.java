package org.upkeep.fleet.internal;

import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.spi.Family;

/** The kind {@code fleet-replacement}. */
public final class FleetFamily implements Family {
  @Override
  public String kind() {
    return "fleet-replacement";
  }

  @Override
  public String summary() {
    return "When to replace the assets of a fleet, when each order carries a fixed charge";
  }

  @Override
  public Class<FleetReplacement> problemType() {
    return FleetReplacement.class;
  }

  @Override
  public Class<FleetFigures> figuresType() {
    return FleetFigures.class;
  }

  @Override
  public FleetReplacement generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
