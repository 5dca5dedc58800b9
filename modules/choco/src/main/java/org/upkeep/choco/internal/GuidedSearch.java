package org.upkeep.choco.internal;

import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Splits domains where the relaxation points: first a variable with a fractional value, preferring
 * narrow domains, towards the nearer whole number; when none is left, the rest towards their
 * values.
 */
final class GuidedSearch extends AbstractStrategy<IntVar> {
  private static final double WHOLE = 1e-6;

  private final CostPropagator cost;

  GuidedSearch(IntVar[] variables, CostPropagator cost) {
    super(variables);
    this.cost = cost;
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    int chosen = -1;
    double best = -1;
    for (int j = 0; j < vars.length; j++) {
      if (!vars[j].isInstantiated()) {
        double value = cost.relaxedValue(j);
        double fraction = Math.abs(value - Math.rint(value));
        double score = fraction < WHOLE ? 0 : fraction / (vars[j].getUB() - vars[j].getLB());
        if (score > best) {
          best = score;
          chosen = j;
        }
      }
    }
    return chosen < 0 ? null : towards(vars[chosen], cost.relaxedValue(chosen));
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
