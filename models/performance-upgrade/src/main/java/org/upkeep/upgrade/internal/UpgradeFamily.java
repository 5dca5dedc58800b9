package org.upkeep.upgrade.internal;

import org.upkeep.spi.Family;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradeFigures;

/** The kind {@code performance-upgrade}. */
public final class UpgradeFamily implements Family {

  @Override
  public String kind() {
    return "performance-upgrade";
  }

  @Override
  public String summary() {
    return "Which system to buy, and when to upgrade or replace it, to keep a performance floor";
  }

  @Override
  public Class<PerformanceUpgrade> problemType() {
    return PerformanceUpgrade.class;
  }

  @Override
  public Class<UpgradeFigures> figuresType() {
    return UpgradeFigures.class;
  }

  @Override
  public PerformanceUpgrade generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
