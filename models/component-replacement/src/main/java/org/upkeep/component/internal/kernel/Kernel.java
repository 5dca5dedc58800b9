package org.upkeep.component.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.Iteration;
import org.upkeep.component.internal.Range;
import org.upkeep.component.internal.StateSpace;

/**
 * One sweep of damped value iteration, in O(components * states) time and two arrays of values.
 *
 * <p>Components wear independently, so the expectation is taken one axis at a time; the period's
 * cost is added; and the minimum over replaced sets is taken one axis at a time too. So that every
 * step works on long rows that are in the cache, a sweep has three phases (see {@link Layout}):
 *
 * <ol>
 *   <li>each fibre takes the expectation along the outer axes;
 *   <li>each tile takes it along the middle axes, is transposed so that the inner axes number its
 *       rows, takes the expectation along those, is charged, and goes back the same way minimising;
 *   <li>each fibre minimises along the outer axes, and moves the values towards the result.
 * </ol>
 */
public final class Kernel implements Iteration, AutoCloseable {
  /** The share of each change that is applied. Below 1, periodic chains settle too. */
  public static final double DAMPING = 0.75;

  /** With fewer states than this for each, threads spend their time waiting for each other. */
  private static final int STATES_PER_THREAD = 100_000;

  private final ComponentReplacement system;
  private final Layout layout;
  private final Crew crew;
  private final Worker[] workers;
  private final @Nullable NestedWear nested;
  private final double discount;
  private final int[] stateRow;
  private final double[] rowLimitCost;
  private final double[] columnLimitCost;

  /** The relative values, in state order. */
  private final double[][] values;

  /** The rows of one working matrix in decision order, grouped in two ways. */
  private final double[][][] tiles;

  private final double[][][] fibres;

  /** The same rows in state order: after a sweep, each state's least cost less its limit costs. */
  private final double[][] least;

  private boolean choosing;
  private @Nullable FixedRule rule;
  private @Nullable BitSet scope;
  private double startValue;

  /** Uses at most this many threads, and none but the caller's for a small system. */
  public Kernel(ComponentReplacement system, int threads) {
    this(
        system,
        Layout.of(system),
        Math.max(1, Math.min(threads, StateSpace.of(system).size() / STATES_PER_THREAD)));
  }

  Kernel(ComponentReplacement system, Layout layout, int threads) {
    this.system = system;
    this.layout = layout;
    this.nested = system.dependence() == Dependence.NESTED ? new NestedWear(system, layout) : null;
    this.discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    this.choosing = system.replace() == Timing.ANYTIME;
    this.stateRow = layout.rows().stateOrder();
    Axes.Term limitCost =
        (i, position) ->
            position + 1 == system.wearLimitOf(i) ? system.components().get(i).limitCost() : 0;
    this.rowLimitCost = layout.rows().sums(limitCost);
    this.columnLimitCost = layout.inner().sums(limitCost);
    this.values = firstGuess(system, layout);
    double[][] work = layout.newMatrix();
    this.tiles = layout.tiles(work);
    this.fibres = layout.fibres(work);
    this.least = layout.rows().inStateOrder(work);
    this.crew = new Crew(Math.min(threads, Math.max(tiles.length, 1)));
    this.workers = new Worker[crew.size()];
    var charges = new Charges(system, layout);
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Worker(charges);
    }
  }

  /** Values each level of wear at its share of a replacement, which saves a sixth of the sweeps. */
  private static double[][] firstGuess(ComponentReplacement system, Layout layout) {
    double factor = system.bundleFactor().of(2, system.components().size());
    Axes.Term usedUp =
        (i, position) ->
            factor * system.components().get(i).price() * position / (system.wearLimitOf(i) - 0.5);
    double[] byRow = layout.rows().sums(usedUp);
    double[] byColumn = layout.inner().sums(usedUp);
    double[][] guess = layout.newMatrix();
    for (int row = 0; row < guess.length; row++) {
      Rows.combine(guess[row], 0, byColumn, 1, byRow[row]);
    }
    return guess;
  }

  /** From now on, follows these thresholds instead of choosing. */
  public void follow(List<Integer> thresholds) {
    choosing = false;
    rule = new ThresholdRule(system, layout, thresholds);
  }

  /** Until {@link #releasePolicy}, repeats the decisions of the last sweep instead of choosing. */
  public void holdPolicy() {
    rule = new GreedyPolicy(layout, choosing).held(least);
    choosing = false;
  }

  public void releasePolicy() {
    rule = null;
    choosing = system.replace() == Timing.ANYTIME;
  }

  /** From now on, takes the bounds over these states, which the start must never leave. */
  public void keepTo(@Nullable BitSet states) {
    scope = states;
  }

  /**
   * Sweeps once, and returns bounds on the least cost from the start, which follow from the least
   * and the greatest change. The {@link #policy} of this sweep costs no more than the upper bound.
   */
  @Override
  public Range sweep() {
    startValue = values[0][0];
    if (nested == null) {
      crew.run(fibres.length, (worker, fibre) -> expectFibre(fibre));
    }
    crew.run(tiles.length, (worker, tile) -> workers[worker].sweepTile(tile));
    crew.run(fibres.length, (worker, fibre) -> workers[worker].settleFibre(fibre));
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (Worker worker : workers) {
      Range changes = worker.collect();
      lowest = Math.min(lowest, changes.lower());
      highest = Math.max(highest, changes.upper());
    }
    return discount == 1
        ? new Range(lowest, highest)
        : new Range(startValue + lowest / (1 - discount), startValue + highest / (1 - discount));
  }

  private void expectFibre(int fibre) {
    double[][] rows = fibres[fibre];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(values[i * fibres.length + fibre], 0, rows[i], 0, rows[i].length);
    }
    layout.outer().expect(rows);
  }

  /** Returns the set to replace in each state, as the last sweep chose it. */
  public int[] policy() {
    var greedy = new GreedyPolicy(layout, choosing);
    int[] sets = new int[layout.states()];
    int height = fibres.length;
    crew.run(
        tiles.length,
        (worker, tile) -> {
          for (int row = tile * height; row < (tile + 1) * height; row++) {
            greedy.decide(least, row, sets);
          }
        });
    return sets;
  }

  @Override
  public double[] values() {
    double[] flat = new double[layout.states()];
    for (int row = 0; row < values.length; row++) {
      System.arraycopy(values[row], 0, flat, row * values[row].length, values[row].length);
    }
    return flat;
  }

  @Override
  public void restartFrom(double[] flat) {
    for (int row = 0; row < values.length; row++) {
      System.arraycopy(flat, row * values[row].length, values[row], 0, values[row].length);
    }
  }

  @Override
  public void close() {
    crew.close();
  }

  /** One thread's share of a sweep, with its scratch space. */
  private final class Worker {
    private final Charges.Tariff tariff;
    private final double[][] transposed = new double[layout.inner().size()][layout.middle().size()];
    private final double[][] transposedInStateOrder = layout.inner().inStateOrder(transposed);
    private final double[] change = new double[layout.inner().size()];

    /** The extreme changes so far, column by column: a running extreme would not vectorise. */
    private final double[] lowest = new double[change.length];

    private final double[] highest = new double[change.length];

    Worker(Charges charges) {
      tariff = charges.new Tariff(layout);
      forget();
    }

    void sweepTile(int tile) {
      double[][] rows = tiles[tile];
      if (nested == null) {
        layout.middle().expect(rows);
        Rows.transpose(rows, transposed);
        layout.inner().expect(transposed);
      } else {
        for (int i = 0; i < rows.length; i++) {
          nested.expect(values, tile * rows.length + i, rows[i]);
        }
        Rows.transpose(rows, transposed);
      }
      tariff.charge(transposed, tile);
      minimise(layout.inner(), transposed);
      Rows.transpose(transposedInStateOrder, rows);
      minimise(layout.middle(), rows);
    }

    void settleFibre(int fibre) {
      minimise(layout.outer(), fibres[fibre]);
      for (int row = fibre; row < stateRow.length; row += fibres.length) {
        settle(stateRow[row]);
      }
    }

    private void minimise(Axes axes, double[][] rows) {
      if (choosing) {
        axes.minimise(rows);
      }
    }

    /** Taking the start's value off every state keeps the values small, and so accurate. */
    private void settle(int row) {
      double[] cost = least[row];
      if (rule != null) {
        rule.decide(least, row, change);
        cost = change;
      }
      Rows.difference(change, cost, values[row], columnLimitCost, rowLimitCost[row]);
      if (scope == null) {
        Rows.lower(lowest, change);
        Rows.raise(highest, change);
        Rows.combine(values[row], 1, change, DAMPING, -startValue);
      } else {
        settleWithin(scope, row);
      }
    }

    private void settleWithin(BitSet states, int row) {
      for (int column = 0; column < change.length; column++) {
        if (states.get(row * change.length + column)) {
          lowest[column] = Math.min(lowest[column], change[column]);
          highest[column] = Math.max(highest[column], change[column]);
          values[row][column] += DAMPING * change[column] - startValue;
        }
      }
    }

    /** Returns the least and the greatest change since the last call. */
    Range collect() {
      double lower = Double.POSITIVE_INFINITY;
      double upper = Double.NEGATIVE_INFINITY;
      for (int column = 0; column < change.length; column++) {
        lower = Math.min(lower, lowest[column]);
        upper = Math.max(upper, highest[column]);
      }
      forget();
      return new Range(lower, upper);
    }

    private void forget() {
      Arrays.fill(lowest, Double.POSITIVE_INFINITY);
      Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }
  }
}
