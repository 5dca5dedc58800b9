package org.upkeep.internal.simplex;

import java.util.Arrays;

/** A growing list of sparse vectors, end to end in flat arrays. */
final class SparseVectors {
  private int[] start = new int[16];
  private int[] index = new int[16];
  private double[] value = new double[16];
  private int count;
  private int entries;

  /** Adds an entry to the vector that the next {@link #finish} completes. */
  void add(int at, double entry) {
    if (entries == index.length) {
      index = Arrays.copyOf(index, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
    index[entries] = at;
    value[entries++] = entry;
  }

  void finish() {
    if (++count == start.length) {
      start = Arrays.copyOf(start, 2 * count);
    }
    start[count] = entries;
  }

  /** Keeps only the first vectors. */
  void truncate(int kept) {
    count = kept;
    entries = start[kept];
  }

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  int start(int vector) {
    return start[vector];
  }

  int end(int vector) {
    return start[vector + 1];
  }

  int index(int entry) {
    return index[entry];
  }

  double value(int entry) {
    return value[entry];
  }

  /** Returns {@code from} less the inner product of a vector and a dense one. */
  double minusDot(Field field, double from, int vector, double[] dense) {
    double total = from;
    for (int k = start[vector], end = start[vector + 1]; k < end; k++) {
      total = field.minusProduct(total, value[k], dense[index[k]]);
    }
    return total;
  }

  /** Subtracts a multiple of a vector from a dense one. */
  void subtract(Field field, double factor, int vector, double[] dense) {
    if (factor != 0) {
      for (int k = start[vector], end = start[vector + 1]; k < end; k++) {
        dense[index[k]] = field.minusProduct(dense[index[k]], value[k], factor);
      }
    }
  }

  /** Returns the same matrix by its other dimension, which has this size. */
  SparseVectors transposed(int size) {
    var other = new SparseVectors();
    other.start = new int[size + 2];
    other.index = new int[entries + 1];
    other.value = new double[entries + 1];
    other.count = size;
    other.entries = entries;
    for (int k = 0; k < entries; k++) {
      other.start[index[k] + 1]++;
    }
    for (int i = 0; i < size; i++) {
      other.start[i + 1] += other.start[i];
    }
    int[] next = other.start.clone();
    for (int vector = 0; vector < count; vector++) {
      for (int k = start[vector]; k < start[vector + 1]; k++) {
        other.index[next[index[k]]] = vector;
        other.value[next[index[k]]++] = value[k];
      }
    }
    return other;
  }
}
