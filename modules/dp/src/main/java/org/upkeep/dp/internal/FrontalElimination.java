package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.upkeep.dp.internal.NestedDissection.Front;

/**
 * The same elimination as {@link StateElimination}, which subtracts nothing, by Duff and Reid's
 * multifrontal method. Each front of a {@link NestedDissection} is a small dense matrix, on which a
 * multiplication takes a fraction of the time that it does in sparse rows.
 */
final class FrontalElimination implements ChainEquations {
  private static final int ELSEWHERE = -1;

  private final Rates rates;
  private final Rates reversed;
  private final RunLimits limits;
  private final List<Step> steps = new ArrayList<>();

  /** Each state's place in the front in hand, if it has one. */
  private final int[] position;

  /**
   * The removal of the state at one place in a front.
   *
   * @param outward its moves to the states after that place
   * @param inward their moves to it
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  private record Step(int[] front, int place, double pivot, double[] outward, double[] inward) {
    void spread(double[] moves, double[] values) {
      double amount = values[front[place]] / pivot;
      for (int k = 0; k < moves.length; k++) {
        values[front[place + 1 + k]] += moves[k] * amount;
      }
    }

    void gather(double[] moves, double[] values) {
      double total = values[front[place]];
      for (int k = 0; k < moves.length; k++) {
        total += moves[k] * values[front[place + 1 + k]];
      }
      values[front[place]] = total / pivot;
    }
  }

  private FrontalElimination(Rates rates, Rates reversed, RunLimits limits) {
    this.rates = rates;
    this.reversed = reversed;
    this.limits = limits;
    this.position = new int[rates.states()];
    Arrays.fill(position, ELSEWHERE);
  }

  /**
   * Factorises a chain, unless that would take more than the given work or too much of the heap.
   */
  static Optional<ChainEquations> of(Rates rates, double mostWork, RunLimits limits) {
    Rates reversed = rates.reversed();
    return NestedDissection.of(rates, reversed, mostWork, limits)
        .map(
            last -> {
              var elimination = new FrontalElimination(rates, reversed, limits);
              elimination.eliminate(last, new double[0][]);
              return elimination;
            });
  }

  @Override
  public double[] totals(double[] costs) {
    return substitute(costs, false);
  }

  @Override
  public double[] visits(double[] starts) {
    return substitute(starts, true);
  }

  private double[] substitute(double[] given, boolean forwards) {
    double[] values = given.clone();
    for (Step step : steps) {
      step.spread(forwards ? step.outward : step.inward, values);
    }
    for (int k = steps.size() - 1; k >= 0; k--) {
      Step step = steps.get(k);
      step.gather(forwards ? step.inward : step.outward, values);
    }
    return values;
  }

  /**
   * Removes a front's parts and then its own states, and adds the moves that this leaves between
   * the others to the enclosing front. A row holds a state's moves, and last its chance of ending.
   * The diagonal is never used.
   */
  private void eliminate(Front front, double[][] enclosing) {
    int[] states = front.states();
    int[] outer = new int[states.length];
    double[][] rows = new double[states.length][];
    for (int place = 0; place < states.length; place++) {
      outer[place] = position[states[place]];
      position[states[place]] = place;
      rows[place] = new double[states.length + 1];
    }
    for (Front part : front.parts()) {
      eliminate(part, rows);
    }
    for (int place = 0; place < front.own(); place++) {
      enterMoves(states[place], rows);
      remove(states, place, rows);
      position[states[place]] = ELSEWHERE;
    }
    for (int from = front.own(); from < states.length; from++) {
      double[] row = enclosing[outer[from]];
      for (int to = front.own(); to < states.length; to++) {
        row[outer[to]] += rows[from][to];
      }
      row[enclosing.length] += rows[from][states.length];
      position[states[from]] = outer[from];
    }
  }

  /** Enters the chain's moves between a state and those that have not yet been removed. */
  private void enterMoves(int state, double[][] rows) {
    int place = position[state];
    rows[place][rows.length] += rates.ending(state);
    for (int k = rates.first(state); k < rates.end(state); k++) {
      if (position[rates.target(k)] != ELSEWHERE) {
        rows[place][position[rates.target(k)]] += rates.rate(k);
      }
    }
    for (int k = reversed.first(state); k < reversed.end(state); k++) {
      if (position[reversed.target(k)] != ELSEWHERE) {
        rows[position[reversed.target(k)]][place] += reversed.rate(k);
      }
    }
  }

  private void remove(int[] states, int place, double[][] rows) {
    limits.check();
    double[] onward = rows[place];
    double outflow = 0;
    for (int to = place + 1; to < onward.length; to++) {
      outflow += onward[to];
    }
    double pivot = Math.max(LEAST_OUTFLOW, outflow);
    double[] inward = new double[states.length - place - 1];
    for (int k = 0; k < inward.length; k++) {
      double[] row = rows[place + 1 + k];
      inward[k] = row[place];
      if (inward[k] > 0) {
        addScaled(row, inward[k] / pivot, onward, place + 1);
      }
    }
    double[] outward = Arrays.copyOfRange(onward, place + 1, states.length);
    steps.add(new Step(states, place, pivot, outward, inward));
  }

  private static void addScaled(double[] row, double share, double[] onward, int from) {
    for (int to = from; to < row.length; to++) {
      row[to] += share * onward[to];
    }
  }
}
