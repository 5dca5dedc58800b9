package org.upkeep.component.internal.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.formulation.kernel.WearMatrix;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Deadline;

/**
 * The states that the start can reach, over which a sweep takes its bounds where others might have
 * another long-run cost. The search moves one component at a time, and remembers the half-moved
 * states too, so it never lists a state's successors.
 */
final class Scope {
  private final StateSpace space;
  private final WearMatrix[] wear;
  private final WearMatrix.Row[][] rows;

  /** The shared draws that differ in effect; none if wear is independent. */
  private final double[] draws;

  /** What one more level adds to the number of a half-moved state. */
  private final int[] strides;

  /** For each component, the half-moved states seen before its move. */
  private final BitSet[] seen;

  private final BitSet reached = new BitSet();
  private final BitSet pending = new BitSet();

  private Scope(ComponentReplacement system, StateSpace space) {
    int count = space.components();
    double[] cuts =
        system.dependence() == Dependence.NESTED ? WearMatrix.cuts(system) : new double[1];
    this.space = space;
    this.draws = Arrays.copyOf(cuts, cuts.length - 1);
    this.wear = new WearMatrix[count];
    this.rows = new WearMatrix.Row[count][];
    this.strides = new int[count];
    this.seen = new BitSet[count];
    for (int i = count - 1, stride = 1; i >= 0; stride *= rows[i--].length) {
      wear[i] = new WearMatrix(system, i);
      rows[i] = wear[i].rows();
      strides[i] = stride;
      seen[i] = new BitSet();
    }
  }

  /**
   * Returns the scope of the optimum, or null for all states. With early replacement, every state
   * has the same optimal long-run cost.
   */
  static @Nullable BitSet ofOptimum(
      ComponentReplacement system, StateSpace space, Deadline deadline) {
    if (system.replace() == Timing.ANYTIME || mixes(system)) {
      return null;
    }
    var actions = new Actions(system, space);
    return new Scope(system, space).search(state -> actions.at(space.levels(state)), deadline);
  }

  /** Returns the scope of a threshold rule, or null for all states. */
  static @Nullable BitSet ofThresholds(
      ComponentReplacement system, StateSpace space, List<Integer> thresholds, Deadline deadline) {
    if (mixes(system)) {
      return null;
    }
    PolicyTable rule = PolicyTable.ofThresholds(space, thresholds);
    return new Scope(system, space).search(state -> new int[] {rule.set(state)}, deadline);
  }

  /**
   * Components that each wear out by their own draws, at no fixed pace, forget how they started.
   * Where this guesses wrong, the bounds still hold, but may not meet.
   */
  private static boolean mixes(ComponentReplacement system) {
    boolean mixing = system.dependence() == Dependence.INDEPENDENT;
    for (int i = 0; mixing && i < system.components().size(); i++) {
      var wear = new WearMatrix(system, i);
      int limit = system.wearLimitOf(i);
      mixing = limit <= 1 || wear.row(1).levels().length > 1;
      for (int level = 1; mixing && level < limit; level++) {
        int[] next = wear.row(level).levels();
        mixing = next[next.length - 1] > level;
      }
    }
    return mixing;
  }

  /** Gives up, in favour of all states, at the deadline. */
  private @Nullable BitSet search(IntFunction<int[]> sets, Deadline deadline) {
    arrive(0);
    for (int state = 0; state >= 0; state = nextPending(state)) {
      if (deadline.passed()) {
        return null;
      }
      pending.clear(state);
      for (int set : sets.apply(state)) {
        leave(space.levels(state), set);
      }
    }
    return reached.cardinality() == space.size() ? null : reached;
  }

  private int nextPending(int state) {
    int later = pending.nextSetBit(state);
    return later >= 0 ? later : pending.nextSetBit(0);
  }

  private void leave(int[] levels, int replaced) {
    int decided = 0;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = StateSpace.contains(replaced, i) ? 0 : levels[i];
      decided += levels[i] * strides[i];
    }
    if (draws.length == 0) {
      move(0, levels, decided, 0);
    }
    for (double draw : draws) {
      int next = 0;
      for (int i = 0; i < levels.length; i++) {
        next += (wear[i].next(levels[i], draw) - 1) * space.stride(i);
      }
      arrive(next);
    }
  }

  /** Components before {@code i} have moved, and make up {@code state} so far. */
  private void move(int i, int[] levels, int halfMoved, int state) {
    if (i == levels.length) {
      arrive(state);
    } else if (!seen[i].get(halfMoved)) {
      seen[i].set(halfMoved);
      for (int next : rows[i][levels[i]].levels()) {
        move(
            i + 1,
            levels,
            halfMoved + (next - 1 - levels[i]) * strides[i],
            state + (next - 1) * space.stride(i));
      }
    }
  }

  private void arrive(int state) {
    if (!reached.get(state)) {
      reached.set(state);
      pending.set(state);
    }
  }
}
