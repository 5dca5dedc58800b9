package org.upkeep.dp.internal;

import java.util.Arrays;

/** A list of primitive integers that grows. */
public final class Ints {
  private int[] values = new int[4];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 1);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  /** Removes an entry, by moving the last into its place. */
  void swapOut(int index) {
    values[index] = values[--size];
  }

  public int size() {
    return size;
  }

  /** Makes room for this many entries in all. */
  public void reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, capacity);
    }
  }

  /** Returns the entries, with no copy if they fill the room. Only adding is safe afterwards. */
  int[] release() {
    return size == values.length ? values : toArray();
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
