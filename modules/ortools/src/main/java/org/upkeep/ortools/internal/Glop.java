package org.upkeep.ortools.internal;

import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.internal.adapter.Program;
import org.upkeep.internal.adapter.Reach;

/** GLOP, the first choice for an LP: its duals let the check prove the optimum. */
public final class Glop extends OrToolsEngine {
  @Override
  public String name() {
    return "glop";
  }

  @Override
  public String description() {
    return "simplex (Google)";
  }

  @Override
  public String version() {
    return OR_TOOLS;
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.DUALS);
  }

  @Override
  public Optional<String> impractical(Size size) {
    return Reach.beyond(name(), size, 200_000, 5_000_000);
  }

  @Override
  String id(Program program) {
    return "GLOP";
  }

  @Override
  Settings settings(Program program, Options options, Mode mode) {
    return new Settings("", mode == Mode.USUAL, Settings.TIGHT);
  }
}
