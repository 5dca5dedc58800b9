package org.upkeep.dp.internal;

import java.util.Arrays;
import org.upkeep.dp.internal.RelativeValues.Rows;
import org.upkeep.dp.internal.RelativeValues.Span;
import org.upkeep.support.Tolerances;

/**
 * Puterman and Shin's modified policy iteration, for the discounted or the average cost of a
 * process that mixes fast. Sweeps of one policy alternate with improvements, which pass over the
 * actions that cannot yet have caught up with the best (Hastings's temporary elimination).
 *
 * <p>It gives up early on a process that is slow, periodic or multichain, or whose costs plain
 * arithmetic cannot resolve. Its policy is then a first guess for {@link PolicyIteration}.
 */
final class ModifiedPolicyIteration {
  /** Between improvements that change the policy, the span is cut to this share. */
  private static final double REDUCTION = 0.1;

  /**
   * A poor policy may mix slowly where the best does not, so a few steps may fail to halve the
   * span.
   */
  private static final int MOST_SLOW_STEPS = 2;

  /** An action is passed over only if it loses by this many times the rounding. */
  private static final double SLACK = 4;

  /** The relative error in a state's cost that is accepted, unless the gap is smaller. */
  private static final double ACCURACY = 1e-9;

  private final Listing listing;
  private final int start;
  private final double discount;
  private final double accuracy;
  private final RunLimits limits;
  private final int[] policy;
  private final RelativeValues iteration;

  /** An action's cost plus its discounted expected value is at least this plus {@link #drift}. */
  private final double[] floor;

  /** For each state, the least floor of the actions that are not chosen. */
  private final double[] rivalsFloor;

  /** The sum of the least rise in any discounted value, from one improvement to the next. */
  private double drift;

  /** The values that the policy was last improved on. */
  private double[] values;

  private Span span = new Span(0, 0, 0);
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;

  /** A discount of 1 stands for the long-run average. */
  ModifiedPolicyIteration(
      Listing listing, int start, double discount, int[] guess, RunLimits limits) {
    this.listing = listing;
    this.start = start;
    this.discount = discount;
    this.accuracy = Math.min(ACCURACY, limits.gap());
    this.limits = limits;
    this.policy = guess.clone();
    this.iteration = new RelativeValues(listing.states(), discount, limits);
    this.values = new double[listing.states()];
    this.floor = new double[listing.actions()];
    Arrays.setAll(floor, listing::cost);
    this.rivalsFloor = new double[listing.states()];
    Arrays.fill(rivalsFloor, Double.NEGATIVE_INFINITY);
  }

  /** Returns whether the policy was proved optimal from every state. */
  boolean run() {
    var rows = new PolicyRows(listing);
    double narrowest = Double.POSITIVE_INFINITY;
    double width = REDUCTION * costSpread();
    for (int slow = 0; slow <= MOST_SLOW_STEPS; ) {
      Rows held = rows.of(policy, limits);
      boolean converged = sweep(held, width);
      boolean changed = improve(held);
      if (isAccurate()) {
        limits.report(lower, upper);
        return true;
      }
      if (converged && span.width() < narrowest / 2) {
        narrowest = span.width();
        limits.report(lower, upper);
      } else {
        slow++;
      }
      width = changed ? REDUCTION * span.width() : 0;
    }
    return false;
  }

  /**
   * Once the start's cost is accurate and that has not been enough, sweeps go on to the rounding.
   */
  private boolean sweep(Rows held, double width) {
    boolean enoughForStart = !isStartAccurate();
    return iteration.converge(
        held,
        () ->
            iteration.span().width() <= width
                || (enoughForStart && iteration.isAccurate(start, accuracy / 2)));
  }

  /** Returns whether there has been an improvement, and so there are bounds. */
  boolean hasOptimum() {
    return upper < Double.POSITIVE_INFINITY;
  }

  int[] policy() {
    return policy;
  }

  Optimum optimum() {
    var certificate = new Certificate(Certificate.ByState.plain(values), null);
    return new Optimum(new int[][] {policy}, lower, upper, 0, certificate);
  }

  private double costSpread() {
    var costs = Arrays.stream(policy).mapToDouble(listing::cost).summaryStatistics();
    return costs.getMax() - costs.getMin();
  }

  private boolean improve(Rows held) {
    limits.check();
    double[] latest = iteration.values().clone();
    double leastRise = Double.POSITIVE_INFINITY;
    for (int state = 0; state < latest.length; state++) {
      if (latest[state] - values[state] < leastRise) {
        leastRise = latest[state] - values[state];
      }
    }
    int[] before = policy.clone();
    double tie = iteration.span().rounding();
    double newDrift = drift + discount * leastRise;
    span =
        Span.of(
            Blocks.map(
                policy.length,
                listing.transitions(),
                limits,
                (from, to) -> improve(held, latest, newDrift, tie, from, to)));
    values = latest;
    drift = newDrift;
    lower = Math.max(lower, iteration.cost(start, span.least() - span.rounding()));
    upper = iteration.cost(start, span.most() + span.rounding());
    return !Arrays.equals(before, policy);
  }

  /** Returns the least residual of any action, and the greatest of those now chosen. */
  private Span improve(Rows rows, double[] values, double drift, double tie, int from, int to) {
    double margin = SLACK * tie + SLACK * Math.ulp(drift);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int state = from; state < to; state++) {
      double chosen = values[state] + iteration.residual(rows, values, state);
      double best = chosen;
      if (rivalsFloor[state] + drift < best + margin) {
        int held = policy[state];
        floor[held] = chosen - drift;
        for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
          if (floor[action] + drift < best + margin && action != held) {
            double cost = listing.costToGo(action, discount, values);
            floor[action] = cost - drift;
            best = Math.min(best, cost);
            if (cost < chosen - tie) {
              chosen = cost;
              policy[state] = action;
            }
          }
        }
        rivalsFloor[state] = leastRivalFloor(state);
      }
      if (best - values[state] < least) {
        least = best - values[state];
      }
      if (chosen - values[state] > most) {
        most = chosen - values[state];
      }
    }
    return new Span(least, most, iteration.span().largestValue());
  }

  private double leastRivalFloor(int state) {
    double least = Double.POSITIVE_INFINITY;
    for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
      least = Math.min(least, action == policy[state] ? least : floor[action]);
    }
    return least;
  }

  private boolean isStartAccurate() {
    return hasOptimum() && Tolerances.excess(upper, lower, accuracy, 0) <= 0;
  }

  /** The error is the same in every state, and may be too much for one that costs little. */
  private boolean isAccurate() {
    if (!isStartAccurate()) {
      return false;
    }
    double error = upper - iteration.cost(start, span.least() - span.rounding());
    for (int state = 0; state < policy.length; state++) {
      if (error > ACCURACY * Math.abs(iteration.cost(state, span.most()))
          && hasRival(state, error)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRival(int state, double error) {
    double chosen = listing.costToGo(policy[state], discount, values);
    for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
      if (action != policy[state] && listing.costToGo(action, discount, values) <= chosen + error) {
        return true;
      }
    }
    return false;
  }
}
