package org.upkeep.component.internal.evaluation;

import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.dp.iteration.Range;

/**
 * The first sweep of {@link PolicyResiduals} on a policy's cost, without the tables that only repay
 * further sweeps. It takes 8 bytes a state in place of 28, and on a huge space most of the time
 * goes into touching new memory.
 */
final class SinglePass extends Residuals {
  private final PolicyTable policy;
  private final Period period;

  private SinglePass(ComponentReplacement system, PolicyTable policy, Wear wear, double[] values) {
    super(system, wear, null, values);
    this.policy = policy;
    this.period = new Period(system);
  }

  /**
   * Returns bounds on the cost of a policy that breaks no rule and does not randomise. It only
   * reads the values.
   */
  static Range bounds(ComponentReplacement system, PolicyTable policy, Wear wear, double[] values) {
    return new SinglePass(system, policy, wear, values).measure();
  }

  @Override
  void prepare() {
    new DecisionCosts(period, wear).charge(byDecision, discount);
  }

  @Override
  double ahead(int state, int[] levels) {
    int set = policy.set(state);
    return byDecision[wear.decisions.of(levels, set)] + period.costOfLimits(levels, set);
  }
}
