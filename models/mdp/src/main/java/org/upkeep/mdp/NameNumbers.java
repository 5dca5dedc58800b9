package org.upkeep.mdp;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbers names in the order in which they are first met. A look-up in a {@code HashMap} follows
 * four pointers, and on millions of rows those cache misses take longer than parsing the file. Here
 * it reads one slot and the characters that the slot points to.
 */
final class NameNumbers {
  private static final int FIRST_CAPACITY = 64;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /**
   * A slot is the name's hash, one more than its number, and where its characters begin and end.
   */
  private static final int SLOT = 4;

  private static final int NUMBER = 1;
  private static final int BEGIN = 2;
  private static final int END = 3;

  private final List<String> names = new ArrayList<>();
  private final StringBuilder characters = new StringBuilder();
  private int[] slots = new int[SLOT * FIRST_CAPACITY];

  int size() {
    return names.size();
  }

  String name(int number) {
    return names.get(number);
  }

  /** Returns a name's number, which is the next free one if the name is new. */
  int number(String name) {
    int hash = hash(name);
    int at = home(hash);
    for (; slots[at + NUMBER] > 0; at = following(at)) {
      if (slots[at] == hash && holds(at, name)) {
        return slots[at + NUMBER] - 1;
      }
    }
    names.add(name);
    slots[at] = hash;
    slots[at + NUMBER] = names.size();
    slots[at + BEGIN] = characters.length();
    slots[at + END] = characters.append(name).length();
    if (2 * SLOT * names.size() > slots.length) {
      grow();
    }
    return names.size() - 1;
  }

  /** {@code String.hashCode} collides too often on short names that differ in a few places. */
  private static int hash(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash + name.charAt(i)) * GOLDEN_RATIO;
    }
    return (int) (hash >>> Integer.SIZE);
  }

  private int home(int hash) {
    return (hash * SLOT) & (slots.length - 1);
  }

  private int following(int at) {
    return (at + SLOT) & (slots.length - 1);
  }

  private boolean holds(int at, String name) {
    int begin = slots[at + BEGIN];
    boolean same = slots[at + END] - begin == name.length();
    for (int i = 0; same && i < name.length(); i++) {
      same = characters.charAt(begin + i) == name.charAt(i);
    }
    return same;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    for (int from = 0; from < old.length; from += SLOT) {
      if (old[from + NUMBER] > 0) {
        int at = home(old[from]);
        while (slots[at + NUMBER] > 0) {
          at = following(at);
        }
        System.arraycopy(old, from, slots, at, SLOT);
      }
    }
  }
}
