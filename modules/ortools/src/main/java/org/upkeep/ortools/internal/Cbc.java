package org.upkeep.ortools.internal;

import java.util.Set;
import org.upkeep.Options;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;

/** CBC. OR-Tools passes on its gap and its time limit, and no other setting. */
public final class Cbc extends CoinEngine {
  @Override
  public String name() {
    return "cbc";
  }

  @Override
  public String description() {
    return "branch and cut (COIN-OR)";
  }

  @Override
  public String version() {
    return "2.10.12 in " + OR_TOOLS;
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS, Capability.BOUNDS);
  }

  @Override
  String id(Program program) {
    return "CBC";
  }

  @Override
  Settings settings(Program program, Options options) {
    return new Settings("", Settings.DEFAULT);
  }

  @Override
  public void checkParameter(String name, String value) {
    throw Parameters.withheld(
        name(), name, "OR-Tools passes none to CBC; install CBC, and use cbc-cli");
  }
}
