package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Timing;

/**
 * Consecutive components, as the axes of a block of rows. The block has a row for each
 * <i>decision</i>: each combination of levels that a decision can leave, where level 0 is
 * "replaced". There are as many <i>states</i> as that, or fewer if a component may stay at its
 * limit.
 *
 * <p>Before the expectation, a state's value is in its {@link #slots slot}, where level l is at
 * position l - 1. After the minimisation, its least cost is in its {@link #results result}, where
 * level l is at position l, and a limit that cannot be kept is at position 0.
 */
final class Axes {
  /** A number for each level of each component. */
  @FunctionalInterface
  interface Term {
    double at(int component, int level);
  }

  /** A new position for each level of each component. */
  @FunctionalInterface
  interface Move {
    int to(int component, int level);
  }

  private final int first;
  private final Numbering states;
  private final Numbering decisions;

  /** By axis, the lowest level at which there is a choice between keeping and replacing. */
  private final int[] lowestChoice;

  /** Takes the components from {@code first} up to, but not including, {@code end}. */
  Axes(ComponentReplacement system, int first, int end) {
    int[] limits = IntStream.range(first, end).map(system::wearLimitOf).toArray();
    int staying = WearMatrix.mayStay(system) ? 1 : 0;
    this.first = first;
    this.states = new Numbering(1, limits);
    this.decisions =
        new Numbering(0, Arrays.stream(limits).map(limit -> limit + staying).toArray());
    this.lowestChoice =
        Arrays.stream(limits)
            .map(limit -> system.replace() == Timing.ANYTIME ? 1 : limit)
            .toArray();
  }

  /** Returns the number of axes. */
  int count() {
    return lowestChoice.length;
  }

  int component(int axis) {
    return first + axis;
  }

  Numbering states() {
    return states;
  }

  Numbering decisions() {
    return decisions;
  }

  /** Returns, for each state, the row that holds its value before the expectation. */
  int[] slots() {
    return states.moves((component, level) -> level - 1, decisions);
  }

  /** Returns, for each state, the row that holds its least cost after the minimisation. */
  int[] results() {
    return states.moves(
        (component, level) -> level % decisions.length(component - first), decisions);
  }

  /** Returns, for each decision, the set of components that it replaces. */
  int[] replaced() {
    return Arrays.stream(decisions.sums((component, level) -> level == 0 ? 1 << component : 0))
        .mapToInt(set -> (int) set)
        .toArray();
  }

  /** Returns, for each state, the number of components at their limit. */
  int[] atLimit() {
    return Arrays.stream(
            states.sums((component, level) -> level == states.length(component - first) ? 1 : 0))
        .mapToInt(count -> (int) count)
        .toArray();
  }

  /** Returns, for each axis, what each decision becomes if it may replace that component too. */
  int[][] replacements() {
    int[][] moves = new int[count()][];
    for (int axis = 0; axis < moves.length; axis++) {
      int moved = first + axis;
      int lowest = lowestChoice[axis];
      moves[axis] =
          decisions.moves(
              (component, level) -> component == moved && level >= lowest ? 0 : level, decisions);
    }
    return moves;
  }

  /** Lowers each decision's row to the least that replacing more components gives. */
  void minimise(double[][] rows) {
    minimise(rows, 0, 0);
  }

  /** Goes depth first, so that a block's inner axes are finished while it is in the cache. */
  private void minimise(double[][] rows, int axis, int start) {
    if (axis == lowestChoice.length) {
      return;
    }
    int stride = decisions.stride(axis);
    minimise(rows, axis + 1, start);
    for (int level = 1; level < decisions.length(axis); level++) {
      int offset = level * stride;
      minimise(rows, axis + 1, start + offset);
      for (int row = start; level >= lowestChoice[axis] && row < start + stride; row++) {
        Rows.lower(rows[row + offset], rows[row]);
      }
    }
  }

  /** Numbers the combinations of levels, the last axis changing fastest. */
  final class Numbering {
    private final int lowestLevel;
    private final int[] lengths;
    private final int[] strides;
    private final int size;

    private Numbering(int lowestLevel, int[] lengths) {
      this.lowestLevel = lowestLevel;
      this.lengths = lengths;
      this.strides = new int[lengths.length];
      int stride = 1;
      for (int axis = lengths.length - 1; axis >= 0; stride *= lengths[axis--]) {
        strides[axis] = stride;
      }
      this.size = stride;
    }

    int size() {
      return size;
    }

    int length(int axis) {
      return lengths[axis];
    }

    int stride(int axis) {
      return strides[axis];
    }

    /** Returns, for each combination, the sum of its components' terms. */
    double[] sums(Term term) {
      double[] sums = new double[size];
      for (int axis = 0; axis < lengths.length; axis++) {
        for (int index = 0; index < size; index++) {
          sums[index] += term.at(first + axis, level(index, axis));
        }
      }
      return sums;
    }

    /** Returns, for each combination, its number in the target once every component has moved. */
    int[] moves(Move move, Numbering target) {
      int[] moved = new int[size];
      for (int axis = 0; axis < lengths.length; axis++) {
        for (int index = 0; index < size; index++) {
          moved[index] += target.strides[axis] * move.to(first + axis, level(index, axis));
        }
      }
      return moved;
    }

    private int level(int index, int axis) {
      return lowestLevel + index / strides[axis] % lengths[axis];
    }
  }
}
