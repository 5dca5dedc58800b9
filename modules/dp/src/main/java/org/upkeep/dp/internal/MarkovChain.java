package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * A fixed Markov chain, followed forwards from a start: where it spends its time. A model's
 * evaluation prices a policy with it. The optimisers work the other way, on costs to go, and prove
 * their bounds from residuals, so the two check each other.
 */
public final class MarkovChain {
  private final Rates rates;

  MarkovChain(Rates rates) {
    this.rates = rates;
  }

  /** Starts a chain on the states from 0 up to the given number. */
  public static Builder builder(int states) {
    return new Builder(states);
  }

  /**
   * Returns the long-run share of periods in each state. The chain may be periodic, and may end up
   * in any of several closed classes.
   */
  public double[] longRun(int start) {
    return longRun(start, state -> 1);
  }

  /** Returns the long-run steps from each state in a unit of time, given how long each takes. */
  public double[] longRun(int start, IntToDoubleFunction duration) {
    Groups classes = StrongComponents.of(rates);
    double[] chances = absorption(start, classes);
    double[] frequency = new double[rates.states()];
    for (int each = 0; each < chances.length; each++) {
      if (chances[each] > 0) {
        double[] shares = Stationary.of(rates.within(classes, each), Watch.unlimited());
        double stepTime = 0;
        for (int place = 0; place < shares.length; place++) {
          stepTime += shares[place] * duration.applyAsDouble(classes.member(each, place));
        }
        for (int place = 0; place < shares.length; place++) {
          frequency[classes.member(each, place)] = chances[each] * shares[place] / stepTime;
        }
      }
    }
    return frequency;
  }

  /** Returns the expected discounted periods in each state, the first one not discounted. */
  public double[] discounted(int start, double factor) {
    BitSet reached = rates.reachableFrom(start);
    Rates ending = rates.discounted(factor).stoppedAt(state -> !reached.get(state));
    return new AbsorbingChain(ending, Watch.unlimited()).visitsFrom(start);
  }

  /** Returns the number of closed classes that the chain can end up in. */
  public int closedClasses(int start) {
    return closedClasses(rates.reachableFrom(start), StrongComponents.of(rates)).cardinality();
  }

  private BitSet closedClasses(BitSet reached, Groups classes) {
    var closed = new BitSet();
    for (int each = 0; each < classes.count(); each++) {
      closed.set(each, reached.get(classes.member(each, 0)) && rates.isClosed(classes, each));
    }
    return closed;
  }

  /** Returns the chance of ending up in each class. */
  private double[] absorption(int start, Groups classes) {
    BitSet reached = rates.reachableFrom(start);
    BitSet closed = closedClasses(reached, classes);
    double[] chances = new double[classes.count()];
    if (closed.cardinality() == 1) {
      chances[closed.nextSetBit(0)] = 1;
      return chances;
    }
    Rates ending = rates.stoppedAt(s -> !reached.get(s) || closed.get(classes.groupOf(s)));
    double[] visits = new AbsorbingChain(ending, Watch.unlimited()).visitsFrom(start);
    closed.stream().forEach(each -> classes.forEach(each, state -> chances[each] += visits[state]));
    double total = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(chance -> chance / total).toArray();
  }

  /** Gathers transitions in any order. */
  public static final class Builder {
    private final int states;
    private final Ints from = new Ints();
    private final Ints to = new Ints();
    private final Doubles probabilities = new Doubles();

    private Builder(int states) {
      this.states = states;
    }

    /** Adds a transition. Repeats add up, and a state keeps whatever does not leave it. */
    public Builder add(int from, int to, double probability) {
      this.from.add(Objects.checkIndex(from, states));
      this.to.add(Objects.checkIndex(to, states));
      probabilities.add(probability);
      return this;
    }

    public MarkovChain build() {
      Groups leaving = Groups.of(states, from.toArray());
      var rates = new Rates.Builder();
      for (int state = 0; state < states; state++) {
        leaving.forEach(state, k -> rates.move(to.get(k), probabilities.get(k)));
        rates.endState(0);
      }
      return new MarkovChain(rates.build());
    }
  }
}
