package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The equations of any chain that ends, solved one strongly connected component at a time. A chain
 * with no cycle thus takes linear time, and so does a deterministic one.
 */
final class AbsorbingChain implements ChainEquations {
  /** Elimination gets this much work, and so much more for each move, before iteration is tried. */
  private static final long BASE_WORK = 10_000_000;

  private static final long WORK_PER_MOVE = 20;

  /** Dense work takes this much before it is slower than iteration that converges soon. */
  private static final double DENSE_WORK_PER_MOVE = 5000;

  private static final int LEAST_STATES_TO_FILL = 2000;
  private static final int LEAST_MOVES_TO_FILL = 3;

  /** A level of a breadth-first search is wide if this many such would hold all the states. */
  private static final int WIDE_LEVELS = 8;

  private final Rates rates;
  private final RunLimits limits;
  private final Groups components;
  private final Map<Integer, ChainEquations> blocks = new HashMap<>();

  AbsorbingChain(Rates rates, RunLimits limits) {
    limits.check();
    this.rates = rates;
    this.limits = limits;
    this.components = StrongComponents.of(rates);
    for (int component = 0; component < components.count(); component++) {
      if (components.size(component) > 1) {
        limits.check();
        blocks.put(component, equations(rates.within(components, component)));
      }
    }
  }

  private ChainEquations equations(Rates block) {
    boolean meshed =
        block.states() >= LEAST_STATES_TO_FILL
            && block.moves() >= LEAST_MOVES_TO_FILL * (long) block.states();
    if (meshed && fillsIn(block)) {
      return new IterativeEquations(block, limits);
    }
    Optional<ChainEquations> dissected =
        meshed
            ? FrontalElimination.of(block, DENSE_WORK_PER_MOVE * block.moves(), limits)
            : Optional.empty();
    return dissected
        .or(() -> StateElimination.of(block, BASE_WORK + WORK_PER_MOVE * block.moves(), limits))
        .orElseGet(() -> new IterativeEquations(block, limits));
  }

  /**
   * Returns whether elimination is not worth a try. Where each step reaches several times as many
   * states as the last, as in a random graph, no small set of states separates the others, and the
   * fill is near total.
   */
  private static boolean fillsIn(Rates block) {
    int[] levels = block.levelSizes(0);
    return Arrays.stream(levels).filter(size -> size > block.states() / WIDE_LEVELS).count() >= 2;
  }

  @Override
  public double[] totals(double[] costs) {
    limits.check();
    double[] totals = costs.clone();
    for (int component = 0; component < components.count(); component++) {
      for (int place = 0; place < components.size(component); place++) {
        int state = components.member(component, place);
        for (int k = rates.first(state); k < rates.end(state); k++) {
          if (components.groupOf(rates.target(k)) != component) {
            totals[state] += rates.rate(k) * totals[rates.target(k)];
          }
        }
      }
      solveWithin(component, totals, ChainEquations::totals);
    }
    return totals;
  }

  @Override
  public double[] visits(double[] starts) {
    limits.check();
    double[] visits = starts.clone();
    for (int component = components.count() - 1; component >= 0; component--) {
      solveWithin(component, visits, ChainEquations::visits);
      for (int place = 0; place < components.size(component); place++) {
        int state = components.member(component, place);
        for (int k = rates.first(state); k < rates.end(state); k++) {
          if (components.groupOf(rates.target(k)) != component) {
            visits[rates.target(k)] += rates.rate(k) * visits[state];
          }
        }
      }
    }
    return visits;
  }

  /** Returns the visits of one unit that starts in a state. */
  double[] visitsFrom(int state) {
    double[] starts = new double[rates.states()];
    starts[state] = 1;
    return visits(starts);
  }

  private void solveWithin(
      int component, double[] values, BiFunction<ChainEquations, double[], double[]> solve) {
    if (components.size(component) == 1) {
      int state = components.member(component, 0);
      values[state] /= Math.max(LEAST_OUTFLOW, rates.outflow(state));
      return;
    }
    double[] given = new double[components.size(component)];
    Arrays.setAll(given, place -> values[components.member(component, place)]);
    double[] solved = solve.apply(Objects.requireNonNull(blocks.get(component)), given);
    for (int place = 0; place < solved.length; place++) {
      values[components.member(component, place)] = solved[place];
    }
  }
}
