package org.upkeep.dp.internal;

/** The linear equations of a chain that ends for certain, ready to solve in both directions. */
interface ChainEquations {
  /** The least chance of leaving a state that is divided by, so that no total overflows. */
  double LEAST_OUTFLOW = 1e-200;

  /** Returns the expected total cost from each state, given the cost of one step in each. */
  double[] totals(double[] costs);

  /** Returns the expected number of steps spent in each state, given how much starts in each. */
  double[] visits(double[] starts);
}
