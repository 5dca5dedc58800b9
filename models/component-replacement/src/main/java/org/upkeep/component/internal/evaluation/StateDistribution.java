package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import org.upkeep.dp.iteration.Iteration;
import org.upkeep.dp.iteration.Range;

/** The chance of each state, moved forwards from the start. A sweep's range is how far it moved. */
final class StateDistribution implements Iteration {
  /** The share of each step that is taken, so that a periodic chain settles too. */
  private static final double STEP = 0.75;

  /** Smaller shares are dropped, since they would decay into numbers that are slow to multiply. */
  private static final double NEGLIGIBLE = 1e-200;

  private final Chain chain;
  private final double[] shares;
  private final double[] scratch;
  private final double[] next;

  StateDistribution(Chain chain) {
    this.chain = chain;
    this.shares = new double[chain.states()];
    this.scratch = new double[chain.wear().decisions.size()];
    this.next = new double[shares.length];
    shares[0] = 1;
  }

  @Override
  public Range sweep() {
    chain.advance(shares, scratch, next);
    double distance = 0;
    for (int state = 0; state < shares.length; state++) {
      double difference = next[state] - shares[state];
      double share = shares[state] + STEP * difference;
      shares[state] = Math.abs(share) < NEGLIGIBLE ? 0 : share;
      distance += Math.abs(difference);
    }
    return new Range(0, distance);
  }

  @Override
  public double[] values() {
    return shares.clone();
  }

  @Override
  public void restartFrom(double[] given) {
    double total = Arrays.stream(given).sum();
    Arrays.setAll(shares, state -> given[state] / total);
  }
}
