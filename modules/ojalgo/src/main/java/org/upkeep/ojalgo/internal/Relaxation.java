package org.upkeep.ojalgo.internal;

import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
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
    ExpressionsBasedModel model = template.copy();
    for (int j = 0; j < lower.length; j++) {
      limit(model.getVariable(j), lower[j], upper[j]);
    }
    model.options.time_abort =
        clock.remaining().timeLimit().map(left -> left.toMillis() + 1).orElse(Long.MAX_VALUE);
    Optimisation.Result result = model.minimise();
    double[] values = new double[lower.length];
    Arrays.setAll(values, result::doubleValue);
    return new Result(end(result.getState()), values, result.getValue() + program.offset());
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
