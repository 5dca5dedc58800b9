package org.upkeep.ojalgo.internal;

import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.adapter.Engine.Mode;
import org.upkeep.internal.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/** One run of ojAlgo. */
final class OjAlgoRun {
  private OjAlgoRun() {}

  static Answer<Point> solve(Program program, Options options, Mode mode) {
    var clock = Deadline.start(options);
    ExpressionsBasedModel target = load(program);
    configure(target.options, clock.remaining(), mode);
    Optimisation.Result result = target.minimise();
    Optimisation.State state = result.getState();
    if (!state.isFeasible() || state == Optimisation.State.UNBOUNDED) {
      if (clock.passed()) {
        return Answer.outOfTime();
      }
      return switch (state) {
        case INFEASIBLE -> Answer.infeasible();
        case UNBOUNDED -> Answer.unbounded();
        default -> Answer.error("ojalgo gave up on numerical trouble");
      };
    }
    double[] values = new double[program.model().columnCount()];
    Arrays.setAll(values, result::doubleValue);
    boolean late = clock.passed();
    Answer<Point> claim =
        program.claim(
            Point.of(program.model(), values),
            result.getValue() + program.offset(),
            state.isOptimal() && !late);
    return late ? claim.stoppedBy(Limit.TIME_LIMIT) : claim;
  }

  /** Rows are named by number, since a repeated name silently replaces the earlier row. */
  private static ExpressionsBasedModel load(Program program) {
    LinearModel model = program.model();
    var target = new ExpressionsBasedModel();
    for (int j = 0; j < model.columnCount(); j++) {
      Variable variable = target.newVariable("x" + j).integer(model.isInteger(j));
      limit(variable, program.lower(j), program.upper(j));
      if (program.cost(j) != 0) {
        variable.weight(program.cost(j));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      Expression row = target.newExpression("r" + i);
      limit(row, program.rowLower(i), program.rowUpper(i));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        row.set(target.getVariable(model.column(k)), program.coefficient(i, k));
      }
    }
    return target;
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }

  private static void configure(Optimisation.Options settings, Options options, Mode mode) {
    options.timeLimit().ifPresent(limit -> settings.time_abort = limit.toMillis() + 1);
    settings.time_suffice = settings.time_abort;
    settings.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(11, 12)));
    if (mode == Mode.CAREFUL) {
      settings.linear().primal();
    }
  }
}
