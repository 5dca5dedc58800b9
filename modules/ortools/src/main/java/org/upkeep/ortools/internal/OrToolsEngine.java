package org.upkeep.ortools.internal;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** An engine behind OR-Tools' {@code MPSolver}. */
abstract class OrToolsEngine extends NativeEngine {
  OrToolsEngine() {
    super(Natives.BRIDGE);
  }

  /** Returns the name that {@code MPSolver.createSolver} takes. */
  abstract String id(Program program);

  /** Returns how to set the engine up for one run. */
  abstract Settings settings(Program program, Options options);

  /** Returns whether it must be silenced, which takes a moment the first time. */
  boolean printsUnasked() {
    return true;
  }

  /** Starts counting seconds as the engine does when it looks at its time limit. */
  DoubleSupplier startStopwatch() {
    return Deadline.start(Options.defaults())::elapsedSeconds;
  }

  @Override
  Answer<Point> runLoaded(Program program, Options options) {
    var clock = Deadline.start(options);
    try (var loaded = new LoadedProgram(id(program), program)) {
      Supplier<Answer<Point>> solve = () -> loaded.solve(this, settings(program, options), clock);
      Supplier<Answer<Point>> printing =
          () -> {
            loaded.enableOutput();
            return solve.get();
          };
      Supplier<Answer<Point>> quiet = printsUnasked() ? () -> NativeOutput.silently(solve) : solve;
      return options.log().map(log -> NativeLog.during(log, printing, quiet)).orElseGet(quiet);
    }
  }
}
