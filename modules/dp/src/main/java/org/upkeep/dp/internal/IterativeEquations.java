package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a chain whose elimination would fill in too much. Such chains mostly mix fast,
 * which suits {@link Gmres} with a symmetric Gauss-Seidel preconditioner. Where it is slow, as on a
 * lattice, the two methods take turns with more effort, and in the end with no limit but the heap.
 */
final class IterativeEquations implements ChainEquations {
  private static final List<Effort> TURNS =
      List.of(new Effort(2, 5000), new Effort(Integer.MAX_VALUE, Integer.MAX_VALUE));

  /** About how many multiplications a dense front makes in the time of one on sparse rows. */
  private static final double DENSE_SPEED = 10;

  private static final int MOST_REFINEMENTS = 6;
  private static final double ACCURACY = 1e-12;

  private final Rates rates;
  private final RunLimits limits;
  private final double[] outflow;
  private @Nullable ChainEquations eliminated;
  private int turn;

  /** How many cycles of iteration to try, and then how much elimination for each move. */
  private record Effort(int cycles, long workPerMove) {}

  IterativeEquations(Rates rates, RunLimits limits) {
    this.rates = rates;
    this.limits = limits;
    this.outflow = new double[rates.states()];
    Arrays.setAll(outflow, rates::outflow);
  }

  /** Those who ask for totals refine them, so one pass is enough. */
  @Override
  public double[] totals(double[] costs) {
    if (eliminated != null) {
      return eliminated.totals(costs);
    }
    var gmres = new Gmres(this::netCost, this::relaxTotals, limits);
    double[] totals = gmres.solve(costs, cycles());
    return gmres.converged() || !escalate() ? totals : totals(costs);
  }

  /** A small residual can hide a large error, so this refines until the corrections are small. */
  @Override
  public double[] visits(double[] starts) {
    if (eliminated != null) {
      return eliminated.visits(starts);
    }
    var gmres = new Gmres(this::netOutflow, this::relaxVisits, limits);
    double[] visits = new double[starts.length];
    for (int pass = 0; pass < MOST_REFINEMENTS; pass++) {
      double[] correction = gmres.solve(imbalance(starts, visits), cycles());
      Arrays.setAll(visits, state -> Math.max(0, visits[state] + correction[state]));
      if (!gmres.converged() && escalate()) {
        return visits(starts);
      }
      if (Gmres.norm(correction) <= ACCURACY * Gmres.norm(visits)) {
        return visits;
      }
    }
    return escalate() ? visits(starts) : visits;
  }

  private int cycles() {
    return turn < TURNS.size() ? TURNS.get(turn).cycles() : Integer.MAX_VALUE;
  }

  /** Gives elimination its turn, and returns whether there is anything new to solve with. */
  private boolean escalate() {
    if (turn == TURNS.size()) {
      return false;
    }
    long work = TURNS.get(turn++).workPerMove() * rates.moves();
    eliminated =
        FrontalElimination.of(rates, DENSE_SPEED * work, limits)
            .or(() -> StateElimination.of(rates, work, limits))
            .orElse(null);
    return eliminated != null || turn < TURNS.size();
  }

  private double[] netCost(double[] totals) {
    double[] net = new double[totals.length];
    for (int state = 0; state < net.length; state++) {
      double sum = rates.ending(state) * totals[state];
      for (int k = rates.first(state); k < rates.end(state); k++) {
        sum += rates.rate(k) * (totals[state] - totals[rates.target(k)]);
      }
      net[state] = sum;
    }
    return net;
  }

  private double[] netOutflow(double[] visits) {
    double[] net = new double[visits.length];
    for (int state = 0; state < net.length; state++) {
      net[state] += outflow[state] * visits[state];
      for (int k = rates.first(state); k < rates.end(state); k++) {
        net[rates.target(k)] -= rates.rate(k) * visits[state];
      }
    }
    return net;
  }

  /** Returns the starts less the net outflow, in twice the working precision. */
  private double[] imbalance(double[] starts, double[] visits) {
    Sum[] net = Arrays.stream(starts).mapToObj(Sum::of).toArray(Sum[]::new);
    for (int state = 0; state < net.length; state++) {
      net[state].addProduct(-rates.ending(state), visits[state]);
      for (int k = rates.first(state); k < rates.end(state); k++) {
        net[state].addProduct(-rates.rate(k), visits[state]);
        net[rates.target(k)].addProduct(rates.rate(k), visits[state]);
      }
    }
    return Arrays.stream(net).mapToDouble(Sum::getAsDouble).toArray();
  }

  private double[] relaxTotals(double[] costs) {
    double[] totals = new double[costs.length];
    for (int step = 0; step < 2 * totals.length; step++) {
      int state = thereAndBack(step);
      double sum = costs[state];
      for (int k = rates.first(state); k < rates.end(state); k++) {
        sum += rates.rate(k) * totals[rates.target(k)];
      }
      totals[state] = sum / outflow[state];
    }
    return totals;
  }

  private double[] relaxVisits(double[] starts) {
    double[] waiting = starts.clone();
    double[] visits = new double[starts.length];
    for (int step = 0; step < 2 * visits.length; step++) {
      int state = thereAndBack(step);
      double stay = waiting[state] / outflow[state];
      waiting[state] = 0;
      visits[state] += stay;
      for (int k = rates.first(state); k < rates.end(state); k++) {
        waiting[rates.target(k)] += rates.rate(k) * stay;
      }
    }
    return visits;
  }

  private int thereAndBack(int step) {
    return step < outflow.length ? step : 2 * outflow.length - 1 - step;
  }
}
