package org.upkeep.ortools.internal;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.stream.IntStream;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Program;
import org.upkeep.internal.check.LinearCheck;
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
    CpModelProto proto = proto();
    CpSolverResponse response = run(proto, parameters(clock.remaining()));
    if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
      // No check can test this claim, and presolve is where CP-SAT has got it wrong.
      response = run(proto, parameters(clock.remaining()).setCpModelPresolve(false));
    }
    boolean limited = clock.remaining().timeLimit().isPresent();
    return switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> found(response, limited);
      case INFEASIBLE -> Answer.infeasible();
      case UNKNOWN -> limited ? Answer.outOfTime() : Answer.error("cp-sat stopped with nothing");
      default -> Answer.error("cp-sat rejects the model: " + response.getSolutionInfo());
    };
  }

  private static CpSolverResponse run(CpModelProto proto, SatParameters.Builder parameters) {
    var solver = new SolveWrapper();
    try {
      solver.setParameters(parameters.build());
      return solver.solve(proto);
    } finally {
      solver.delete();
    }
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
    return parameters;
  }

  private CpModelProto proto() {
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
    return proto.build();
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

  private Answer<Point> found(CpSolverResponse response, boolean limited) {
    Point point =
        Point.of(
            model, response.getSolutionList().stream().mapToDouble(Long::doubleValue).toArray());
    if (!LinearCheck.violations(point).isEmpty()) {
      return Answer.unsupported("cp-sat cannot hold the rows exactly enough in 64-bit integers");
    }
    double bound =
        sign * objective.unscaledBound(response.getInnerObjectiveLowerBound()) + model.constant();
    if (response.getStatus() == CpSolverStatus.OPTIMAL) {
      return Answer.optimal(point, point.objective()).withBound(bound);
    }
    Answer<Point> answer = Answer.feasible(point, point.objective()).withBound(bound);
    return limited ? answer.stoppedBy(Limit.TIME_LIMIT) : answer;
  }
}
