package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.Policy;
import org.upkeep.dp.internal.Certificate.ByState;

/**
 * Bounds from the residuals of Bellman's equations, which share no arithmetic with the optimisers.
 *
 * <p>For any values v and the discount γ, an action's residual is its cost + γ·E v(next) −
 * v(state). Along any history the values telescope, so a policy's cost is v(start) plus its
 * expected sum of discounted residuals. The least residual of any action thus bounds every policy
 * from below, and the greatest of a policy's own bounds it from above (Puterman, <i>Markov Decision
 * Processes</i>). Each residual is widened by its rounding error. A bound takes one pass over the
 * transitions.
 */
public final class BellmanBounds {
  private static final double PLAIN_ROUNDING = 0x1p-52;
  private static final double REFINED_ROUNDING = 0x1p-100;

  /** The roundings in a residual, besides one for each transition. */
  private static final int OTHER_ROUNDINGS = 4;

  private final Listing listing;
  private final int start;
  private final Criterion criterion;
  private final Policy policy;
  private final RunLimits limits = RunLimits.untimed();
  private double least = Double.NEGATIVE_INFINITY;
  private double most = Double.POSITIVE_INFINITY;

  /** Takes a policy that fits the listing. Over a horizon it needs no certificate. */
  public BellmanBounds(
      Listing listing,
      int start,
      Criterion criterion,
      Policy policy,
      @Nullable Certificate certificate) {
    this.listing = listing;
    this.start = start;
    this.criterion = criterion;
    this.policy = policy;
    if (criterion instanceof Criterion.Horizon horizon) {
      recurse(horizon);
    } else if (certificate != null) {
      if (criterion instanceof Criterion.Discounted discounted) {
        boundDiscounted(certificate.values(), discounted.factor());
      } else if (criterion instanceof Criterion.Total) {
        boundTotal(certificate.values());
      } else {
        boundAverage(certificate);
      }
    }
  }

  /** Returns whether these bounds were drawn for that very process. */
  public boolean areFor(Listing listing, int start, Criterion criterion) {
    return this.listing == listing && this.start == start && this.criterion.equals(criterion);
  }

  /** Returns a cost that no policy beats from the start; perhaps minus infinity. */
  public double leastOfAny() {
    return least;
  }

  /** Returns a cost that this policy does not exceed from the start; perhaps infinity. */
  public double mostOfPolicy() {
    return policy.randomises() ? Double.POSITIVE_INFINITY : most;
  }

  private void boundDiscounted(ByState values, double factor) {
    var residuals = new Residuals(values, factor, true);
    var range = new Range();
    residuals.widen(range, relevant(values));
    double here = values.high()[start];
    least = Math.max(here + range.least / (1 - factor), cheapestRate() / (1 - factor));
    most = here + range.most / (1 - factor);
  }

  /** A policy may take any number of steps, so no residual may be negative at all. */
  private void boundTotal(ByState values) {
    BitSet states = relevant(values);
    if (new Residuals(values, 1, true).noneNegative(states)) {
      double atEnd =
          states.stream()
              .filter(listing::isTerminal)
              .mapToDouble(state -> values.high()[state])
              .max()
              .orElse(Double.POSITIVE_INFINITY);
      least = values.high()[start] - atEnd;
    }
    least = cheapestRate() >= 0 ? Math.max(least, 0) : least;
  }

  /**
   * Only the actions within end components recur, and each component has its own range. If no
   * action lowers the expected gain, a policy ends up where the gain is on average no lower than at
   * the start. Values from plain sweeps hold for every action, and so need no components.
   */
  private void boundAverage(Certificate certificate) {
    ByState values = certificate.values();
    var residuals = new Residuals(values, 1, true);
    BitSet states = relevant(values);
    EndComponents ends = values.isRefined() ? new EndComponents(listing, limits) : null;
    var ranges = new Range[ends == null ? 1 : ends.groups().count()];
    Arrays.setAll(ranges, component -> new Range());
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      limits.check(state);
      for (int a = listing.firstAction(state); a < listing.endAction(state); a++) {
        if (ends == null || ends.isInner(a)) {
          residuals.widen(ranges[ends == null ? 0 : ends.groups().groupOf(state)], state, a);
        }
      }
    }
    least = Arrays.stream(ranges).mapToDouble(range -> range.least).min().orElseThrow();
    least = Math.max(least, cheapestRate());
    most = Arrays.stream(ranges).mapToDouble(range -> range.most).max().orElseThrow();
    ByState gains = certificate.gains();
    if (ends != null && gains != null && new Residuals(gains, 1, false).noneNegative(states)) {
      Groups components = ends.groups();
      double aboveGain =
          states.stream()
              .filter(state -> components.groupOf(state) >= 0)
              .mapToDouble(state -> ranges[components.groupOf(state)].least - gains.high()[state])
              .min()
              .orElseThrow();
      least = Math.max(least, gains.high()[start] + aboveGain);
    }
  }

  /** Works out the optimum and the policy's cost afresh, from the last period to the first. */
  private void recurse(Criterion.Horizon horizon) {
    double[] best = new double[listing.states()];
    double[] own = new double[listing.states()];
    for (int period = horizon.periods() - 1; period >= 0; period--) {
      limits.check();
      double[] bestLater = best.clone();
      double[] ownLater = own.clone();
      double leastLater = horizon.factor() * Arrays.stream(bestLater).min().orElseThrow();
      for (int state = 0; state < best.length; state++) {
        int taken = listing.firstAction(state) + policy.action(period, state);
        own[state] = listing.cost(taken) + horizon.factor() * expected(taken, ownLater);
        best[state] = Double.POSITIVE_INFINITY;
        for (int a = listing.firstAction(state); a < listing.endAction(state); a++) {
          if (listing.cost(a) + leastLater < best[state]) {
            double cost = listing.cost(a) + horizon.factor() * expected(a, bestLater);
            best[state] = Math.min(best[state], cost);
          }
        }
      }
    }
    least = best[start];
    most = own[start];
  }

  private double expected(int action, double[] values) {
    double sum = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      sum += listing.probability(k) * values[listing.target(k)];
    }
    return sum;
  }

  /** Refined values are spared the states out of reach, whose rounding may be far larger. */
  private BitSet relevant(ByState values) {
    if (values.isRefined()) {
      return listing.reachableFrom(start);
    }
    var all = new BitSet();
    all.set(0, listing.states());
    return all;
  }

  private double cheapestRate() {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int action = 0; action < listing.actions(); action++) {
      double rate = listing.costRate(action);
      cheapest = rate < cheapest ? rate : cheapest;
    }
    return cheapest;
  }

  /** The least residual of any action, and the greatest of the policy's, for a unit of time. */
  private static final class Range {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
  }

  /** The residuals of some values, with the actions' costs or without. */
  private final class Residuals {
    private final ByState values;
    private final double[] high;
    private final double factor;
    private final boolean costed;
    private final double lowest;
    private final double largest;
    private double residual;
    private double error;

    Residuals(ByState values, double factor, boolean costed) {
      this.values = values;
      this.high = values.high();
      this.factor = factor;
      this.costed = costed;
      var spread = Arrays.stream(high).summaryStatistics();
      this.lowest = spread.getMin();
      this.largest = Math.max(spread.getMax(), -lowest);
    }

    boolean noneNegative(BitSet states) {
      var range = new Range();
      range.least = 0;
      widen(range, states);
      return range.least >= 0;
    }

    void widen(Range range, BitSet states) {
      for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
        limits.check(state);
        for (int a = listing.firstAction(state); a < listing.endAction(state); a++) {
          widen(range, state, a);
        }
      }
    }

    /** Takes an action into a range, with no more work than shows that it lies within it. */
    void widen(Range range, int state, int action) {
      boolean own = action == listing.firstAction(state) + policy.action(state);
      double duration = listing.duration(action);
      double cost = costed ? listing.cost(action) : 0;
      int terms = listing.endTransition(action) - listing.firstTransition(action) + OTHER_ROUNDINGS;
      error = terms * PLAIN_ROUNDING * (Math.abs(cost) + 2 * largest);
      if (!own && cost + factor * lowest - high[state] - error >= range.least * duration) {
        return;
      }
      residual = cost + factor * expected(action, high) - high[state];
      if (values.isRefined() && (own || residual - error < range.least * duration)) {
        refine(state, action, cost, terms);
      }
      range.least = Math.min(range.least, (residual - error) / duration);
      range.most = own ? Math.max(range.most, (residual + error) / duration) : range.most;
    }

    /** Sums differences, so that a state's chance of staying is exactly what its moves leave. */
    private void refine(int state, int action, double cost, int terms) {
      DD here = at(state);
      DD rise = DD.ZERO;
      double size = Math.abs(cost) + (1 - factor) * Math.abs(here.hi());
      for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
        DD term = at(listing.target(k)).subtract(here).multiply(listing.probability(k));
        rise = rise.add(term);
        size += Math.abs(term.hi());
      }
      DD kept = here.multiply(DD.ofDifference(factor, 1));
      residual = rise.multiply(factor).add(kept).add(cost).doubleValue();
      error = terms * REFINED_ROUNDING * size + PLAIN_ROUNDING * Math.abs(residual);
    }

    private DD at(int state) {
      return DD.ofSum(high[state], values.low()[state]);
    }
  }
}
