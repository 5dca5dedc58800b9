package org.upkeep.ortools.internal;

import java.util.Optional;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Program;
import org.upkeep.adapter.Reach;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/** An engine in one of the native libraries. Subclasses name no class that would load it. */
abstract class NativeEngine implements Engine {
  static final String OR_TOOLS = "OR-Tools 9.15";

  /** Why a parameter is withheld. */
  static final String NO_FILES = "Upkeep handles files and output; see --log, --start and export";

  static final String SCALED = "the solver sees a scaled objective; use --gap, or add a row";

  private final Natives library;

  NativeEngine(Natives library) {
    this.library = library;
  }

  /** Runs the engine once its library is loaded. */
  abstract Answer<Point> runLoaded(Program program, Options options);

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
    return library.failure();
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    return unavailable()
        .map(Answer::<Point>unsupported)
        .orElseGet(() -> runLoaded(program, options));
  }
}
