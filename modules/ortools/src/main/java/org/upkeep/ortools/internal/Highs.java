package org.upkeep.ortools.internal;

import java.util.Map;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/** HiGHS, through its own C API: OR-Tools' wrapper loses its duals, its bound and its plans. */
public final class Highs extends NativeEngine {
  public Highs() {
    super(Natives.HIGHS);
  }

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public String description() {
    return "simplex, and branch and cut (University of Edinburgh)";
  }

  @Override
  public String version() {
    return "1.12.0 in " + OR_TOOLS;
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.CONTINUOUS,
        Capability.INTEGERS,
        Capability.DUALS,
        Capability.BOUNDS,
        Capability.STARTS);
  }

  @Override
  public boolean races() {
    return true;
  }

  /**
   * A MILP gets less strong branching. On an LP, beside a rival's simplex, the interior point
   * method wins where a simplex is slow.
   */
  @Override
  public Map<String, String> raceParameters(Size size, Options options) {
    if (size.integers() > 0) {
      return Map.of("mip_pscost_minreliable", "2");
    }
    return options.threads() > 1 && options.start().isEmpty() ? Map.of("solver", "ipm") : Map.of();
  }

  @Override
  public void checkParameter(String name, String value) {
    if (name.matches(".*_file|write_.*|output_flag|log_to_console|mip_improving_solution_save")) {
      throw Parameters.withheld(name(), name, NO_FILES);
    } else if (name.matches("objective_(bound|target)|mip_abs_gap")) {
      throw Parameters.withheld(name(), name, SCALED);
    } else if (name.equals("solve_relaxation")) {
      throw Parameters.withheld(name(), name, "use --relax");
    }
    if (unavailable().isEmpty()) {
      try (var highs = new HighsInstance()) {
        highs.set(name, value);
      }
    }
  }

  @Override
  Answer<Point> runLoaded(Program program, Options options) {
    try (var highs = new HighsInstance()) {
      return NativeOutput.silently(() -> new HighsRun(highs, program, options).solve());
    }
  }
}
