package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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

  private Listing(Builder builder) {
    firstAction = closed(builder.firstAction, builder.cost.size());
    firstTransition = closed(builder.firstTransition, builder.target.size());
    cost = builder.cost.toArray();
    duration = builder.duration.toArray();
    target = builder.target.toArray();
    probability = builder.probability.toArray();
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

  /** Returns the action in each state that costs least for its time. */
  public int[] cheapestActions() {
    return IntStream.range(0, states())
        .map(state -> best(state, action -> -cost[action] / duration[action]))
        .toArray();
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
      for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
        listing.probability[k] /= total;
      }
    }
  }
}
