package org.upkeep.dp.internal;

import java.util.Arrays;

/** A list of primitive integers that grows. */
public final class Ints {
  private int[] values = new int[4];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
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

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
