package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A Markov chain as the chances of moving to another state, and of ending. The chance of staying is
 * whatever is left and is never stored, so no small probability is found as 1 minus a large one.
 */
public final class Rates {
  private final int[] first;
  private final int[] target;
  private final double[] rate;
  private final double[] ending;

  private Rates(int[] first, int[] target, double[] rate, double[] ending) {
    this.first = first;
    this.target = target;
    this.rate = rate;
    this.ending = ending;
  }

  public int states() {
    return ending.length;
  }

  int moves() {
    return target.length;
  }

  int first(int state) {
    return first[state];
  }

  int end(int state) {
    return first[state + 1];
  }

  int target(int move) {
    return target[move];
  }

  double rate(int move) {
    return rate[move];
  }

  /** Returns the chance of ending. */
  double ending(int state) {
    return ending[state];
  }

  /** Returns the chance of not staying. */
  double outflow(int state) {
    double total = ending[state];
    for (int k = first(state); k < end(state); k++) {
      total += rate[k];
    }
    return total;
  }

  /** Returns the chain that never ends, with these moves, all to other states, in any order. */
  public static Rates of(int states, Ints from, Ints to, Doubles chances) {
    int[] first = new int[states + 1];
    boolean inOrder = true;
    for (int k = 0; k < from.size(); k++) {
      inOrder &= k == 0 || from.get(k - 1) <= from.get(k);
      first[from.get(k) + 1]++;
    }
    for (int state = 0; state < states; state++) {
      first[state + 1] += first[state];
    }
    if (inOrder) {
      return new Rates(first, to.release(), chances.release(), new double[states]);
    }
    int[] next = first.clone();
    int[] target = new int[from.size()];
    double[] rate = new double[target.length];
    for (int k = 0; k < target.length; k++) {
      int place = next[from.get(k)]++;
      target[place] = to.get(k);
      rate[place] = chances.get(k);
    }
    return new Rates(first, target, rate, new double[states]);
  }

  /** Returns the chain on one group of states, in which leaving the group is ending. */
  Rates within(Groups groups, int group) {
    var inner = new Builder();
    for (int place = 0; place < groups.size(group); place++) {
      int state = groups.member(group, place);
      double leaving = ending[state];
      for (int k = first(state); k < end(state); k++) {
        if (groups.groupOf(target[k]) == group) {
          inner.move(groups.place(target[k]), rate[k]);
        } else {
          leaving += rate[k];
        }
      }
      inner.endState(leaving);
    }
    return inner.build();
  }

  /** Returns the chain that ends for certain one step after it reaches any of the given states. */
  Rates stoppedAt(IntPredicate stops) {
    var stopped = new Builder();
    for (int state = 0; state < states(); state++) {
      boolean stop = stops.test(state);
      for (int k = first(state); k < end(state) && !stop; k++) {
        stopped.move(target[k], rate[k]);
      }
      stopped.endState(stop ? 1 : ending[state]);
    }
    return stopped.build();
  }

  /** Returns the chain that first ends with the chance {@code 1 - factor}, and else moves. */
  Rates discounted(double factor) {
    var discounted = new Builder();
    for (int state = 0; state < states(); state++) {
      for (int k = first(state); k < end(state); k++) {
        discounted.move(target[k], factor * rate[k]);
      }
      discounted.endState(1 - factor + factor * ending[state]);
    }
    return discounted.build();
  }

  /** Returns the same moves, each listed under the state that it leads to. */
  Rates reversed() {
    var from = new Ints();
    var to = new Ints();
    var chances = new Doubles();
    for (int state = 0; state < states(); state++) {
      for (int k = first(state); k < end(state); k++) {
        from.add(target[k]);
        to.add(state);
        chances.add(rate[k]);
      }
    }
    return of(states(), from, to, chances);
  }

  /** Returns the states that can be reached from one, itself included. */
  BitSet reachableFrom(int start) {
    return search(start, new Ints());
  }

  /** Returns how many states are first reached in 0, 1, 2, ... moves from one. */
  int[] levelSizes(int start) {
    var sizes = new Ints();
    search(start, sizes);
    return sizes.toArray();
  }

  private BitSet search(int start, Ints levelSizes) {
    var seen = new BitSet(states());
    var queue = new Ints();
    seen.set(start);
    queue.add(start);
    for (int head = 0; head < queue.size(); ) {
      levelSizes.add(queue.size() - head);
      for (int levelEnd = queue.size(); head < levelEnd; head++) {
        for (int k = first(queue.get(head)); k < end(queue.get(head)); k++) {
          if (!seen.get(target[k])) {
            seen.set(target[k]);
            queue.add(target[k]);
          }
        }
      }
    }
    return seen;
  }

  /** Returns the moves, with a cost for each state, as sweeps take them. */
  RelativeValues.Rows rows(double[] costs) {
    int[] end = Arrays.copyOfRange(first, 1, first.length);
    return new RelativeValues.Rows(costs, first, end, target, rate);
  }

  /** Returns whether no move leaves a group of states. */
  boolean isClosed(Groups groups, int group) {
    for (int place = 0; place < groups.size(group); place++) {
      int state = groups.member(group, place);
      for (int k = first(state); k < end(state); k++) {
        if (groups.groupOf(target[k]) != group) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gathers the moves of each state in turn. */
  static final class Builder {
    private final Ints first = new Ints();
    private final Ints target = new Ints();
    private final Doubles rate = new Doubles();
    private final Doubles ending = new Doubles();

    Builder() {
      first.add(0);
    }

    /** Adds a move from the state in hand, unless it stays there or has no chance. */
    void move(int to, double chance) {
      if (to != ending.size() && chance > 0) {
        target.add(to);
        rate.add(chance);
      }
    }

    void endState(double chance) {
      ending.add(chance);
      first.add(target.size());
    }

    Rates build() {
      return new Rates(first.toArray(), target.toArray(), rate.toArray(), ending.toArray());
    }
  }
}
