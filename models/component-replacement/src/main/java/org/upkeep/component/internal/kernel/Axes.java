package org.upkeep.component.internal.kernel;

import org.upkeep.component.ComponentReplacement;

/**
 * Consecutive components, as the axes of a block of rows. The block has a row for each combination
 * of their levels, and every operation here works on whole rows, in place.
 *
 * <p>A position on an axis is read in two ways. In <i>state order</i>, position p is level p + 1
 * before the decision. In <i>decision order</i>, it is level p after the decision, so position 0 is
 * "replaced"; once the best decision has been found, it stands for "at its limit" instead.
 */
final class Axes {
  private final int first;
  private final int[] limits;
  private final int[] strides;
  private final double[] wear;
  private final int size;

  /** Takes the components from {@code first} up to, but not including, {@code end}. */
  Axes(ComponentReplacement system, int first, int end) {
    this.first = first;
    this.limits = new int[end - first];
    this.strides = new int[end - first];
    this.wear = new double[end - first];
    int stride = 1;
    for (int axis = limits.length - 1; axis >= 0; stride *= limits[axis--]) {
      limits[axis] = system.wearLimitOf(first + axis);
      wear[axis] = system.wearProbabilityOf(first + axis);
      strides[axis] = stride;
    }
    this.size = stride;
  }

  /** Returns the number of combinations of levels. */
  int size() {
    return size;
  }

  /** Returns the number of axes. */
  int count() {
    return limits.length;
  }

  /** Turns next period's values, in state order, into their expectations in decision order. */
  void expect(double[][] rows) {
    expect(rows, 0, 0);
  }

  /** Goes depth first, so that a block's inner axes are finished while it is in the cache. */
  private void expect(double[][] rows, int axis, int start) {
    if (axis == limits.length) {
      return;
    }
    int stride = strides[axis];
    for (int block = start + (limits[axis] - 1) * stride; block > start; block -= stride) {
      for (int row = block; row < block + stride; row++) {
        Rows.blend(rows[row], rows[row - stride], wear[axis]);
      }
      expect(rows, axis + 1, block);
    }
    expect(rows, axis + 1, start);
  }

  /** Lowers each row, in decision order, to the least that replacing more components gives. */
  void minimise(double[][] rows) {
    minimise(rows, 0, 0);
  }

  private void minimise(double[][] rows, int axis, int start) {
    if (axis == limits.length) {
      return;
    }
    int stride = strides[axis];
    minimise(rows, axis + 1, start);
    for (int offset = stride; offset < limits[axis] * stride; offset += stride) {
      minimise(rows, axis + 1, start + offset);
      for (int row = start; row < start + stride; row++) {
        Rows.lower(rows[row + offset], rows[row]);
      }
    }
  }

  /** A number for each position of each component. */
  @FunctionalInterface
  interface Term {
    double at(int component, int position);
  }

  /** A new position for each position of each component. */
  @FunctionalInterface
  interface Move {
    int to(int component, int position);
  }

  /** Returns, for each combination, the sum of its components' terms. */
  double[] sums(Term term) {
    double[] sums = new double[size];
    for (int axis = 0; axis < limits.length; axis++) {
      for (int index = 0; index < size; index++) {
        sums[index] += term.at(first + axis, index / strides[axis] % limits[axis]);
      }
    }
    return sums;
  }

  /** Returns, for each combination, the one that it becomes when every component moves. */
  int[] moves(Move move) {
    int[] targets = new int[size];
    for (int axis = 0; axis < limits.length; axis++) {
      for (int index = 0; index < size; index++) {
        int position = index / strides[axis] % limits[axis];
        targets[index] += strides[axis] * move.to(first + axis, position);
      }
    }
    return targets;
  }

  /** Returns, for each combination in decision order, its place in state order. */
  int[] stateOrder() {
    return moves((component, level) -> (level == 0 ? limits[component - first] : level) - 1);
  }

  /** Returns the same rows, which are in decision order, listed in state order. */
  double[][] inStateOrder(double[][] rows) {
    int[] order = stateOrder();
    double[][] view = new double[size][];
    for (int row = 0; row < size; row++) {
      view[order[row]] = rows[row];
    }
    return view;
  }

  /** Returns, for each combination in state order, the set of components at their limit. */
  int[] atLimit() {
    int[] sets = new int[size];
    for (int axis = 0; axis < limits.length; axis++) {
      for (int index = 0; index < size; index++) {
        if (index / strides[axis] % limits[axis] == limits[axis] - 1) {
          sets[index] |= 1 << (first + axis);
        }
      }
    }
    return sets;
  }

  /** Returns, for each axis, where each combination goes when that component is at its limit. */
  int[][] movesToLimit() {
    int[][] moves = new int[limits.length][];
    for (int axis = 0; axis < limits.length; axis++) {
      int moved = first + axis;
      int last = limits[axis] - 1;
      moves[axis] = moves((component, position) -> component == moved ? last : position);
    }
    return moves;
  }
}
