package org.upkeep.ortools.internal;

import static org.upkeep.ortools.internal.HighsApi.AT_LOWER;
import static org.upkeep.ortools.internal.HighsApi.AT_UPPER;
import static org.upkeep.ortools.internal.HighsApi.AT_ZERO;
import static org.upkeep.ortools.internal.HighsApi.BASIC;
import static org.upkeep.ortools.internal.HighsApi.BY_ROWS;
import static org.upkeep.ortools.internal.HighsApi.ERROR;
import static org.upkeep.ortools.internal.HighsApi.FEASIBLE_POINT;
import static org.upkeep.ortools.internal.HighsApi.Highs_getCallbackDataOutItem;
import static org.upkeep.ortools.internal.HighsApi.Highs_getModelStatus;
import static org.upkeep.ortools.internal.HighsApi.Highs_getObjectiveValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_getSolution;
import static org.upkeep.ortools.internal.HighsApi.Highs_passMip;
import static org.upkeep.ortools.internal.HighsApi.Highs_run;
import static org.upkeep.ortools.internal.HighsApi.Highs_setBasis;
import static org.upkeep.ortools.internal.HighsApi.Highs_setCallback;
import static org.upkeep.ortools.internal.HighsApi.Highs_setCallbackSolution;
import static org.upkeep.ortools.internal.HighsApi.Highs_setSparseSolution;
import static org.upkeep.ortools.internal.HighsApi.Highs_startCallback;
import static org.upkeep.ortools.internal.HighsApi.INFEASIBLE;
import static org.upkeep.ortools.internal.HighsApi.INTERRUPTED;
import static org.upkeep.ortools.internal.HighsApi.ITERATION_LIMIT;
import static org.upkeep.ortools.internal.HighsApi.MEMORY_LIMIT;
import static org.upkeep.ortools.internal.HighsApi.MINIMIZE;
import static org.upkeep.ortools.internal.HighsApi.ON_BARRIER_STEP;
import static org.upkeep.ortools.internal.HighsApi.ON_BETTER_POINT;
import static org.upkeep.ortools.internal.HighsApi.ON_LOG;
import static org.upkeep.ortools.internal.HighsApi.ON_POINT_WANTED;
import static org.upkeep.ortools.internal.HighsApi.ON_SEARCH_STEP;
import static org.upkeep.ortools.internal.HighsApi.ON_SIMPLEX_STEP;
import static org.upkeep.ortools.internal.HighsApi.OPTIMAL;
import static org.upkeep.ortools.internal.HighsApi.SOLUTION_LIMIT;
import static org.upkeep.ortools.internal.HighsApi.TIME_LIMIT;
import static org.upkeep.ortools.internal.HighsApi.UNBOUNDED;
import static org.upkeep.ortools.internal.HighsApi.UNBOUNDED_OR_INFEASIBLE;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Start;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** One run of HiGHS on a program. It hears HiGHS's callbacks. */
final class HighsRun implements HighsApi.Listener {
  private final HighsInstance highs;
  private final Program program;
  private final LinearModel model;
  private final Options options;
  private final Progress progress;
  private final Deadline clock;
  private final boolean integer;
  private final LogLines log;
  private final Throttle throttle = new Throttle();

  /** The last point that HiGHS gave or was given. */
  private @Nullable Point known;

  HighsRun(HighsInstance highs, Program program, Options options) {
    this.highs = highs;
    this.program = program;
    this.model = program.model();
    this.options = options;
    this.progress = options.progress();
    this.clock = Deadline.start(options);
    this.integer = model.integerCount() > 0;
    this.log = new LogLines(options.log().orElse(line -> {}));
  }

  Answer<Point> solve() {
    listen();
    configure();
    if (load() == ERROR) {
      return Answer.error("highs rejects the sizes of the numbers");
    }
    options.start().ifPresent(integer ? this::startSearch : this::startSimplex);
    if (!options.parameters().containsKey("time_limit")) {
      clock
          .remaining()
          .timeLimit()
          .ifPresent(left -> highs.set("time_limit", left.toNanos() / 1e9));
    }
    try {
      Highs_run(highs.address);
    } finally {
      Reference.reachabilityFence(this);
    }
    if (integer) {
      progress.addNodes(highs.nodes());
    }
    progress.addIterations(
        Stream.of("simplex", "ipm", "crossover", "pdlp")
            .mapToLong(method -> highs.count(method + "_iteration_count"))
            .sum());
    return answer();
  }

  private void listen() {
    Highs_setCallback(highs.address, this, 0);
    (integer
            ? IntStream.of(ON_BETTER_POINT, ON_SEARCH_STEP, ON_POINT_WANTED)
            : IntStream.of(ON_SIMPLEX_STEP, ON_BARRIER_STEP))
        .forEach(event -> Highs_startCallback(highs.address, event));
    if (options.log().isPresent()) {
      Highs_startCallback(highs.address, ON_LOG);
      highs.set("output_flag", true);
    }
  }

  private void configure() {
    highs.set("threads", options.threads());
    highs.set("mip_rel_gap", options.gap());
    highs.set("mip_abs_gap", 0);
    highs.set("mip_feasibility_tolerance", Settings.TIGHT);
    highs.set("primal_feasibility_tolerance", Settings.TIGHT);
    highs.set("dual_feasibility_tolerance", Settings.TIGHT);
    options.seed().ifPresent(seed -> highs.set("random_seed", seed));
    options.parameters().forEach(highs::set);
  }

  private int load() {
    int[] start = new int[model.rowCount()];
    int[] index = new int[model.nonzeroCount()];
    double[] value = new double[index.length];
    for (int i = 0; i < start.length; i++) {
      start[i] = model.rowStart(i);
      for (int k = start[i]; k < model.rowEnd(i); k++) {
        index[k] = model.column(k);
        value[k] = program.coefficient(i, k);
      }
    }
    return Highs_passMip(
        highs.address,
        model.columnCount(),
        start.length,
        index.length,
        BY_ROWS,
        MINIMIZE,
        program.offset(),
        columns().mapToDouble(program::cost).toArray(),
        columns().mapToDouble(program::lower).toArray(),
        columns().mapToDouble(program::upper).toArray(),
        rows().mapToDouble(program::rowLower).toArray(),
        rows().mapToDouble(program::rowUpper).toArray(),
        start,
        index,
        value,
        columns().map(j -> model.isInteger(j) ? 1 : 0).toArray());
  }

  /** HiGHS refuses a whole start for one value out of bounds, so those are left open. */
  private void startSearch(Start start) {
    double[] values = program.values(start);
    int[] given =
        columns()
            .filter(j -> values[j] >= program.lower(j) && values[j] <= program.upper(j))
            .toArray();
    Highs_setSparseSolution(
        highs.address,
        given.length,
        given,
        IntStream.of(given).mapToDouble(j -> values[j]).toArray());
  }

  /** HiGHS mends a basis that is singular, or has too many or too few members. */
  private void startSimplex(Start start) {
    Start.Basis basis = start.basisIn(model);
    Highs_setBasis(
        highs.address,
        columns()
            .map(j -> status(basis.columns().get(j), program.lower(j), program.upper(j)))
            .toArray(),
        rows()
            .map(i -> status(basis.rows().get(i), program.rowLower(i), program.rowUpper(i)))
            .toArray());
  }

  private static int status(Start.Place place, double lower, double upper) {
    if (place == Start.Place.BASIC) {
      return BASIC;
    }
    if (Double.isFinite(upper) && (place == Start.Place.UPPER || Double.isInfinite(lower))) {
      return AT_UPPER;
    }
    return Double.isFinite(lower) ? AT_LOWER : AT_ZERO;
  }

  @Override
  public void invoke(int event, long message, long out, long in, long unused) {
    switch (event) {
      case ON_LOG -> log.append(new Pointer(message).getString(0));
      case ON_BETTER_POINT -> {
        Pointer values = Highs_getCallbackDataOutItem(out, "mip_solution");
        known = program.point(values.getDoubleArray(0, model.columnCount()));
        progress.found(known);
      }
      case ON_POINT_WANTED ->
          progress.best().filter(best -> !best.equals(known)).ifPresent(best -> give(best, in));
      default -> {
        if (clock.passed()) {
          new Pointer(in).setInt(0, 1);
        } else if (event == ON_SEARCH_STEP && throttle.due()) {
          program.report(
              progress,
              Highs_getCallbackDataOutItem(out, "mip_node_count").getLong(0),
              Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0),
              Highs_getCallbackDataOutItem(out, "mip_primal_bound").getDouble(0));
        }
      }
    }
  }

  private void give(Point point, long in) {
    known = point;
    Highs_setCallbackSolution(in, model.columnCount(), program.values(point));
  }

  private Answer<Point> answer() {
    int status = Highs_getModelStatus(highs.address);
    boolean holdsPoint =
        status == OPTIMAL || highs.count("primal_solution_status") == FEASIBLE_POINT;
    var end =
        new SearchEnd(
            program,
            holdsPoint ? Optional.of(point(status == OPTIMAL && !integer)) : Optional.empty(),
            Highs_getObjectiveValue(highs.address),
            integer ? highs.bound() : Double.NaN);
    return switch (status) {
      case OPTIMAL -> end.optimal(options);
      case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE ->
          clock.passed() ? Answer.outOfTime() : Answer.infeasible();
      case UNBOUNDED -> Answer.unbounded();
      case TIME_LIMIT, INTERRUPTED -> end.stoppedBy(Limit.TIME_LIMIT);
      case ITERATION_LIMIT -> end.stoppedBy(Limit.ITERATION_LIMIT);
      case MEMORY_LIMIT -> end.stoppedBy(Limit.MEMORY_LIMIT);
      case SOLUTION_LIMIT ->
          end.stoppedBy(
              options.parameters().containsKey("mip_max_nodes")
                  ? Limit.NODE_LIMIT
                  : Limit.SOLVER_LIMIT);
      default -> Answer.error("highs gave up on numerical trouble");
    };
  }

  private Point point(boolean withDuals) {
    double[] values = new double[model.columnCount()];
    double[] duals = new double[model.rowCount()];
    Highs_getSolution(
        highs.address, values, new double[values.length], new double[duals.length], duals);
    Point point = program.point(values);
    return withDuals ? program.withDuals(point, duals) : point;
  }

  private IntStream columns() {
    return IntStream.range(0, model.columnCount());
  }

  private IntStream rows() {
    return IntStream.range(0, model.rowCount());
  }
}
