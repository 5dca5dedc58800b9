package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.upkeep.support.Require;

/**
 * The states, actions and transitions of a decision process, in compressed rows. Actions are
 * numbered through the whole process. An action with no transition ends the process.
 */
public final class Listing {
  /** The durations of a process in which each is 1. */
  private static final double[] UNTIMED = {};

  private final int[] firstAction;
  private final int[] firstTransition;
  private final double[] cost;
  private final double[] duration;
  private final int[] target;
  private final double[] probability;

  private Listing(
      int[] firstAction,
      double[] cost,
      double[] duration,
      int[] firstTransition,
      int[] target,
      double[] probability) {
    this.firstAction = firstAction;
    this.cost = cost;
    this.duration = duration;
    this.firstTransition = firstTransition;
    this.target = target;
    this.probability = probability;
  }

  /**
   * Returns the process in some arrays, which it shares if no probability must be dropped or
   * scaled.
   *
   * @param tolerance how far from 1 an action's probabilities may sum
   */
  public static Listing stochastic(
      int[] firstAction,
      double[] cost,
      int[] firstTransition,
      int[] target,
      double[] probability,
      double tolerance) {
    requireRanges("state", firstAction, cost.length, "action");
    requireRanges(
        "action", firstTransition, Math.min(target.length, probability.length), "transition");
    if (firstAction[firstAction.length - 1] != cost.length
        || firstTransition.length != cost.length + 1) {
      throw new IllegalArgumentException("the arrays disagree on the number of actions");
    }
    return new Listing(firstAction, cost, UNTIMED, firstTransition, target, probability)
        .stochastic(tolerance);
  }

  private static void requireRanges(String owner, int[] first, int most, String item) {
    if (first.length == 0 || first[0] != 0 || first[first.length - 1] > most) {
      throw new IllegalArgumentException("the " + owner + "s' ranges do not fit the " + item + "s");
    }
    for (int each = 1; each < first.length; each++) {
      if (first[each] < first[each - 1]) {
        throw new IllegalArgumentException(owner + " " + (each - 1) + " ends before it begins");
      }
    }
  }

  /** Returns this as a process that never ends, whose probabilities are above 0 and sum to 1. */
  private Listing stochastic(double tolerance) {
    boolean asItIs = true;
    for (int state = 0; state < states(); state++) {
      if (firstAction(state) == endAction(state)) {
        throw new IllegalArgumentException("state " + state + " has no action");
      }
      for (int action = firstAction(state); action < endAction(state); action++) {
        asItIs &= requireStochastic(state, action, tolerance);
      }
    }
    return asItIs ? this : scaled();
  }

  /** Returns whether an action can stay as it is. */
  private boolean requireStochastic(int state, int action, double tolerance) {
    Require.finite("an action's cost", cost[action]);
    int states = states();
    double total = 0;
    boolean positive = true;
    for (int k = firstTransition[action], end = firstTransition[action + 1]; k < end; k++) {
      if (target[k] < 0 || target[k] >= states) {
        throw new IllegalArgumentException(
            "state " + state + " leads to state " + target[k] + ", which is not listed");
      }
      if (!(probability[k] > 0)) {
        Require.nonNegative("a transition's probability", probability[k]);
        positive = false;
      }
      total += probability[k];
    }
    if (Math.abs(total - 1) > tolerance) {
      throw new IllegalArgumentException(
          "an action of state " + state + " has probabilities that sum to " + total);
    }
    // A sum that misses 1 only by its own rounding would miss it again.
    return positive
        && Math.abs(total - 1) <= (endTransition(action) - firstTransition(action)) * Math.ulp(1.0);
  }

  private Listing scaled() {
    var scaled = new Builder();
    scaled.reserve(actions(), transitions());
    for (int state = 0; state < states(); state++) {
      scaled.state();
      for (int action = firstAction(state); action < endAction(state); action++) {
        scaled.action(cost(action), duration(action));
        double total = 0;
        for (int k = firstTransition(action); k < endTransition(action); k++) {
          total += probability[k];
        }
        for (int k = firstTransition(action); k < endTransition(action); k++) {
          if (probability[k] > 0) {
            scaled.to(target[k], probability[k] / total);
          }
        }
      }
    }
    return scaled.build();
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
    return firstTransition[actions()];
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
    return hasDurations() ? duration[action] : 1;
  }

  double costRate(int action) {
    return hasDurations() ? cost[action] / duration[action] : cost[action];
  }

  int target(int transition) {
    return target[transition];
  }

  double probability(int transition) {
    return probability[transition];
  }

  public boolean hasDurations() {
    return duration.length > 0;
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
        double rate = costRate(action);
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

    void reserve(int actions, int transitions) {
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
      return new Listing(
          closed(firstAction, cost.size()),
          cost.release(),
          timed ? duration.release() : UNTIMED,
          closed(firstTransition, target.size()),
          target.release(),
          probability.release());
    }

    /** Builds a process that never ends, scaling each action's probabilities to sum to 1. */
    public Listing buildStochastic(double tolerance) {
      return build().stochastic(tolerance);
    }
  }
}
