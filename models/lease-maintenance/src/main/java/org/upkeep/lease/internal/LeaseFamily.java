package org.upkeep.lease.internal;

import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.spi.Family;

/** The kind {@code lease-maintenance}. */
public final class LeaseFamily implements Family {
  @Override
  public String kind() {
    return "lease-maintenance";
  }

  @Override
  public String summary() {
    return "How far to upgrade leased equipment, and when to maintain it";
  }

  @Override
  public Class<Lease> problemType() {
    return Lease.class;
  }

  @Override
  public Class<LeaseFigures> figuresType() {
    return LeaseFigures.class;
  }

  @Override
  public Lease generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
