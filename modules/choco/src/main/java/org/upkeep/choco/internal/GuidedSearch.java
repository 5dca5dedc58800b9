package org.upkeep.choco.internal;

import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.upkeep.adapter.PseudoCosts;

/**
 * Splits domains where the relaxation points: first a variable with a fractional value, preferring
 * narrow domains and splits that have raised the bound; when none is left, the rest towards their
 * values.
 */
final class GuidedSearch extends AbstractStrategy<IntVar> {
  private static final double NEARLY_WHOLE = 1e-6;

  private final CostPropagator cost;
  private final PseudoCosts pseudoCosts;

  GuidedSearch(IntVar[] variables, CostPropagator cost) {
    super(variables);
    this.cost = cost;
    this.pseudoCosts = cost.pseudoCosts();
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    int chosen = -1;
    double best = -1;
    for (int j = 0; j < vars.length; j++) {
      double score = vars[j].isInstantiated() ? -1 : score(j);
      if (score > best) {
        best = score;
        chosen = j;
      }
    }
    if (chosen < 0) {
      return null;
    }
    double value = cost.relaxedValue(chosen);
    cost.expectSplit(best > 0 ? chosen : -1, value);
    return towards(vars[chosen], value);
  }

  private double score(int column) {
    double value = cost.relaxedValue(column);
    return Math.abs(value - Math.rint(value)) < NEARLY_WHOLE
        ? 0
        : pseudoCosts.score(column, value) / (vars[column].getUB() - vars[column].getLB());
  }

  private Decision<IntVar> towards(IntVar x, double value) {
    int nearest = (int) Math.rint(value);
    boolean down = nearest == x.getLB() || (nearest < x.getUB() && nearest <= value);
    return decisionPath.makeIntDecision(
        x,
        down
            ? DecisionOperatorFactory.makeIntSplit()
            : DecisionOperatorFactory.makeIntReverseSplit(),
        nearest);
  }
}
