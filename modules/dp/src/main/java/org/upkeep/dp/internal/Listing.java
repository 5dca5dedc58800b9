package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The states, actions and transitions of a decision process, in compressed rows. Actions are
 * numbered through the whole process. An action with no transition ends the process.
 */
public final class Listing {
  private final int[] firstAction;
  private final int[] firstTransition;
  private final double[] cost;
  private final double[] duration;
  private final int[] target;
  private final double[] probability;
  private final boolean timed;

  private Listing(Builder builder) {
    firstAction = closed(builder.firstAction, builder.cost.size());
    firstTransition = closed(builder.firstTransition, builder.target.size());
    cost = builder.cost.toArray();
    duration = builder.duration.toArray();
    target = builder.target.release();
    probability = builder.probability.release();
    timed = builder.timed;
  }

  private static int[] closed(Ints starts, int end) {
    int[] all = Arrays.copyOf(starts.toArray(), starts.size() + 1);
    all[starts.size()] = end;
    return all;
  }

  public int states() {
    return firstAction.length - 1;
  }

  public int actions() {
    return cost.length;
  }

  int transitions() {
    return target.length;
  }

  public int firstAction(int state) {
    return firstAction[state];
  }

  public int endAction(int state) {
    return firstAction[state + 1];
  }

  int firstTransition(int action) {
    return firstTransition[action];
  }

  int endTransition(int action) {
    return firstTransition[action + 1];
  }

  boolean ends(int action) {
    return firstTransition[action] == firstTransition[action + 1];
  }

  double cost(int action) {
    return cost[action];
  }

  double duration(int action) {
    return duration[action];
  }

  int target(int transition) {
    return target[transition];
  }

  double probability(int transition) {
    return probability[transition];
  }

  public boolean hasDurations() {
    return timed;
  }

  /** Returns whether no action leaves a state, and its cheapest costs nothing. */
  boolean isTerminal(int state) {
    for (int k = firstTransition[firstAction(state)]; k < firstTransition[endAction(state)]; k++) {
      if (target[k] != state) {
        return false;
      }
    }
    return cost[best(state, action -> -cost[action])] == 0;
  }

  /** Returns an action's cost, plus the discounted expectation of the next state's value. */
  double costToGo(int action, double factor, double[] values) {
    double expected = 0;
    for (int k = firstTransition[action], end = firstTransition[action + 1]; k < end; k++) {
      expected += probability[k] * values[target[k]];
    }
    return cost[action] + factor * expected;
  }

  /** Returns the action in each state that costs least for its time. */
  public int[] cheapestActions() {
    int[] cheapest = new int[states()];
    for (int state = 0; state < cheapest.length; state++) {
      double least = Double.POSITIVE_INFINITY;
      cheapest[state] = firstAction(state);
      for (int action = firstAction(state); action < endAction(state); action++) {
        double rate = timed ? cost[action] / duration[action] : cost[action];
        if (rate < least) {
          least = rate;
          cheapest[state] = action;
        }
      }
    }
    return cheapest;
  }

  /** Returns the states that some policy can reach from one, itself included. */
  BitSet reachableFrom(int start) {
    var seen = new BitSet(states());
    var queue = new Ints();
    seen.set(start);
    queue.add(start);
    for (int head = 0; head < queue.size() && queue.size() < states(); head++) {
      int state = queue.get(head);
      for (int k = firstTransition[firstAction(state)];
          k < firstTransition[endAction(state)];
          k++) {
        if (!seen.get(target[k])) {
          seen.set(target[k]);
          queue.add(target[k]);
        }
      }
    }
    return seen;
  }

  /** Returns a policy's costs and transitions, without copying the transitions. */
  RelativeValues.Rows rows(int[] policy) {
    double[] costs = new double[policy.length];
    int[] first = new int[policy.length];
    int[] end = new int[policy.length];
    long transitions = 0;
    for (int state = 0; state < policy.length; state++) {
      costs[state] = cost[policy[state]];
      first[state] = firstTransition(policy[state]);
      end[state] = endTransition(policy[state]);
      transitions += end[state] - first[state];
    }
    return new RelativeValues.Rows(costs, first, end, target, probability, transitions);
  }

  /** Returns a state's first action with the highest score. */
  int best(int state, IntToDoubleFunction score) {
    int best = firstAction(state);
    for (int action = best + 1; action < endAction(state); action++) {
      if (score.applyAsDouble(action) > score.applyAsDouble(best)) {
        best = action;
      }
    }
    return best;
  }

  /** Returns the graph of all the moves that the chosen actions can make. */
  Rates moves(IntPredicate chosen) {
    var moves = new Rates.Builder();
    for (int state = 0; state < states(); state++) {
      for (int action = firstAction(state); action < endAction(state); action++) {
        if (chosen.test(action)) {
          addMoves(moves, action, 1);
        }
      }
      moves.endState(0);
    }
    return moves.build();
  }

  /** Returns the chain of a policy, in which discounting is a chance of ending. */
  Rates chain(int[] policy, double discount) {
    var chain = new Rates.Builder();
    for (int action : policy) {
      addMoves(chain, action, discount);
      chain.endState(ends(action) ? 1 : 1 - discount);
    }
    return chain.build();
  }

  /** Returns the chain of a policy that takes each action with a given probability. */
  Rates chain(double[] probabilities) {
    var chain = new Rates.Builder();
    for (int state = 0; state < states(); state++) {
      for (int action = firstAction(state); action < endAction(state); action++) {
        addMoves(chain, action, probabilities[action]);
      }
      chain.endState(0);
    }
    return chain.build();
  }

  private void addMoves(Rates.Builder moves, int action, double weight) {
    for (int k = firstTransition(action); k < endTransition(action); k++) {
      moves.move(target[k], weight * probability[k]);
    }
  }

  /** Gathers states, actions and transitions in order. */
  public static final class Builder {
    private final Ints firstAction = new Ints();
    private final Ints firstTransition = new Ints();
    private final Doubles cost = new Doubles();
    private final Doubles duration = new Doubles();
    private final Ints target = new Ints();
    private final Doubles probability = new Doubles();
    private boolean timed;

    public void reserve(int actions, int transitions) {
      firstTransition.reserve(actions);
      cost.reserve(actions);
      duration.reserve(actions);
      target.reserve(transitions);
      probability.reserve(transitions);
    }

    public void state() {
      firstAction.add(cost.size());
    }

    public void action(double cost, double duration) {
      if (firstAction.size() == 0) {
        throw new IllegalStateException("begin a state before its actions");
      }
      firstTransition.add(target.size());
      this.cost.add(cost);
      this.duration.add(duration);
      timed |= duration != 1;
    }

    public void to(int state, double probability) {
      if (firstAction.size() == 0 || firstAction.get(firstAction.size() - 1) == cost.size()) {
        throw new IllegalStateException("begin an action before its transitions");
      }
      target.add(state);
      this.probability.add(probability);
    }

    /** Gives the latest action the transitions of another process's, with states renumbered. */
    void follow(Listing other, int action, IntUnaryOperator renumbered) {
      for (int k = other.firstTransition(action); k < other.endTransition(action); k++) {
        to(renumbered.applyAsInt(other.target(k)), other.probability(k));
      }
    }

    Listing build() {
      return new Listing(this);
    }

    /** Builds a process that never ends, scaling each action's probabilities to sum to 1. */
    public Listing buildStochastic(double tolerance) {
      Listing listing = build();
      for (int state = 0; state < listing.states(); state++) {
        if (listing.firstAction(state) == listing.endAction(state)) {
          throw new IllegalArgumentException("state " + state + " has no action");
        }
        for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
          normalise(listing, state, action, tolerance);
        }
      }
      return listing;
    }

    private static void normalise(Listing listing, int state, int action, double tolerance) {
      double total = 0;
      for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
        if (listing.target[k] < 0 || listing.target[k] >= listing.states()) {
          throw new IllegalArgumentException(
              "state " + state + " leads to state " + listing.target[k] + ", which is not listed");
        }
        total += listing.probability[k];
      }
      if (Math.abs(total - 1) > tolerance) {
        throw new IllegalArgumentException(
            "an action of state " + state + " has probabilities that sum to " + total);
      }
      int first = listing.firstTransition(action);
      int end = listing.endTransition(action);
      // A sum that misses 1 only by its own rounding would miss it again.
      if (Math.abs(total - 1) > (end - first) * Math.ulp(1.0)) {
        for (int k = first; k < end; k++) {
          listing.probability[k] /= total;
        }
      }
    }
  }
}
