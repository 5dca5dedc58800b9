package org.upkeep.ortools.internal;

import java.util.Set;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * HiGHS. Through OR-Tools its duals are row activities and its bound repeats the objective, so it
 * declares neither.
 */
public final class Highs extends OrToolsEngine {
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
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS);
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    return NativeOutput.silently(() -> super.run(program, options));
  }

  @Override
  String id(Program program) {
    return program.model().integerCount() > 0 ? "HIGHS" : "HIGHS_LP";
  }

  @Override
  Settings settings(Program program, Options options) {
    // HiGHS ignores the common parameters, and fails if the number of threads ever changes.
    String text =
        String.join(
            "\n",
            "output_flag=false",
            "threads=1",
            "mip_rel_gap=" + options.gap(),
            "mip_abs_gap=0",
            "mip_feasibility_tolerance=" + Settings.TIGHT,
            "primal_feasibility_tolerance=" + Settings.TIGHT,
            "dual_feasibility_tolerance=" + Settings.TIGHT);
    return new Settings(text, Settings.DEFAULT);
  }
}
