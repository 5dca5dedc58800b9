package org.upkeep.component.internal.formulation.kernel;

/** A policy that the kernel follows in place of the best decision. */
@FunctionalInterface
interface FixedRule {
  /**
   * Fills in the cost of the rule's decision for one row of states.
   *
   * @param costs the working matrix, with the cost of each decision
   */
  void decide(double[][] costs, int row, double[] result);
}
