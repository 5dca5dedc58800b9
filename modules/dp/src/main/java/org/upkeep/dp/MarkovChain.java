package org.upkeep.dp;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.dp.internal.ChainValues;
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

  /** Returns the expected periods in each state, up to and with the first in a closed class. */
  public double[] untilClosed(int start) {
    return visits().untilClosed(start);
  }

  /**
   * Returns the cost from a start, given that of one period in each state. On a large chain that
   * mixes fast this is far quicker than finding the shares.
   *
   * @param criterion any but a horizon; a total is taken up to and with the first period in a
   *     closed class
   */
  public double cost(int start, double[] costs, Criterion criterion) {
    double factor = factor(criterion);
    Optional<Double> quick =
        criterion instanceof Criterion.Total
            ? Optional.empty()
            : values(costs).quickCost(start, factor);
    if (quick.isPresent()) {
      return quick.get();
    }
    double[] weights =
        criterion instanceof Criterion.Total
            ? untilClosed(start)
            : factor < 1 ? discounted(start, factor) : longRun(start);
    return IntStream.range(0, costs.length)
        .mapToDouble(state -> weights[state] * costs[state])
        .sum();
  }

  /**
   * Returns the {@link #cost} from every state. For the long-run average it returns the relative
   * values: how much more than its own average a state costs in all, less the same for the start.
   */
  public double[] values(int start, double[] costs, Criterion criterion) {
    double factor = factor(criterion);
    if (criterion instanceof Criterion.Total) {
      return values(costs).untilClosed();
    }
    return factor < 1 ? values(costs).discounted(factor) : values(costs).relative(start);
  }

  /** Returns the states of all closed classes, which the chain never leaves once it is in one. */
  public BitSet recurrentStates() {
    return visits().recurrent();
  }

  /** Returns the number of closed classes that the chain can end up in. */
  public int closedClasses(int start) {
    return visits().closedClasses(start);
  }

  private static double factor(Criterion criterion) {
    if (criterion instanceof Criterion.Horizon) {
      throw new IllegalArgumentException("a chain is priced with no horizon");
    }
    return criterion instanceof Criterion.Discounted discounted ? discounted.factor() : 1;
  }

  private ChainValues values(double[] costs) {
    if (costs.length != rates.states()) {
      throw new IllegalArgumentException(costs.length + " costs for " + rates.states() + " states");
    }
    return new ChainValues(rates, costs);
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

    /** Makes room for so many transitions in all, which spares a large chain the copying. */
    public Builder reserve(int transitions) {
      from.reserve(transitions);
      to.reserve(transitions);
      probabilities.reserve(transitions);
      return this;
    }

    /** Adds a transition. Repeats add up, and a state keeps whatever does not leave it. */
    public Builder add(int from, int to, double probability) {
      Objects.checkIndex(from, states);
      Objects.checkIndex(to, states);
      if (Require.nonNegative("a transition's probability", probability) > 0 && from != to) {
        this.from.add(from);
        this.to.add(to);
        probabilities.add(probability);
      }
      return this;
    }

    /** Returns the chain. */
    public MarkovChain build() {
      return new MarkovChain(Rates.of(states, from, to, probabilities));
    }
  }
}
