package org.upkeep.ortools.internal;

import com.google.ortools.glop.GlopParameters;
import java.util.Map;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;

/** GLOP, the first choice for an LP: its duals let the check prove the optimum. */
public final class Glop extends OrToolsEngine {
  /** Beyond this many nonzeros the dual simplex is mostly the faster, at times twentyfold. */
  private static final int DUAL_FROM = 10_000;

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
  String id(Program program) {
    return "GLOP";
  }

  @Override
  boolean printsUnasked() {
    return false;
  }

  @Override
  Settings settings(Program program, Options options) {
    String text =
        options.seed().isPresent() ? "random_seed: " + options.seed().getAsInt() + "\n" : "";
    if (!options.parameters().isEmpty()) {
      text += ProtoParameters.text(name(), GlopParameters.newBuilder(), options.parameters());
    }
    return new Settings(text, Settings.TIGHT);
  }

  @Override
  public void checkParameter(String name, String value) {
    if (name.startsWith("objective_")) {
      throw Parameters.withheld(name(), name, SCALED);
    }
    ProtoParameters.set(name(), GlopParameters.newBuilder(), name, value);
  }

  @Override
  public boolean races() {
    return true;
  }

  @Override
  public Map<String, String> raceParameters(Size size, Options options) {
    return size.nonzeros() > DUAL_FROM ? Map.of("use_dual_simplex", "true") : Map.of();
  }
}
