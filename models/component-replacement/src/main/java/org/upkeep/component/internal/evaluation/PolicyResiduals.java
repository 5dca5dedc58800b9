package org.upkeep.component.internal.evaluation;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;

/** Bounds on what one policy incurs. */
final class PolicyResiduals extends Residuals {
  private final Chain chain;
  private final double[] amounts;

  PolicyResiduals(
      ComponentReplacement system, Chain chain, double[] amounts, @Nullable BitSet scope) {
    super(system, chain.wear(), scope);
    this.chain = chain;
    this.amounts = amounts;
  }

  @Override
  void prepare() {}

  @Override
  double ahead(int state, int[] levels) {
    return amounts[state] + discount * chain.next(state, byDecision);
  }
}
