package org.upkeep.linear;

import java.util.Arrays;
import java.util.BitSet;

/** A model's columns as parallel arrays, which may be longer than {@link #size}. */
final class Columns {
  final Names names;
  final BitSet integer;
  double[] lower = new double[16];
  double[] upper = new double[16];
  double[] cost = new double[16];

  Columns(Names names, BitSet integer) {
    this.names = names;
    this.integer = integer;
  }

  int size() {
    return names.size();
  }

  /** Makes room for this many more columns in one step. */
  void reserve(int count) {
    if (size() + count > lower.length) {
      int capacity = Math.max(size() + count, 2 * lower.length);
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      cost = Arrays.copyOf(cost, capacity);
    }
  }

  int add(String stem, int[] indices, double from, double to, boolean isInteger) {
    int column = size();
    if (column == lower.length) {
      reserve(1);
    }
    names.add(stem, indices);
    lower[column] = from;
    upper[column] = to;
    if (isInteger) {
      integer.set(column);
    }
    return column;
  }

  Columns copy() {
    var copy = new Columns(names.copy(), (BitSet) integer.clone());
    copy.lower = lower.clone();
    copy.upper = upper.clone();
    copy.cost = cost.clone();
    return copy;
  }

  /** Returns a read-only view in which no column is integer. */
  Columns continuous() {
    var view = new Columns(names, new BitSet());
    view.lower = lower;
    view.upper = upper;
    view.cost = cost;
    return view;
  }
}
