package org.upkeep.ojalgo.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** A program's rows and costs in ojAlgo, to be solved by its simplex within any bounds. */
final class Relaxation {
  private final Program program;
  private final Deadline clock;
  private final ExpressionsBasedModel template;

  /** How a solve ended. */
  enum End {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    FAILED
  }

  /**
   * The result of a solve.
   *
   * @param end how it ended; the rest means something only at an optimum
   * @param values the variables
   * @param cost the program's objective, with its offset
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(End end, double[] values, double cost) {}

  /** Loads the program in an environment of its own, so that no global setting is touched. */
  Relaxation(Program program, Deadline clock) {
    this.program = program;
    this.clock = clock;
    Optimisation.Environment environment = Optimisation.newEnvironment();

    template = environment.newModel();
    template.options.time_suffice = Long.MAX_VALUE;
    load();
  }

  Result solve(double[] lower, double[] upper) {
    Optimisation.Result result = within(j -> lower[j], j -> upper[j]).minimise();
    return new Result(end(result.getState()), values(result), result.getValue() + program.offset());
  }

  /**
   * Runs ojAlgo's own integer search. Its verdicts are often wrong, so only its point is offered,
   * and the exact proof may go on from there.
   */
  Answer<Point> searchByLibrary() {
    Options options = clock.remaining();
    ExpressionsBasedModel model = within(program::lower, program::upper);
    for (int j = 0; j < model.countVariables(); j++) {
      model.getVariable(j).integer(program.model().isInteger(j));
    }
    int digits = (int) Math.min(14, Math.ceil(-Math.log10(options.gap())) + 1);
    model.options.integer(
        IntegerStrategy.DEFAULT
            .withParallelism(options::threads)
            .withGapTolerance(NumberContext.of(digits)));
    Optimisation.Result result = model.minimise();
    if (!result.getState().isFeasible()) {
      return clock.passed()
          ? Answer.outOfTime()
          : Answer.unknown("ojalgo's own search found no point, which proves nothing");
    }
    Point point = program.point(values(result));
    Answer<Point> answer = Answer.feasible(point, point.objective());
    return clock.passed()
        ? answer.stoppedBy(Limit.TIME_LIMIT)
        : answer.withMessage("ojalgo's own search is not taken at its word on an optimum");
  }

  private double[] values(Optimisation.Result result) {
    double[] values = new double[program.model().columnCount()];
    Arrays.setAll(values, result::doubleValue);
    return values;
  }

  private ExpressionsBasedModel within(IntToDoubleFunction lower, IntToDoubleFunction upper) {
    ExpressionsBasedModel model = template.copy();
    for (int j = 0; j < model.countVariables(); j++) {
      limit(model.getVariable(j), lower.applyAsDouble(j), upper.applyAsDouble(j));
    }
    model.options.time_abort =
        clock.remaining().timeLimit().map(left -> left.toMillis() + 1).orElse(Long.MAX_VALUE);
    return model;
  }

  /** A simplex that is stopped may report anything. INVALID is a fixed point that breaks a row. */
  private End end(Optimisation.State state) {
    if (clock.passed()) {
      return End.FAILED;
    }
    return switch (state) {
      case OPTIMAL, DISTINCT -> End.OPTIMAL;
      case INFEASIBLE, INVALID -> End.INFEASIBLE;
      case UNBOUNDED -> End.UNBOUNDED;
      default -> End.FAILED;
    };
  }

  /** Rows are named by number, since a repeated name silently replaces the earlier row. */
  private void load() {
    LinearModel model = program.model();
    for (int j = 0; j < model.columnCount(); j++) {
      Variable variable = template.newVariable("x" + j);
      if (program.cost(j) != 0) {
        variable.weight(program.cost(j));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowStart(i) < model.rowEnd(i)) {
        Expression row = template.newExpression("r" + i);
        limit(row, program.rowLower(i), program.rowUpper(i));
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
          row.set(template.getVariable(model.column(k)), program.coefficient(i, k));
        }
      }
    }
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
