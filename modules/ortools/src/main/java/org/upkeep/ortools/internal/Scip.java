package org.upkeep.ortools.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/** SCIP, the first choice for a MILP, through its own C API. */
public final class Scip extends NativeEngine {
  /** Beyond this many nonzeros, a full presolve tends to cost more than it saves. */
  private static final int FAST_PRESOLVE_FROM = 10_000;

  public Scip() {
    super(Natives.SCIP);
  }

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
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS, Capability.BOUNDS, Capability.STARTS);
  }

  @Override
  public boolean races() {
    return true;
  }

  /** Less work at the root and at each branch: where that work pays, HiGHS does it. */
  @Override
  public Map<String, String> raceParameters(Size size, Options options) {
    var lean = new LinkedHashMap<String, String>();
    lean.put("separating/emphasis", "fast");
    lean.put("separating/maxroundsroot", "10");
    lean.put("separating/maxrounds", "0");
    lean.put("heuristics/emphasis", "fast");
    if (size.nonzeros() > FAST_PRESOLVE_FROM) {
      lean.put("presolving/emphasis", "fast");
    }
    lean.put("presolving/maxrestarts", "0");
    lean.put("branching/relpscost/maxreliable", "1");
    lean.put("branching/relpscost/inititer", "20");
    return lean;
  }

  @Override
  public void checkParameter(String name, String value) {
    if (name.matches(".*(filename|file|path)|misc/catchctrlc")) {
      throw Parameters.withheld(name(), name, NO_FILES);
    } else if (name.matches("limits/(primal|dual|absgap)")) {
      throw Parameters.withheld(name(), name, SCALED);
    }
    if (unavailable().isEmpty()) {
      try (var scip = new ScipInstance()) {
        scip.set(name, value);
      }
    }
  }

  @Override
  Answer<Point> runLoaded(Program program, Options options) {
    try (var scip = new ScipInstance()) {
      return new ScipRun(scip, program, options).solve();
    }
  }

  @Override
  public boolean handles(Construct construct) {
    return !(construct instanceof Construct.SemiContinuous);
  }
}
