package org.upkeep.dp;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.upkeep.dp.internal.ChainVisits;
import org.upkeep.dp.internal.Doubles;
import org.upkeep.dp.internal.Ints;
import org.upkeep.dp.internal.Rates;
import org.upkeep.dp.internal.RunLimits;
import org.upkeep.support.Require;

/**
 * A finite Markov chain, with which a family's evaluation prices a fixed policy. It may be
 * periodic, and may end up in any of several closed classes. Immutable.
 *
 * <pre>{@code
 * var pump = MarkovChain.builder(2).add(0, 1, 0.1).add(1, 0, 1).build();
 * double[] shares = pump.longRun(0);   // 10/11 and 1/11
 * }</pre>
 *
 * <p>Its methods throw {@link java.util.concurrent.CancellationException} soon after the thread is
 * interrupted.
 */
public final class MarkovChain {
  private final Rates rates;

  private MarkovChain(Rates rates) {
    this.rates = rates;
  }

  /** Starts a chain on the states from 0 up to the given number. */
  public static Builder builder(int states) {
    return new Builder(states);
  }

  /** Returns the long-run share of periods in each state. */
  public double[] longRun(int start) {
    return longRun(start, state -> 1);
  }

  /** Returns the long-run steps from each state in a unit of time, given how long each takes. */
  public double[] longRun(int start, IntToDoubleFunction duration) {
    return visits().longRun(start, duration);
  }

  /** Returns the expected discounted periods in each state, the first one not discounted. */
  public double[] discounted(int start, double factor) {
    return visits().discounted(start, factor);
  }

  /** Returns the number of closed classes that the chain can end up in. */
  public int closedClasses(int start) {
    return visits().closedClasses(start);
  }

  private ChainVisits visits() {
    return new ChainVisits(rates, RunLimits.untimed());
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
      Objects.checkIndex(from, states);
      Objects.checkIndex(to, states);
      probabilities.add(Require.nonNegative("a transition's probability", probability));
      this.from.add(from);
      this.to.add(to);
      return this;
    }

    /** Returns the chain. */
    public MarkovChain build() {
      return new MarkovChain(Rates.of(states, from, to, probabilities));
    }
  }
}
