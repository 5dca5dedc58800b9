package org.upkeep.linear;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;

/**
 * Distinct keys, each with its position. It is not a {@link java.util.HashMap} because a record's
 * own hash, 31 i + j, puts dozens of a large grid's keys into each bucket: see {@link Keys#hash}.
 */
final class KeyIndex<K> {
  private final List<K> keys;

  /** Open addressing: a key's position plus 1, or 0 for a free slot. Over half are free. */
  private final int[] slots;

  KeyIndex(String stem, Collection<K> given) {
    this.keys = List.copyOf(given);
    this.slots = new int[Math.multiplyExact(4, Integer.highestOneBit(keys.size() + 1))];
    for (int position = 0; position < keys.size(); position++) {
      int slot = slotOf(keys.get(position));
      if (slots[slot] != 0) {
        throw new InvalidInputException(
            Keys.name(stem, keys.get(position)) + " is listed twice; give each key once");
      }
      slots[slot] = position + 1;
    }
  }

  List<K> keys() {
    return keys;
  }

  /** Returns a key's position, or -1. */
  int positionOf(Object key) {
    return slots[slotOf(key)] - 1;
  }

  private int slotOf(Object key) {
    int slot = Keys.hash(key) & (slots.length - 1);
    while (slots[slot] != 0 && !keys.get(slots[slot] - 1).equals(key)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns a read-only map, in the keys' order, from each key to the value at its position. */
  <V> Map<K, V> asMap(IntFunction<V> value) {
    return new AbstractMap<>() {
      @Override
      public boolean containsKey(@Nullable Object key) {
        return key != null && positionOf(key) >= 0;
      }

      @Override
      public @Nullable V get(@Nullable Object key) {
        int position = key == null ? -1 : positionOf(key);
        return position < 0 ? null : value.apply(position);
      }

      @Override
      public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
          @Override
          public int size() {
            return keys.size();
          }

          @Override
          public Iterator<Entry<K, V>> iterator() {
            return IntStream.range(0, size())
                .mapToObj(i -> Map.entry(keys.get(i), value.apply(i)))
                .iterator();
          }
        };
      }
    };
  }
}
