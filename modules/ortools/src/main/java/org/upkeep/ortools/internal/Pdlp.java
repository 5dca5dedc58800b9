package org.upkeep.ortools.internal;

import com.google.ortools.pdlp.PrimalDualHybridGradientParams;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Program;
import org.upkeep.adapter.Reach;

/** PDLP, for LPs too large to factorise. Its default tolerance gives only five digits. */
public final class Pdlp extends OrToolsEngine {
  /** On a badly conditioned LP it may never reach the tolerance. */
  private static final long MOST_ITERATIONS = 3_000_000;

  /** With fewer, an iteration is shorter than handing its parts to the threads. */
  private static final int ENTRIES_PER_THREAD = 100_000;

  @Override
  public String name() {
    return "pdlp";
  }

  @Override
  public String description() {
    return "first-order method for large LPs (Google)";
  }

  @Override
  public String version() {
    return OR_TOOLS;
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.DUALS);
  }

  @Override
  public Optional<String> impractical(Size size) {
    return Reach.beyond(name(), size, 1_000_000, 5_000_000);
  }

  @Override
  String id(Program program) {
    return "PDLP";
  }

  @Override
  Settings settings(Program program, Options options) {
    double tolerance = 1e-10;
    String text =
        ("termination_criteria { iteration_limit: " + MOST_ITERATIONS)
            + " simple_optimality_criteria {"
            + (" eps_optimal_absolute: " + tolerance)
            + (" eps_optimal_relative: " + tolerance)
            + (" } } num_threads: " + threads(program, options) + "\n");
    if (!options.parameters().isEmpty()) {
      text +=
          ProtoParameters.text(
              name(), PrimalDualHybridGradientParams.newBuilder(), options.parameters());
    }
    return new Settings(text, Settings.DEFAULT, MOST_ITERATIONS, Map.of());
  }

  private static int threads(Program program, Options options) {
    return Math.min(options.threads(), 1 + program.model().nonzeroCount() / ENTRIES_PER_THREAD);
  }

  @Override
  public boolean races() {
    return true;
  }

  @Override
  public void checkParameter(String name, String value) {
    ProtoParameters.set(name(), PrimalDualHybridGradientParams.newBuilder(), name, value);
  }
}
