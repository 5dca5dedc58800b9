package example.tableau;

import static org.apache.commons.math3.optim.linear.Relationship.EQ;
import static org.apache.commons.math3.optim.linear.Relationship.GEQ;
import static org.apache.commons.math3.optim.linear.Relationship.LEQ;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.upkeep.Options;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * Commons Math's dense simplex as a solver. This class only carries a program in and the library's
 * word out: Upkeep scales the model, tells infeasible from unbounded, checks and proves.
 */
public final class Tableau implements Engine {
  @Override
  public String name() {
    return "tableau";
  }

  @Override
  public String description() {
    return "dense simplex (Commons Math)";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS);
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    LinearModel model = program.model();
    double[] costs = IntStream.range(0, model.columnCount()).mapToDouble(program::cost).toArray();
    try {
      var best =
          simplex(Deadline.start(options))
              .optimize(
                  new LinearObjectiveFunction(costs, program.offset()),
                  new LinearConstraintSet(constraints(program)),
                  PivotSelectionRule.BLAND);
      return program.claim(program.point(best.getPoint()), best.getValue(), true);
    } catch (CancellationException e) {
      return Answer.outOfTime();
    } catch (NoFeasibleSolutionException e) {
      return Answer.infeasible();
    } catch (UnboundedSolutionException e) {
      return Answer.unbounded();
    }
  }

  /** The library has no time limit, so the clock is read at each pivot. */
  private static SimplexSolver simplex(Deadline clock) {
    return new SimplexSolver(1e-9) {
      @Override
      protected void incrementIterationCount() {
        if (clock.passed()) {
          throw new CancellationException();
        }
      }
    };
  }

  /** The library has no bounds, so they become rows. */
  private static List<LinearConstraint> constraints(Program program) {
    LinearModel model = program.model();
    var constraints = new ArrayList<LinearConstraint>();
    for (int i = 0; i < model.rowCount(); i++) {
      double[] row = new double[model.columnCount()];
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        row[model.column(k)] = program.coefficient(i, k);
      }
      add(constraints, program.rowLower(i), row, program.rowUpper(i));
    }
    for (int j = 0; j < model.columnCount(); j++) {
      double[] unit = new double[model.columnCount()];
      unit[j] = 1;
      add(constraints, program.lower(j), unit, program.upper(j));
    }
    return constraints;
  }

  private static void add(List<LinearConstraint> to, double lower, double[] row, double upper) {
    if (lower == upper) {
      to.add(new LinearConstraint(row, EQ, lower));
      return;
    }
    if (Double.isFinite(lower)) {
      to.add(new LinearConstraint(row, GEQ, lower));
    }
    if (Double.isFinite(upper)) {
      to.add(new LinearConstraint(row, LEQ, upper));
    }
  }
}
