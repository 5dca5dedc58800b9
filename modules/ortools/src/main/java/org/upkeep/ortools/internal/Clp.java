package org.upkeep.ortools.internal;

import java.util.Set;
import org.upkeep.Options;
import org.upkeep.adapter.Program;

/** CLP. At a time limit it calls whatever point it holds feasible. */
public final class Clp extends CoinEngine {
  @Override
  public String name() {
    return "clp";
  }

  @Override
  public String description() {
    return "simplex (COIN-OR)";
  }

  @Override
  public String version() {
    return "1.17.10 in " + OR_TOOLS;
  }

  @Override
  public int rank() {
    return 15;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.DUALS);
  }

  @Override
  String id(Program program) {
    return "CLP";
  }

  @Override
  Settings settings(Program program, Options options) {
    return new Settings("", Settings.TIGHT);
  }
}
