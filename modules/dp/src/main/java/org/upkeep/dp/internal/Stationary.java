package org.upkeep.dp.internal;

import java.util.Arrays;

/** The stationary distribution of a closed class, periodic or not. */
final class Stationary {
  /** A state that is this much rarer than another is too rare to count cycles from. */
  private static final double RARE = 1e3;

  private static final int MOST_REFERENCES = 8;

  private Stationary() {}

  /**
   * Counts the visits between two visits to one state, the reference, and scales them to sum to 1.
   */
  static double[] of(Rates closedClass, RunLimits limits) {
    if (closedClass.states() == 1) {
      return new double[] {1};
    }
    int reference = likelyCommon(closedClass);
    double[] visits = cycle(closedClass, reference, limits);
    for (int tried = 1; tried < MOST_REFERENCES && visits[commonest(visits)] > RARE; tried++) {
      visits = cycle(closedClass, commonest(visits), limits);
    }
    double total = Arrays.stream(visits).sum();
    return Arrays.stream(visits).map(each -> each / total).toArray();
  }

  static int commonest(double[] shares) {
    int best = 0;
    for (int state = 1; state < shares.length; state++) {
      if (shares[state] > shares[best]) {
        best = state;
      }
    }
    return best;
  }

  /** Returns the state with the most inflow for its outflow. Stopping at a hub cuts most cycles. */
  private static int likelyCommon(Rates chain) {
    double[] inflow = new double[chain.states()];
    for (int k = 0; k < chain.moves(); k++) {
      inflow[chain.target(k)] += chain.rate(k);
    }
    Arrays.setAll(inflow, state -> inflow[state] / chain.outflow(state));
    return commonest(inflow);
  }

  private static double[] cycle(Rates chain, int reference, RunLimits limits) {
    double[] starts = new double[chain.states()];
    for (int k = chain.first(reference); k < chain.end(reference); k++) {
      starts[chain.target(k)] += chain.rate(k);
    }
    double[] visits =
        new AbsorbingChain(chain.stoppedAt(state -> state == reference), limits).visits(starts);
    visits[reference] = 1;
    return visits;
  }
}
