package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.StateSpace;

/**
 * The numbering of decisions by the levels that they leave: 0 for a replaced component, and up to
 * its limit less 1, or up to its limit if it may stay there. The last component changes fastest.
 *
 * <p>A <i>line</i> is the entries that differ only in one component's level.
 */
final class DecisionSpace {
  private final StateSpace states;
  private final int[] lengths;
  private final int[] strides;
  private final int size;

  DecisionSpace(ComponentReplacement system, StateSpace states) {
    this.states = states;
    this.lengths = new int[states.components()];
    this.strides = new int[lengths.length];
    int stride = 1;
    for (int i = lengths.length - 1; i >= 0; stride *= lengths[i--]) {
      lengths[i] = states.limit(i) + (system.mayStayAtLimit() ? 1 : 0);
      strides[i] = stride;
    }
    this.size = stride;
  }

  int size() {
    return size;
  }

  /** Returns the number of levels that a decision can leave a component at. */
  int length(int component) {
    return lengths[component];
  }

  int stride(int component) {
    return strides[component];
  }

  /** Returns the decision to replace a set at these levels. */
  int of(int[] levels, int set) {
    int number = 0;
    for (int i = 0; i < levels.length; i++) {
      number += (~set >> i & 1) * levels[i] * strides[i];
    }
    return number;
  }

  /** Returns the levels that a decision leaves. */
  int[] levels(int decision) {
    int[] levels = new int[lengths.length];
    Arrays.setAll(levels, i -> decision / strides[i] % lengths[i]);
    return levels;
  }

  /** Turns a decision's levels into those of the next one. */
  void advance(int[] levels) {
    for (int i = levels.length - 1; i >= 0 && ++levels[i] == lengths[i]; i--) {
      levels[i] = 0;
    }
  }

  int lines(int component) {
    return size / lengths[component];
  }

  /** Fills in where some consecutive lines start. */
  void lineStarts(int component, int firstLine, int[] starts, int count) {
    int stride = strides[component];
    int block = firstLine / stride * stride * lengths[component];
    for (int k = 0, offset = firstLine % stride; k < count; k++) {
      starts[k] = block + offset;
      if (++offset == stride) {
        offset = 0;
        block += stride * lengths[component];
      }
    }
  }

  /** Copies a number for each state to or from a vector like this, with level 1 at position 0. */
  void copy(double[] byState, double[] vector, boolean fromStates) {
    int run = size == states.size() ? size : states.limit(lengths.length - 1);
    for (int state = 0; state < byState.length; state += run) {
      int place = 0;
      for (int i = 0; i < lengths.length; i++) {
        place += state / states.stride(i) % states.limit(i) * strides[i];
      }
      if (fromStates) {
        System.arraycopy(byState, state, vector, place, run);
      } else {
        System.arraycopy(vector, place, byState, state, run);
      }
    }
  }
}
