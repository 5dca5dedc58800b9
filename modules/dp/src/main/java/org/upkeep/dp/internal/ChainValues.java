package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works backwards through a chain with a cost in each state, to find each state's cost to go. */
public final class ChainValues {
  /** The relative error that is accepted from sweeps. */
  private static final double ACCURACY = 1e-10;

  private final Rates rates;
  private final double[] costs;
  private final RunLimits limits = RunLimits.untimed();

  public ChainValues(Rates rates, double[] costs) {
    this.rates = rates;
    this.costs = costs;
  }

  /**
   * Returns the cost from a state, if the chain is large and sweeps soon find it accurately.
   *
   * @param factor the discount, or 1 for the long-run average
   */
  public Optional<Double> quickCost(int start, double factor) {
    Predicate<RelativeValues> accurate = sweeps -> sweeps.isAccurate(start, ACCURACY);
    return swept(factor, accurate).filter(accurate).map(sweeps -> middle(sweeps, start));
  }

  public double[] discounted(double factor) {
    int states = rates.states();
    return swept(factor, sweeps -> false)
        .filter(
            sweeps ->
                IntStream.range(0, states).allMatch(state -> sweeps.isAccurate(state, ACCURACY)))
        .map(sweeps -> IntStream.range(0, states).mapToDouble(s -> middle(sweeps, s)).toArray())
        .orElseGet(() -> totals(costs, factor, new BitSet()));
  }

  /** Returns the total costs up to and with the first period in a closed class. */
  public double[] untilClosed() {
    return totals(costs, 1, new ChainVisits(rates, limits).recurrent());
  }

  /** Returns each state's bias, less the start's. */
  public double[] relative(int start) {
    double[] values = swept(1, sweeps -> false).map(RelativeValues::values).orElseGet(this::bias);
    return Arrays.stream(values).map(value -> value - values[start]).toArray();
  }

  private Optional<RelativeValues> swept(double factor, Predicate<RelativeValues> enough) {
    if (rates.moves() < Optimizer.LEAST_TRANSITIONS_TO_SWEEP) {
      return Optional.empty();
    }
    var sweeps = new RelativeValues(rates.states(), factor, limits);
    return sweeps.converge(rates.rows(costs), () -> enough.test(sweeps))
        ? Optional.of(sweeps)
        : Optional.empty();
  }

  private static double middle(RelativeValues sweeps, int state) {
    return sweeps.cost(state, (sweeps.span().least() + sweeps.span().most()) / 2);
  }

  /**
   * Sums the costs in excess of the gain until each closed class's commonest state, and then shifts
   * each class so that its long-run mean is 0.
   */
  private double[] bias() {
    Groups classes = StrongComponents.of(rates);
    var references = new BitSet();
    double[] shares = new double[costs.length];
    for (int each = 0; each < classes.count(); each++) {
      if (rates.isClosed(classes, each)) {
        double[] within = Stationary.of(rates.within(classes, each), limits);
        references.set(classes.member(each, Stationary.commonest(within)));
        classes.forEach(each, state -> shares[state] = within[classes.place(state)]);
      }
    }
    double[] gains = longRunMeans(costs, shares, classes, references);
    double[] excess = new double[costs.length];
    Arrays.setAll(excess, state -> references.get(state) ? 0 : costs[state] - gains[state]);
    double[] values = totals(excess, 1, references);
    double[] means = longRunMeans(values, shares, classes, references);
    Arrays.setAll(values, state -> values[state] - means[state]);
    return values;
  }

  /** Returns the long-run mean of an amount, from each state. */
  private double[] longRunMeans(
      double[] amounts, double[] shares, Groups classes, BitSet references) {
    double[] means = new double[amounts.length];
    references.stream()
        .forEach(
            reference ->
                classes.forEach(
                    classes.groupOf(reference), s -> means[reference] += shares[s] * amounts[s]));
    if (references.cardinality() > 1) {
      return totals(means, 1, references);
    }
    Arrays.fill(means, means[references.nextSetBit(0)]);
    return means;
  }

  /** Returns the expected discounted sum of an amount, up to and with the first stopping state. */
  private double[] totals(double[] amounts, double factor, BitSet stops) {
    var process = new Listing.Builder();
    process.reserve(rates.states(), rates.moves() + rates.states());
    for (int state = 0; state < rates.states(); state++) {
      process.state();
      process.action(amounts[state], 1);
      if (!stops.get(state)) {
        process.to(state, Math.max(0, 1 - rates.outflow(state)));
        for (int k = rates.first(state); k < rates.end(state); k++) {
          process.to(rates.target(k), rates.rate(k));
        }
      }
    }
    int[] only = IntStream.range(0, rates.states()).toArray();
    return new TotalCost(process.build(), 0, factor, limits).evaluate(only).copy().high();
  }
}
