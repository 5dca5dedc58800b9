package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.BundleFactor;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Iteration;
import org.upkeep.dp.iteration.Range;

/**
 * One sweep of damped value iteration, in two arrays of values. For each decision and component, it
 * takes a step for each level that the component can wear to.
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

  /** The relative error of a sum. A sweep makes one for each component, and a few others. */
  private static final double ROUNDING = 1e-15;

  private static final int OTHER_SUMS = 4;

  private final ComponentReplacement system;
  private final Layout layout;
  private final WorkerPool pool;
  private final Worker[] workers;
  private final @Nullable NestedWear nested;
  private final StateCosts stateCosts;
  private final double discount;

  /** The relative values, by state. */
  private final double[][] values;

  /** The working matrix, by decision, and its rows grouped in two ways. */
  private final double[][] work;

  private final double[][][] tiles;
  private final double[][][] fibres;

  /** For the outer and the middle axes, each state's slot and result; see {@link Axes}. */
  private final int[] outerSlots;

  private final int[] middleSlots;
  private final int[] outerResults;

  /** For each fibre, the middle state whose result it holds, or -1. */
  private final int[] fibreStates;

  /** The column, in row 0, of the decision to replace everything. */
  private final int columnOfAll;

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
    this.stateCosts = new StateCosts(system, layout);
    this.values = firstGuess(system, layout);
    this.work = new double[layout.rows().decisions().size()][layout.inner().decisions().size()];
    this.tiles = layout.tiles(work);
    this.fibres = layout.fibres(work);
    this.outerSlots = layout.outer().slots();
    this.middleSlots = layout.middle().slots();
    this.outerResults = layout.outer().results();
    this.fibreStates = new int[fibres.length];
    Arrays.fill(fibreStates, -1);
    int[] middleResults = layout.middle().results();
    for (int state = 0; state < middleResults.length; state++) {
      fibreStates[middleResults[state]] = state;
    }
    this.columnOfAll = layout.columnOf()[0];
    this.pool = new WorkerPool(Math.min(threads, Math.max(tiles.length, 1)));
    this.workers = new Worker[pool.size()];
    var charges = new Charges(system, layout);
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Worker(charges);
    }
  }

  /** Values each level of wear at its share of a replacement, which saves a sixth of the sweeps. */
  private static double[][] firstGuess(ComponentReplacement system, Layout layout) {
    double factor = system.bundleFactor().of(2, system.components().size());
    Axes.Term usedUp =
        (i, level) ->
            factor
                * system.components().get(i).price()
                * (level - 1)
                / (system.wearLimitOf(i) - 0.5);
    double[] byRow = layout.rows().states().sums(usedUp);
    double[] byColumn = layout.inner().states().sums(usedUp);
    double[][] guess = new double[byRow.length][byColumn.length];
    for (int row = 0; row < guess.length; row++) {
      Rows.combine(guess[row], 0, byColumn, 1, byRow[row]);
    }
    return guess;
  }

  /** Returns the width below which bounds on the objective are rounding alone. */
  public static double resolution(ComponentReplacement system) {
    int count = system.components().size();
    BundleFactor factor = system.bundleFactor();
    double dearest = Math.max(1, Math.max(factor.of(2, count), factor.of(count, count)));
    double period = system.setupCost() + system.downtimeCost();
    for (Component each : system.components()) {
      period += dearest * each.price() + each.limitCost() + system.co2Price() * each.co2();
      period += each.operatingCost() == null ? 0 : Collections.max(each.operatingCost());
    }
    return ROUNDING
        * (count + OTHER_SUMS)
        * period
        / (1 - Objects.requireNonNullElse(system.discountFactor(), 0.0));
  }

  /** From now on, follows these thresholds instead of choosing. */
  public void follow(List<Integer> thresholds) {
    rule = new ThresholdRule(layout, thresholds);
  }

  /** Until {@link #releasePolicy}, repeats the decisions of the last sweep instead of choosing. */
  public void holdPolicy() {
    rule = new GreedyPolicy(layout, work, costOfAll()).held();
  }

  public void releasePolicy() {
    rule = null;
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
      pool.run(middleSlots.length, (worker, state) -> workers[worker].expectFibre(state));
    }
    pool.run(tiles.length, (worker, tile) -> workers[worker].sweepTile(tile));
    pool.run(fibres.length, (worker, fibre) -> workers[worker].updateFibre(fibre));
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

  /** Returns what no state need pay more than, as it may replace everything; or else infinity. */
  private double costOfAll() {
    return system.replace() == Timing.AT_LIMIT_OR_ALL
        ? work[0][columnOfAll]
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the set to replace in each state, as the last sweep chose it. */
  public int[] policy() {
    var greedy = new GreedyPolicy(layout, work, costOfAll());
    int[] sets = new int[layout.states()];
    int height = middleSlots.length;
    pool.run(
        outerSlots.length,
        (worker, tile) -> {
          for (int row = tile * height; row < (tile + 1) * height; row++) {
            greedy.decide(row, sets);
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
    pool.close();
  }

  /** One thread's share of a sweep, with its scratch space. */
  private final class Worker {
    private final Charges.TileCosts costs;
    private final double[] change = new double[layout.inner().states().size()];
    private final int lanes = layout.middle().decisions().size();
    private final IndependentWear outerWear =
        new IndependentWear(system, layout.outer(), change.length);
    private final IndependentWear middleWear =
        new IndependentWear(system, layout.middle(), change.length);
    private final IndependentWear innerWear = new IndependentWear(system, layout.inner(), lanes);

    /** A transposed tile; its rows that take the states' values; and all in the columns' order. */
    private final double[][] transposed = new double[layout.inner().decisions().size()][lanes];

    private final double[][] transposedSlots = Rows.select(transposed, layout.inner().slots());
    private final double[][] transposedColumns = Rows.select(transposed, layout.columnOrder());

    /** The extreme changes so far, column by column: a running extreme would not vectorise. */
    private final double[] lowest = new double[change.length];

    private final double[] highest = new double[change.length];

    Worker(Charges charges) {
      costs = charges.new TileCosts(layout);
      forget();
    }

    void expectFibre(int middleState) {
      double[][] rows = fibres[middleSlots[middleState]];
      for (int state = 0; state < outerSlots.length; state++) {
        double[] source = values[state * middleSlots.length + middleState];
        System.arraycopy(source, 0, rows[outerSlots[state]], 0, source.length);
      }
      outerWear.expect(rows);
    }

    void sweepTile(int tile) {
      double[][] rows = tiles[tile];
      if (nested == null) {
        middleWear.expect(rows);
        Rows.transpose(rows, transposedSlots);
        innerWear.expect(transposed);
      } else {
        for (int i = 0; i < rows.length; i++) {
          nested.expect(values, tile * rows.length + i, rows[i]);
        }
        Rows.transpose(rows, transposed);
      }
      costs.charge(transposed, tile);
      minimise(layout.inner(), transposed);
      Rows.transpose(transposedColumns, rows);
      minimise(layout.middle(), rows);
    }

    void updateFibre(int fibre) {
      minimise(layout.outer(), fibres[fibre]);
      for (int state = 0; fibreStates[fibre] >= 0 && state < outerResults.length; state++) {
        update(state * middleSlots.length + fibreStates[fibre], fibres[fibre][outerResults[state]]);
      }
    }

    private void minimise(Axes axes, double[][] rows) {
      if (rule == null && (system.replace() == Timing.ANYTIME || system.mayStayAtLimit())) {
        axes.minimise(rows);
      }
    }

    /** Taking the start's value off every state keeps the values small, and so accurate. */
    private void update(int row, double[] least) {
      double[] decided = change;
      if (rule != null) {
        rule.decide(work, row, change);
      } else if (system.replace() == Timing.AT_LIMIT_OR_ALL) {
        Rows.cap(change, least, costOfAll());
      } else {
        decided = least;
      }
      stateCosts.change(change, row, decided, values[row]);
      if (scope == null) {
        Rows.lower(lowest, change);
        Rows.raise(highest, change);
        Rows.combine(values[row], 1, change, DAMPING, -startValue);
      } else {
        updateWithin(scope, row);
      }
    }

    private void updateWithin(BitSet states, int row) {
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
