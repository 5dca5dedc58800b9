package org.upkeep.io.internal.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.TooLargeException;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * Names numbered from 0 in the order added, and found by their bytes without making a string. The
 * names lie end to end in one array, under an open-addressing hash table.
 */
final class NameTable {
  static final int ABSENT = -1;

  private static final int MOST_BYTES = 1 << 30;
  private static final int MOST_SEARCHED = 10_000;
  private static final int LONGEST_HINT = 150;

  private byte[] bytes = new byte[256];
  private int[] starts = new int[17];
  private int size;

  /** A name's hash in the high half and its number plus one in the low half; 0 is empty. */
  private long[] slots = new long[32];

  /** Keeps the compiler from dropping the reads that only warm the cache. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  int size() {
    return size;
  }

  int find(byte[] text, int from, int to) {
    return (int) slots[slot(hash(text, from, to), text, from, to)] - 1;
  }

  int find(String name) {
    byte[] text = name.getBytes(UTF_8);
    return find(text, 0, text.length);
  }

  /**
   * Finds each of another table's names. A lookup makes three reads of memory, each waiting on the
   * one before. Making each kind for all the names at once lets the processor overlap the waits.
   */
  void findAll(NameTable wanted, int[] numbers) {
    int count = wanted.size;
    for (int k = 0; k < count; k++) {
      numbers[k] = hash(wanted.bytes, wanted.starts[k], wanted.starts[k + 1]);
    }
    int mask = slots.length - 1;
    for (int k = 0; k < count; k++) {
      prefetched += slots[numbers[k] & mask];
    }
    for (int k = 0; k < count; k++) {
      int slot = numbers[k] & mask;
      while (slots[slot] != 0 && (int) (slots[slot] >> 32) != numbers[k]) {
        slot = (slot + 1) & mask;
      }
      numbers[k] = Math.max(0, (int) slots[slot] - 1);
    }
    prefetch(numbers, count);
    for (int k = 0; k < count; k++) {
      int from = wanted.starts[k];
      int to = wanted.starts[k + 1];
      if (size == 0 || !is(numbers[k], wanted.bytes, from, to)) {
        numbers[k] = find(wanted.bytes, from, to);
      }
    }
  }

  /** Brings names into the processor's cache. Unlike uses of names, these reads can overlap. */
  void prefetch(int[] numbers, int count) {
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += starts[numbers[k] + 1];
    }
    for (int k = 0; k < count; k++) {
      int end = starts[numbers[k] + 1];
      sum += end > starts[numbers[k]] ? bytes[starts[numbers[k]]] + bytes[end - 1] : 0;
    }
    prefetched += sum;
  }

  /** Empties a table whose names all came by {@link #append}. */
  void clearAppended() {
    size = 0;
  }

  /** Adds a name and returns its number, or returns {@link #ABSENT} if it is already here. */
  int add(byte[] text, int from, int to) {
    int hash = hash(text, from, to);
    int slot = slot(hash, text, from, to);
    if (slots[slot] != 0) {
      return ABSENT;
    }
    int number = append(text, from, to);
    slots[slot] = (long) hash << 32 | (number + 1);
    if (2L * size > slots.length) {
      rehash();
    }
    return number;
  }

  int add(String name) {
    byte[] text = name.getBytes(UTF_8);
    return add(text, 0, text.length);
  }

  /** Takes the next number for the empty name, which is never found. */
  int addUnnamed() {
    return append(bytes, 0, 0);
  }

  boolean is(int number, byte[] text, int from, int to) {
    int start = starts[number];
    if (starts[number + 1] - start != to - from) {
      return false;
    }
    for (int k = 0; k < to - from; k++) {
      if (bytes[start + k] != text[from + k]) {
        return false;
      }
    }
    return true;
  }

  String get(int number) {
    return decode(bytes, starts[number], starts[number + 1]);
  }

  void write(int number, Output out) throws IOException {
    out.bytes(bytes, starts[number], starts[number + 1]);
  }

  /** Returns "; did you mean ...?" for a name that is not here, or nothing. */
  String hint(String name) {
    String hint =
        size > MOST_SEARCHED
            ? ""
            : Suggestions.hint(name, IntStream.range(0, size).mapToObj(this::get).toList());
    return hint.length() > LONGEST_HINT ? "" : hint;
  }

  /** Reads UTF-8, or else Latin-1, in which older tools write. */
  static String decode(byte[] text, int from, int to) {
    String name = new String(text, from, to - from, UTF_8);
    return name.indexOf('\uFFFD') < 0 ? name : new String(text, from, to - from, ISO_8859_1);
  }

  /** Takes the next number for a name that may be a repeat, and is never found. */
  int append(byte[] text, int from, int to) {
    int start = starts[size];
    int end = start + to - from;
    if (end > bytes.length) {
      if (end >= MOST_BYTES) {
        throw new TooLargeException("the model's names take more than the limit of 1 GB");
      }
      Heap.require("a list of over " + Numbers.count(size, "name"), 4.0 * end);
      bytes = Arrays.copyOf(bytes, Math.min(2 * end, MOST_BYTES));
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size + 1);
    }
    System.arraycopy(text, from, bytes, start, to - from);
    starts[++size] = end;
    return size - 1;
  }

  /** Returns the slot that holds the name, or the empty one where it belongs. */
  private int slot(int hash, byte[] text, int from, int to) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0 || ((int) (entry >> 32) == hash && is((int) entry - 1, text, from, to))) {
        return slot;
      }
    }
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[4 * Integer.highestOneBit(size)];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private static int hash(byte[] text, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + text[at]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
