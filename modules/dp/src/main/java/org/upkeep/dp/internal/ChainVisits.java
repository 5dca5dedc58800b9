package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** Follows a chain forwards from a start, to find where it spends its time. */
public final class ChainVisits {
  private final Rates rates;
  private final RunLimits limits;

  public ChainVisits(Rates rates, RunLimits limits) {
    this.rates = rates;
    this.limits = limits;
  }

  /** Returns the long-run steps from each state in a unit of time, given how long each takes. */
  public double[] longRun(int start, IntToDoubleFunction duration) {
    Groups classes = StrongComponents.of(rates);
    double[] chances = absorption(start, classes);
    double[] frequency = new double[rates.states()];
    for (int each = 0; each < chances.length; each++) {
      if (chances[each] > 0) {
        double[] shares = Stationary.of(rates.within(classes, each), limits);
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
    return new AbsorbingChain(ending, limits).visitsFrom(start);
  }

  /** Returns the expected periods in each state, up to and with the first in a closed class. */
  public double[] untilClosed(int start) {
    BitSet reached = rates.reachableFrom(start);
    BitSet recurrent = recurrent();
    Rates ending = rates.stoppedAt(state -> !reached.get(state) || recurrent.get(state));
    return new AbsorbingChain(ending, limits).visitsFrom(start);
  }

  /** Returns the states of all closed classes. */
  public BitSet recurrent() {
    Groups classes = StrongComponents.of(rates);
    var recurrent = new BitSet();
    for (int each = 0; each < classes.count(); each++) {
      if (rates.isClosed(classes, each)) {
        classes.forEach(each, recurrent::set);
      }
    }
    return recurrent;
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
    double[] visits = untilClosed(start);
    closed.stream().forEach(each -> classes.forEach(each, state -> chances[each] += visits[state]));
    double total = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(chance -> chance / total).toArray();
  }
}
