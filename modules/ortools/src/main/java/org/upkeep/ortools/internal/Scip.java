package org.upkeep.ortools.internal;

import java.util.Set;
import org.upkeep.Options;
import org.upkeep.adapter.Program;

/** SCIP, the first choice for a MILP: at a time limit it has a plan and a bound to show. */
public final class Scip extends OrToolsEngine {
  @Override
  public String name() {
    return "scip";
  }

  @Override
  public String description() {
    return "branch and cut (Zuse Institute Berlin)";
  }

  @Override
  public String version() {
    return "10.0.0 in " + OR_TOOLS;
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS, Capability.BOUNDS);
  }

  @Override
  String id(Program program) {
    return "SCIP";
  }

  @Override
  Settings settings(Program program, Options options) {
    // On a recheck, SCIP asks its LP solver for a tolerance that it refuses on standard error.
    String text = "misc/catchctrlc = FALSE\nlp/checkprimfeas = FALSE\nlp/checkdualfeas = FALSE";
    // On a long path model, presolve nests its substitutions, and then takes exponential time to
    // flatten them, deaf to the time limit.
    text += "\npresolving/donotmultaggr = TRUE";
    // With a tighter tolerance SCIP proves wrong optima, on as little as one row.
    return new Settings(text, Settings.DEFAULT);
  }
}
