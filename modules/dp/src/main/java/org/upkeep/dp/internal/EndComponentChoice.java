package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The choice of which end components to settle in. Each component becomes one state, which either
 * stops and pays its gain, or takes an action that may leave it. Every policy of that smaller
 * process stops, and its expected payment is the long-run average cost.
 */
final class EndComponentChoice {
  /**
   * The reward for a step, relative to the gains, under which the lower bound is found. It exceeds
   * the rounding in a residual, so totals that are optimal with it are a true bound without it,
   * however many steps a policy takes. It also draws the search to gains at the end of long odds.
   */
  private static final double STEP_REWARD = 1e-24;

  private static final int STOP = -1;

  private final Listing listing;
  private final EndComponents ends;
  private final int start;
  private final RunLimits limits;
  private final int components;

  /** The states that each merged state stands for. The components come first. */
  private final Groups merged;

  /** The listed action behind each merged one, or {@link #STOP}. */
  private final Ints origin = new Ints();

  private final BitSet settled = new BitSet();
  private final double[] gains;
  private double lower;
  private double upper;

  EndComponentChoice(Listing listing, EndComponents ends, int start, RunLimits limits) {
    this.listing = listing;
    this.ends = ends;
    this.limits = limits;
    this.components = ends.groups().count();
    int[] group = new int[listing.states()];
    int count = components;
    for (int state = 0; state < group.length; state++) {
      group[state] = ends.groups().groupOf(state) >= 0 ? ends.groups().groupOf(state) : count++;
    }
    this.merged = Groups.of(count, group);
    this.start = group[start];
    this.gains = new double[count];
  }

  /**
   * Makes the choice, given bounds on each component's gain, and changes the policy to follow it.
   * Within each component the policy must attain the upper bound.
   */
  void choose(double[] lowerGains, double[] upperGains, int[] policy) {
    if (components == 1) {
      settled.set(0);
      Arrays.fill(gains, upperGains[0]);
      lower = lowerGains[0];
      upper = upperGains[0];
      return;
    }
    Listing process = merge(upperGains, 0);
    int[] guess = new int[merged.count()];
    Arrays.setAll(
        guess,
        state -> state < components ? process.firstAction(state) : own(process, state, policy));
    var choice = new TotalCost(process, start, 1, limits);
    choice.run(boundBelow(lowerGains, guess));
    upper = choice.upper();
    Arrays.setAll(gains, choice::total);
    follow(choice.policy(), policy);
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Returns the long-run average cost from a state. */
  double gain(int state) {
    return gains[merged.groupOf(state)];
  }

  /** Returns whether a state lies in a component that the policy stays in. */
  boolean settles(int state) {
    return settled.get(merged.groupOf(state));
  }

  private int own(Listing process, int mergedState, int[] policy) {
    int state = merged.member(mergedState, 0);
    return process.firstAction(mergedState) + policy[state] - listing.firstAction(state);
  }

  /** Finds the lower bound, and returns the policy that it came from. */
  private int[] boundBelow(double[] lowerGains, int[] guess) {
    double reward = STEP_REWARD * Values.largest(lowerGains);
    Listing process = merge(lowerGains, -reward);
    lower =
        process.moves(action -> true).reachableFrom(start).stream()
            .filter(state -> state < components)
            .mapToDouble(component -> lowerGains[component])
            .min()
            .orElseThrow();
    var rewarded = new TotalCost(process, start, 1, limits);
    rewarded.run(guess);
    if (rewarded.leastAdvantage() >= -reward) {
      lower = Math.max(lower, rewarded.total(start) - reward);
    }
    return rewarded.policy();
  }

  private Listing merge(double[] payments, double stepCost) {
    boolean first = origin.size() == 0;
    var process = new Listing.Builder();
    IntConsumer record = first ? origin::add : action -> {};
    for (int group = 0; group < merged.count(); group++) {
      process.state();
      if (group < components) {
        process.action(payments[group], 1);
        record.accept(STOP);
      }
      for (int place = 0; place < merged.size(group); place++) {
        int state = merged.member(group, place);
        for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
          if (!ends.isInner(action)) {
            process.action(stepCost, 1);
            process.follow(listing, action, merged::groupOf);
            record.accept(action);
          }
        }
      }
    }
    return process.build();
  }

  /** A component that is left is steered to the state that it is left from. */
  private void follow(int[] choices, int[] policy) {
    var exits = new BitSet();
    for (int group = 0; group < choices.length; group++) {
      int action = origin.get(choices[group]);
      if (action == STOP) {
        settled.set(group);
      } else {
        int state = ends.predecessors().stateOf(action);
        policy[state] = action;
        exits.set(state);
      }
    }
    ends.predecessors().steer(policy, exits, ends::isInner);
  }
}
