package org.upkeep.ortools.internal;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Start;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * One run of CP-SAT, on whole numbers of our own making. Rows are rounded outward and the bound is
 * lowered by what rounding took from the costs, so both infeasibility and the bound hold for the
 * true model.
 */
final class SatRun {
  private final IntegerProgram domains;
  private final Program program;
  private final LinearModel model;
  private final int sign;
  private final WholeRow objective;

  SatRun(IntegerProgram domains) {
    this.domains = domains;
    this.program = domains.program();
    this.model = program.model();
    this.sign = model.sense().sign();
    int[] columns = IntStream.range(0, model.columnCount()).toArray();
    this.objective =
        new WholeRow(
            domains,
            columns,
            IntStream.of(columns).mapToDouble(j -> sign * model.cost(j)).toArray());
  }

  Answer<Point> solve(Deadline clock) {
    Options options = clock.remaining();
    CpModelProto proto = proto(options.start());
    CpSolverResponse response = run(proto, parameters(clock.remaining()), clock);
    if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
      // Presolve is where CP-SAT has got this claim wrong.
      response = run(proto, parameters(clock.remaining()).setCpModelPresolve(false), clock);
    }
    // CP-SAT does not say why it stopped, and may do so a little before its time is up.
    boolean timed =
        clock.passed() || (options.timeLimit().isPresent() && options.parameters().isEmpty());
    Limit limit = timed ? Limit.TIME_LIMIT : Limit.SOLVER_LIMIT;
    return switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> found(response, limit, options);
      case INFEASIBLE -> Answer.infeasible();
      case UNKNOWN -> Answer.nothingWithin(limit);
      default -> {
        if (response.getSolutionInfo().toLowerCase(Locale.ROOT).contains("parameter")) {
          throw new InvalidInputException("cp-sat: " + response.getSolutionInfo());
        }
        yield Answer.error("cp-sat rejects the model: " + response.getSolutionInfo());
      }
    };
  }

  private CpSolverResponse run(
      CpModelProto proto, SatParameters.Builder parameters, Deadline clock) {
    Options options = clock.remaining();
    Progress progress = options.progress();
    var solver = new SolveWrapper();
    var onPoint =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            progress.found(
                Point.of(
                    model,
                    IntStream.range(0, model.columnCount())
                        .mapToDouble(j -> (double) solutionIntegerValue(j))
                        .toArray()));
            // Its own callback for bounds crashes the JVM.
            report(
                progress, numBranches(), bestObjectiveBound() - proto.getObjective().getOffset());
          }
        };
    try {
      solver.setParameters(parameters.build());
      solver.addSolutionCallback(onPoint);

      options
          .log()
          .map(LogLines::new)
          .ifPresent(log -> solver.addLogCallback(text -> log.append(text + "\n")));
      CpSolverResponse response =
          Stopper.during(clock, solver::stopSearch, () -> solver.solve(proto));
      progress.addNodes(response.getNumBranches());
      progress.addIterations(response.getNumLpIterations());
      return response;
    } finally {
      solver.delete();
      onPoint.delete();
    }
  }

  private void report(Progress progress, long branches, double wholeBound) {
    double bound = modelBound((long) Math.floor(wholeBound));
    progress.report(
        branches,
        sign > 0 ? bound : Double.NEGATIVE_INFINITY,
        sign > 0 ? Double.POSITIVE_INFINITY : bound);
  }

  private double modelBound(long wholeBound) {
    return sign * objective.unscaledBound(wholeBound) + model.constant();
  }

  /**
   * Half the gap is left for the rounding of costs. The inclusion rules of presolve are off: in
   * 9.15 they add coefficients in 32 bits, and so cut off true points.
   */
  private static SatParameters.Builder parameters(Options options) {
    var parameters =
        SatParameters.newBuilder()
            .setNumWorkers(options.threads())
            .setLinearizationLevel(2)
            .setPresolveInclusionWorkLimit(0)
            .setRelativeGapLimit(options.gap() / 2)
            .setAbsoluteGapLimit(0)
            .setCatchSigintSignal(false);
    options.timeLimit().ifPresent(limit -> parameters.setMaxTimeInSeconds(limit.toNanos() / 1e9));
    options.seed().ifPresent(parameters::setRandomSeed);
    parameters.setLogSearchProgress(options.log().isPresent()).setLogToStdout(false);
    options
        .parameters()
        .forEach((name, value) -> ProtoParameters.set("cp-sat", parameters, name, value));
    return parameters;
  }

  private CpModelProto proto(Optional<Start> start) {
    var proto = CpModelProto.newBuilder();
    for (int j = 0; j < model.columnCount(); j++) {
      proto
          .addVariablesBuilder()
          .addDomain((long) domains.lower(j))
          .addDomain((long) domains.upper(j));
      if (objective.coefficient(j) != 0) {
        proto.getObjectiveBuilder().addVars(j).addCoeffs(objective.coefficient(j));
      }
    }
    if (proto.hasObjective()) {
      proto.getObjectiveBuilder().setOffset(objective.scale() * sign * model.constant());
    }
    for (int i = 0; i < model.rowCount(); i++) {
      addRow(proto, i);
    }
    start.ifPresent(given -> hint(proto, given.valuesIn(model)));
    return proto.build();
  }

  private void hint(CpModelProto.Builder proto, double[] values) {
    for (int j = 0; j < values.length; j++) {
      if (values[j] >= domains.lower(j) && values[j] <= domains.upper(j)) {
        proto.getSolutionHintBuilder().addVars(j).addValues(Math.round(values[j]));
      }
    }
  }

  private void addRow(CpModelProto.Builder proto, int row) {
    int[] entries = IntStream.range(model.rowStart(row), model.rowEnd(row)).toArray();
    int[] columns = IntStream.of(entries).map(model::column).toArray();
    var whole =
        new WholeRow(
            domains,
            columns,
            IntStream.of(entries).mapToDouble(k -> program.coefficient(row, k)).toArray());
    long lower = whole.atLeast(program.rowLower(row));
    long upper = whole.atMost(program.rowUpper(row));
    if (lower > upper) {
      proto.addConstraintsBuilder().getBoolOrBuilder(); // An empty clause, which is false.
      return;
    }
    var linear = proto.addConstraintsBuilder().getLinearBuilder().addDomain(lower).addDomain(upper);
    for (int k = 0; k < columns.length; k++) {
      linear.addVars(columns[k]).addCoeffs(whole.coefficient(k));
    }
  }

  private Answer<Point> found(CpSolverResponse response, Limit limit, Options options) {
    Point point =
        Point.of(
            model, response.getSolutionList().stream().mapToDouble(Long::doubleValue).toArray());
    if (!point.model().asProblem().evaluate(point).feasible()) {
      return Answer.unsupported("cp-sat cannot hold the rows exactly enough in 64-bit integers");
    }
    double bound = modelBound(response.getInnerObjectiveLowerBound());
    if (response.getStatus() == CpSolverStatus.OPTIMAL
        && !SearchEnd.isLoosened(options, point.objective(), bound)) {
      return Answer.optimal(point, point.objective()).withBound(bound);
    }
    return Answer.feasible(point, point.objective()).withBound(bound).stoppedBy(limit);
  }
}
