package org.upkeep.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import org.upkeep.Limit;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.adapter.IntegerProgram;
import org.upkeep.internal.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * One run of Choco, as branch and bound on the true costs. Choco's own objective is an {@code int},
 * so it is not used: each solution lowers the cutoff of a {@link CostPropagator} instead.
 */
final class ChocoRun {
  private final Program program;
  private final LinearModel model;
  private final Deadline clock;
  private final Model target = new Model(SettingsBuilder.prod().setWarnUser(false));
  private final IntVar[] variables;
  private final CostPropagator cost;

  ChocoRun(IntegerProgram domains, Deadline clock) {
    this.program = domains.program();
    this.model = program.model();
    this.clock = clock;
    variables = new IntVar[model.columnCount()];
    Arrays.setAll(
        variables,
        j -> target.intVar("x" + j, (int) domains.lower(j), (int) domains.upper(j), true));
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowStart(i) < model.rowEnd(i)) {
        target.post(new Constraint("row", RowPropagator.of(program, i, variables)));
      }
    }
    cost = new CostPropagator(variables, program, clock);
    target.post(new Constraint("cost", cost));
  }

  Answer<Point> solve() {
    Solver solver = target.getSolver();
    solver.setSearch(new GuidedSearch(variables, cost));
    solver.limitSearch(clock::passed);
    Point best = null;
    while (solver.solve()) {
      best = Point.of(model, Arrays.stream(variables).mapToDouble(IntVar::getValue).toArray());
      cost.demandBetterThan(best, clock.remaining().gap());
    }
    if (solver.getSearchState() != SearchState.TERMINATED || cost.gaveUp()) {
      Answer<Point> stopped =
          best == null ? Answer.outOfTime() : Answer.feasible(best, best.objective());
      return stopped
          .withBound(program.modelObjective(cost.rootBound()))
          .stoppedBy(Limit.TIME_LIMIT);
    }
    return best == null
        ? Answer.infeasible()
        : Answer.optimal(best, best.objective()).withBound(program.modelObjective(cost.cutoff()));
  }
}
