package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sparse Gaussian elimination in the manner of Grassmann, Taksar and Heyman: a state is removed by
 * passing its inflow on to where it leads, and each pivot is a sum of outflows. Nothing is
 * subtracted, so accuracy does not depend on how slowly the chain mixes.
 *
 * <p>States go roughly in Markowitz's order, least fill first. The work is linear on paths, cycles
 * and trees, and cubic at worst.
 */
final class StateElimination implements ChainEquations {
  /** The heap that is allowed for each move that elimination adds. */
  private static final int BYTES_PER_FILL = 150;

  private static final int WORK_BETWEEN_CHECKS = 20_000;

  /**
   * A pass that keeps more than this share of the states is followed by one that allows more fill.
   */
  private static final double MOSTLY_KEPT = 0.9;

  private final Ints order = new Ints();
  private final double[] pivot;
  private final double[] ending;

  /** Each state's moves out. They are final once the state is removed. */
  private final Moves[] outward;

  /** The states that move to each, with their rates filled in when it is removed. */
  private final Moves[] inward;

  private final int[] inDegree;

  /** Scratch: one more than the position of each state in the row in hand, or 0. */
  private final int[] position;

  private long work;
  private long workAtCheck;
  private long fill;

  private record Moves(Ints states, Doubles rates) {
    Moves() {
      this(new Ints(), new Doubles());
    }

    int size() {
      return states.size();
    }

    void add(int state, double rate) {
      states.add(state);
      rates.add(rate);
    }

    double dot(double[] values) {
      double total = 0;
      for (int k = 0; k < size(); k++) {
        total += rates.get(k) * values[states.get(k)];
      }
      return total;
    }

    void spread(double amount, double[] values) {
      for (int k = 0; k < size(); k++) {
        values[states.get(k)] += rates.get(k) * amount;
      }
    }
  }

  private StateElimination(Rates rates) {
    int states = rates.states();
    pivot = new double[states];
    ending = new double[states];
    outward = new Moves[states];
    inward = new Moves[states];
    inDegree = new int[states];
    position = new int[states];
    Arrays.setAll(ending, rates::ending);
    Arrays.setAll(outward, state -> new Moves());
    Arrays.setAll(inward, state -> new Moves());
    for (int state = 0; state < states; state++) {
      for (int k = rates.first(state); k < rates.end(state); k++) {
        addMove(state, rates.target(k), rates.rate(k));
      }
      clearPositions(outward[state]);
    }
    fill = 0;
  }

  /** Factorises a chain, unless that takes more than the given work or too much of the heap. */
  static Optional<ChainEquations> of(Rates rates, long mostWork, RunLimits limits) {
    var elimination = new StateElimination(rates);
    return elimination.removeAll(mostWork, limits) ? Optional.of(elimination) : Optional.empty();
  }

  @Override
  public double[] totals(double[] costs) {
    return substitute(costs, inward, outward);
  }

  @Override
  public double[] visits(double[] starts) {
    return substitute(starts, outward, inward);
  }

  private double[] substitute(double[] given, Moves[] forwards, Moves[] backwards) {
    double[] values = given.clone();
    for (int k = 0; k < order.size(); k++) {
      int state = order.get(k);
      forwards[state].spread(values[state] / pivot[state], values);
    }
    for (int k = order.size() - 1; k >= 0; k--) {
      int state = order.get(k);
      values[state] = (values[state] + backwards[state].dot(values)) / pivot[state];
    }
    return values;
  }

  /** Passes over the states again and again, and allows more fill when a pass removes few. */
  private boolean removeAll(long mostWork, RunLimits limits) {
    long mostFill = Runtime.getRuntime().maxMemory() / BYTES_PER_FILL;
    int[] left = IntStream.range(0, pivot.length).toArray();
    for (long allowed = 1; left.length > 0; ) {
      var kept = new Ints();
      for (int state : left) {
        if ((long) inDegree[state] * outward[state].size() > allowed) {
          kept.add(state);
          continue;
        }
        remove(state, limits);
        if (work > mostWork || fill > mostFill) {
          return false;
        }
      }
      if (kept.size() > MOSTLY_KEPT * left.length) {
        allowed += 1 + allowed / 4;
      }
      left = kept.toArray();
    }
    return true;
  }

  private void remove(int state, RunLimits limits) {
    Moves out = outward[state];
    double outflow = ending[state];
    for (int k = 0; k < out.size(); k++) {
      outflow += out.rates().get(k);
      inDegree[out.states().get(k)]--;
    }
    pivot[state] = Math.max(LEAST_OUTFLOW, outflow);
    order.add(state);
    Ints sources = inward[state].states();
    inward[state] = new Moves();
    for (int k = 0; k < sources.size(); k++) {
      int source = sources.get(k);
      if (pivot[source] == 0) {
        inward[state].add(source, bypass(source, state));
      }
      if (work > workAtCheck + WORK_BETWEEN_CHECKS) {
        workAtCheck = work;
        limits.check();
      }
    }
  }

  /** Replaces the move from a source to a state by moves to where that leads; returns its rate. */
  private double bypass(int source, int state) {
    Moves row = outward[source];
    for (int k = 0; k < row.size(); k++) {
      position[row.states().get(k)] = k + 1;
    }
    int dropped = position[state] - 1;
    double rate = row.rates().get(dropped);
    double share = rate / pivot[state];
    Moves onward = outward[state];
    for (int k = 0; k < onward.size(); k++) {
      if (onward.states().get(k) != source) {
        addMove(source, onward.states().get(k), share * onward.rates().get(k));
      }
    }
    ending[source] += share * ending[state];
    work += row.size() + onward.size();
    clearPositions(row);
    row.states().swapOut(dropped);
    row.rates().swapOut(dropped);
    return rate;
  }

  private void addMove(int from, int to, double rate) {
    if (position[to] > 0) {
      outward[from].rates().increase(position[to] - 1, rate);
    } else {
      outward[from].add(to, rate);
      position[to] = outward[from].size();
      inward[to].states().add(from);
      inDegree[to]++;
      fill++;
    }
  }

  private void clearPositions(Moves row) {
    for (int k = 0; k < row.size(); k++) {
      position[row.states().get(k)] = 0;
    }
  }
}
