package org.upkeep.ortools.internal;

import static org.upkeep.ortools.internal.ScipApi.AT_NODES_AND_ROUNDS;
import static org.upkeep.ortools.internal.ScipApi.DID_NOT_RUN;
import static org.upkeep.ortools.internal.ScipApi.FOUND_POINT;
import static org.upkeep.ortools.internal.ScipApi.GAP_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.INFEASIBLE;
import static org.upkeep.ortools.internal.ScipApi.INFEASIBLE_OR_UNBOUNDED;
import static org.upkeep.ortools.internal.ScipApi.INTERRUPTED;
import static org.upkeep.ortools.internal.ScipApi.MEMORY_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.NODE_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.NO_MEMORY;
import static org.upkeep.ortools.internal.ScipApi.OKAY;
import static org.upkeep.ortools.internal.ScipApi.ON_BETTER_POINT;
import static org.upkeep.ortools.internal.ScipApi.OPTIMAL;
import static org.upkeep.ortools.internal.ScipApi.SCIPcatchEvent;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetBestSol;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetDualbound;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetNLPIterations;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetNTotalNodes;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetPrimalbound;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetSolOrigObj;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetStatus;
import static org.upkeep.ortools.internal.ScipApi.SCIPincludeEventhdlrBasic;
import static org.upkeep.ortools.internal.ScipApi.SCIPincludeHeurBasic;
import static org.upkeep.ortools.internal.ScipApi.SCIPinterruptLP;
import static org.upkeep.ortools.internal.ScipApi.SCIPinterruptSolve;
import static org.upkeep.ortools.internal.ScipApi.SCIPmessagehdlrCreate;
import static org.upkeep.ortools.internal.ScipApi.SCIPmessagehdlrRelease;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetMessagehdlr;
import static org.upkeep.ortools.internal.ScipApi.SCIPsolve;
import static org.upkeep.ortools.internal.ScipApi.SCIPtransformProb;
import static org.upkeep.ortools.internal.ScipApi.STALL_NODE_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.TIME_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.TOTAL_NODE_LIMIT;
import static org.upkeep.ortools.internal.ScipApi.UNBOUNDED;
import static org.upkeep.ortools.internal.ScipInstance.created;
import static org.upkeep.ortools.internal.ScipInstance.require;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.ortools.internal.ScipApi.EventHandler;
import org.upkeep.ortools.internal.ScipApi.Heuristic;
import org.upkeep.ortools.internal.ScipApi.Printer;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** One run of SCIP on a program. */
final class ScipRun {
  private static final int FIRST_OF_ALL = 100_000_000;

  private final ScipInstance instance;
  private final long scip;
  private final Program program;
  private final Options options;
  private final Progress progress;
  private final Deadline clock;
  private final ScipProblem problem;
  private final Throttle throttle = new Throttle();

  /** The last point that SCIP gave. */
  private @Nullable Point known;

  /** The best point of all, when it was last asked for. */
  private @Nullable Point seen;

  ScipRun(ScipInstance instance, Program program, Options options) {
    this.instance = instance;
    this.scip = instance.address;
    this.program = program;
    this.options = options;
    this.progress = options.progress();
    this.clock = Deadline.start(options);
    configure(instance, options);
    this.problem = new ScipProblem(scip, program);
  }

  private static void configure(ScipInstance scip, Options options) {
    scip.set("misc/catchctrlc", false);
    scip.set("limits/gap", options.gap());
    // With a tighter tolerance SCIP proves wrong optima, on as little as one row.
    scip.set("numerics/feastol", Settings.DEFAULT);
    // On a recheck, SCIP asks its LP solver for a tolerance that it refuses on standard error.
    scip.set("lp/checkprimfeas", false);
    scip.set("lp/checkdualfeas", false);
    // On a long path model, presolve nests its substitutions, and then takes exponential time to
    // flatten them, deaf to the time limit.
    scip.set("presolving/donotmultaggr", true);
    // This rule tries each value that an equation's terms could take, deaf to the time limit: a
    // billion for one row of amounts in the hundreds of millions.
    scip.set("constraints/linear/rangedrowpropagation", false);
    // However little a start says, the user meant it to be used.
    scip.set("heuristics/completesol/maxunknownrate", 1);
    options.seed().ifPresent(seed -> scip.set("randomization/randomseedshift", seed));
    options.parameters().forEach(scip::set);
  }

  Answer<Point> solve() {
    options.log().ifPresent(this::logTo);
    options.start().ifPresent(start -> problem.start(program.values(start)));
    if (!options.parameters().containsKey("limits/time")) {
      clock
          .remaining()
          .timeLimit()
          .ifPresent(left -> instance.set("limits/time", left.toNanos() / 1e9));
    }
    require(
        SCIPincludeHeurBasic(
            scip,
            new long[1],
            "upkeep",
            "plans from outside",
            (byte) '@',
            FIRST_OF_ALL,
            1,
            0,
            -1,
            AT_NODES_AND_ROUNDS,
            0,
            instance.<Heuristic>kept(this::exchange),
            0));
    EventHandler onBetterPoint = instance.kept(this::found);
    long handler =
        created(made -> SCIPincludeEventhdlrBasic(scip, made, "upkeep", "plans", onBetterPoint, 0));
    int code = SCIPtransformProb(scip);
    if (code == OKAY) {
      require(SCIPcatchEvent(scip, ON_BETTER_POINT, handler, 0, 0));
      code = Stopper.during(clock, this::stop, () -> SCIPsolve(scip));
    }
    if (code != OKAY) {
      return code == NO_MEMORY
          ? Answer.nothingWithin(Limit.MEMORY_LIMIT)
          : Answer.error("scip gave up on numerical trouble");
    }
    if (program.model().integerCount() > 0 || !program.model().constructs().isEmpty()) {
      progress.addNodes(SCIPgetNTotalNodes(scip));
    }
    progress.addIterations(SCIPgetNLPIterations(scip));
    return answer();
  }

  private void stop() {
    SCIPinterruptSolve(scip);
    SCIPinterruptLP(scip, 1);
  }

  private void logTo(Consumer<String> log) {
    var lines = new LogLines(log);
    Printer printer =
        instance.kept((handler, file, text) -> lines.append(text == null ? "" : text));
    long handler =
        created(made -> SCIPmessagehdlrCreate(made, 0, 0, 0, printer, printer, printer, 0, 0));
    require(SCIPsetMessagehdlr(scip, handler));
    require(SCIPmessagehdlrRelease(new long[] {handler}));
  }

  private int found(long unusedScip, long unusedHandler, long unusedEvent, long unusedData) {
    known = problem.best().orElse(null);
    if (known != null) {
      progress.found(known);
    }
    return OKAY;
  }

  /** Reports the bound, and takes in a point that was found elsewhere. */
  private int exchange(
      long unusedScip, long heuristic, int unusedTiming, int unusedFlag, Pointer result) {
    if (throttle.due()) {
      program.report(
          progress, SCIPgetNTotalNodes(scip), SCIPgetDualbound(scip), SCIPgetPrimalbound(scip));
    }
    Point best = progress.best().orElse(null);
    boolean isNew = best != null && !best.equals(seen);
    seen = best;
    result.setInt(
        0,
        best != null && isNew && !best.equals(known) && problem.offer(best, heuristic)
            ? FOUND_POINT
            : DID_NOT_RUN);
    return OKAY;
  }

  private Answer<Point> answer() {
    Optional<Point> best = problem.best();
    double objective =
        best.isPresent() ? SCIPgetSolOrigObj(scip, SCIPgetBestSol(scip)) : Double.NaN;
    var end = new SearchEnd(program, best, objective, SCIPgetDualbound(scip));
    return switch (SCIPgetStatus(scip)) {
      case OPTIMAL, GAP_LIMIT -> end.optimal(options);
      case INFEASIBLE -> Answer.infeasible();
      // Either is followed up: a plain model by a search for a ray, and any other by one for a
      // point.
      case INFEASIBLE_OR_UNBOUNDED ->
          program.model().constructs().isEmpty() ? Answer.infeasible() : Answer.unbounded();
      case UNBOUNDED -> Answer.unbounded();
      case TIME_LIMIT, INTERRUPTED -> end.stoppedBy(Limit.TIME_LIMIT);
      case NODE_LIMIT, TOTAL_NODE_LIMIT, STALL_NODE_LIMIT -> end.stoppedBy(Limit.NODE_LIMIT);
      case MEMORY_LIMIT -> end.stoppedBy(Limit.MEMORY_LIMIT);
      default -> end.stoppedBy(Limit.SOLVER_LIMIT);
    };
  }
}
