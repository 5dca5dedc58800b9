package org.upkeep.ortools.internal;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Program;
import org.upkeep.adapter.Reach;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** An engine behind OR-Tools' {@code MPSolver}. Subclasses name no class of OR-Tools. */
abstract class OrToolsEngine implements Engine {
  static final String OR_TOOLS = "OR-Tools 9.15";

  /** Returns the name that {@code MPSolver.createSolver} takes. */
  abstract String id(Program program);

  /** Returns how to set the engine up for one run. */
  abstract Settings settings(Program program, Options options);

  /** Starts counting seconds as the engine does when it looks at its time limit. */
  DoubleSupplier startStopwatch() {
    return Deadline.start(Options.defaults())::elapsedSeconds;
  }

  @Override
  public Optional<String> impractical(Size size) {
    return beyondSimplex(name(), size);
  }

  /** A simplex can afford many nonzeros only while its basis is small. */
  static Optional<String> beyondSimplex(String solver, Size size) {
    return Reach.beyond(solver, size, 200_000, size.rows() <= 5_000 ? 5_000_000 : 500_000);
  }

  @Override
  public Optional<String> unavailable() {
    return Natives.failure();
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    Optional<String> failure = unavailable();
    if (failure.isPresent()) {
      return Answer.unsupported(failure.get());
    }
    var clock = Deadline.start(options);
    try (var loaded = new LoadedProgram(id(program), program)) {
      return loaded.solve(this, settings(program, options), clock);
    }
  }
}
