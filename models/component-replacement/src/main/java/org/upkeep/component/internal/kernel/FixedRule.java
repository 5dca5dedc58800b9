package org.upkeep.component.internal.kernel;

/** A policy that the kernel follows in place of the best decision. */
@FunctionalInterface
interface FixedRule {
  /**
   * Fills in the cost of the rule's decision for one row of states.
   *
   * @param forced in each state, the cost of replacing just what is at its limit
   */
  void decide(double[][] forced, int row, double[] result);
}
