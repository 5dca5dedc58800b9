package org.upkeep.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.upkeep.adapter.Incumbent;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * One run of Choco, as branch and bound on the true costs. Choco's own objective is an {@code int},
 * so it is not used: each solution lowers the cutoff of a {@link CostPropagator} instead.
 */
final class ChocoRun {
  private final LinearModel model;
  private final Deadline clock;
  private final boolean byLibrary;
  private final Model target = new Model(SettingsBuilder.prod().setWarnUser(false));
  private final IntVar[] variables;
  private final Incumbent incumbent;
  private final CostPropagator cost;

  /** Makes a run, by Choco's default search and with no LP if {@code byLibrary}. */
  ChocoRun(IntegerProgram domains, Deadline clock, boolean byLibrary) {
    this.byLibrary = byLibrary;
    Program program = domains.program();
    this.model = program.model();
    this.clock = clock;
    variables = new IntVar[model.columnCount()];
    Arrays.setAll(
        variables,
        j -> target.intVar("x" + j, (int) domains.lower(j), (int) domains.upper(j), true));
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowStart(i) < model.rowEnd(i)) {
        target.post(new Constraint("row", RowPropagator.of(program, i, variables, clock)));
      }
    }
    incumbent = new Incumbent(program, clock.remaining());
    cost = new CostPropagator(variables, program, incumbent, clock, !byLibrary);
    target.post(new Constraint("cost", cost));
  }

  /** Propagators fail once the time is up, so a search that ends late has only its root bound. */
  Answer<Point> solve() {
    Solver solver = target.getSolver();
    if (byLibrary) {
      Search.defaultSearch(target);
    } else {
      solver.setSearch(new GuidedSearch(variables, cost));
    }
    solver.limitSearch(() -> clock.passed() || cost.rootBound() > incumbent.cutoff());
    while (solver.solve()) {
      incumbent.offer(
          Point.of(model, Arrays.stream(variables).mapToDouble(IntVar::getValue).toArray()));
      incumbent.report(solver.getNodeCount(), cost.rootBound());
    }
    clock.remaining().progress().addNodes(solver.getNodeCount());
    double bound = clock.passed() ? cost.rootBound() : Double.POSITIVE_INFINITY;
    return incumbent.answer(bound, Answer.outOfTime());
  }
}
