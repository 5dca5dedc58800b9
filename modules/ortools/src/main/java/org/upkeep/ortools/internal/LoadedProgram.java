package org.upkeep.ortools.internal;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver;
import org.upkeep.spi.Solver.Capability;
import org.upkeep.support.Deadline;

/** A program in the native memory of one {@code MPSolver}, which closing frees. */
public final class LoadedProgram implements AutoCloseable {
  /**
   * Engines stop when a step as long as their longest so far would overrun. After one pause on a
   * busy machine, that can be as soon as half of the time has gone.
   */
  private static final double SOONEST_STOP = 0.5;

  /** From this share of the time on, infeasible may mean only that nothing was found. */
  private static final double NEARLY_ALL = 0.8;

  private final Program program;
  private final MPSolver solver;
  private final HandOver handOver;

  /** Hands the program to the engine with this {@code MPSolver} id. */
  public LoadedProgram(String id, Program program) {
    Natives.BRIDGE
        .failure()
        .ifPresent(
            reason -> {
              throw new IllegalStateException(reason);
            });
    this.program = program;
    this.solver = Objects.requireNonNull(MPSolver.createSolver(id), id);
    this.handOver = new HandOver(program, solver);
  }

  void enableOutput() {
    solver.enableOutput();
  }

  Answer<Point> solve(OrToolsEngine engine, Settings settings, Deadline clock) {
    Options options = clock.remaining();
    long allowed = options.timeLimit().map(limit -> limit.toMillis() + 1).orElse(Long.MAX_VALUE);
    if (options.timeLimit().isPresent()) {
      solver.setTimeLimit(allowed);
    }
    DoubleSupplier stopwatch = engine.startStopwatch();
    ResultStatus status =
        Stopper.during(clock, solver::interruptSolve, () -> solve(settings, options));
    if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
      options.progress().addIterations(solver.iterations());
      if (program.model().integerCount() > 0) {
        options.progress().addNodes(solver.nodes());
      }
    }
    double used = clock.passed() ? 1 : 1000 * stopwatch.getAsDouble() / (double) allowed;
    boolean late = used >= SOONEST_STOP;
    return switch (status) {
      case OPTIMAL -> found(engine, true);
      case FEASIBLE ->
          late
              ? found(engine, false).stoppedBy(Limit.TIME_LIMIT)
              : isCapped(options)
                  ? found(engine, false).stoppedBy(Limit.SOLVER_LIMIT)
                  : found(engine, false);
      case INFEASIBLE -> used >= NEARLY_ALL ? Answer.outOfTime() : Answer.infeasible();
      case UNBOUNDED -> Answer.unbounded();
      case MODEL_INVALID ->
          Answer.error(
              engine.name()
                  + " rejects the sizes of the numbers"
                  + (options.parameters().isEmpty() ? "" : ", or a parameter"));
      case ABNORMAL, NOT_SOLVED ->
          late
              ? Answer.outOfTime()
              : isCapped(options)
                  ? Answer.nothingWithin(Limit.SOLVER_LIMIT)
                  : gaveUp(engine, settings);
    };
  }

  /** The wrapper does not say why an engine stopped, so a limit that the user set is presumed. */
  private static boolean isCapped(Options options) {
    return options.parameters().keySet().stream()
        .anyMatch(name -> name.matches("max_.*(iterations|time).*|.*_limit"));
  }

  private Answer<Point> gaveUp(Solver engine, Settings settings) {
    return settings.iterations() > 0 && solver.iterations() >= settings.iterations()
        ? Answer.<Point>unknown(engine.name() + " did not converge; try glop or clp")
            .stoppedBy(Limit.ITERATION_LIMIT)
        : Answer.error(engine.name() + " gave up on numerical trouble");
  }

  private ResultStatus solve(Settings settings, Options options) {
    if (!settings.text().isEmpty()) {
      solver.setSolverSpecificParametersAsString(settings.text());
    }
    var parameters = new MPSolverParameters();
    try {
      parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, options.gap());
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, settings.tolerance());
      parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, settings.tolerance());
      settings.choices().forEach(parameters::setIntegerParam);
      return solver.solve(parameters);
    } catch (IllegalArgumentException statusUnknownToJava) {
      return ResultStatus.NOT_SOLVED;
    } finally {
      parameters.delete();
    }
  }

  private Answer<Point> found(Solver engine, boolean proved) {
    Point point = program.point(handOver.values());
    if (proved && engine.capabilities().contains(Capability.DUALS)) {
      point = program.withDuals(point, handOver.duals());
    }
    Answer<Point> claim = program.claim(point, solver.objective().value(), proved);
    double bound =
        engine.capabilities().contains(Capability.BOUNDS)
            ? solver.objective().bestBound()
            : Double.NaN;
    return Math.abs(bound) < 1e20 ? claim.withBound(program.modelObjective(bound)) : claim;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
