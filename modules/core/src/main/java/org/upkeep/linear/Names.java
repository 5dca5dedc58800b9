package org.upkeep.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Suggestions;

/**
 * The names of a model's columns or rows, such as {@code keep(3,12)}. A name is kept as a shared
 * stem and its indices or its key, and becomes a string only when it is asked for.
 */
final class Names {
  private static final Pattern PLACE = Pattern.compile("\\{(\\d{1,3})}");

  private String[] stems = new String[16];
  private int[] ends = new int[17];
  private int[] indices = new int[16];

  /** By position, as far as the last name that has a key. */
  private @Nullable Object[] keys = {};

  private int size;
  private volatile @Nullable Map<String, Integer> positions;

  void add(String stem, int... subscripts) {
    if (size == stems.length) {
      stems = Arrays.copyOf(stems, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size + 1);
    }
    int end = ends[size];
    if (end + subscripts.length > indices.length) {
      indices = Arrays.copyOf(indices, 2 * (end + subscripts.length));
    }
    for (int subscript : subscripts) {
      indices[end++] = subscript;
    }
    stems[size++] = stem;
    ends[size] = end;
    if (positions != null) {
      positions = null;
    }
  }

  /** Gives the name that was added last a key, in place of indices. */
  void keyLast(Object key) {
    if (keys.length < size) {
      keys = Arrays.copyOf(keys, stems.length);
    }
    keys[size - 1] = key;
  }

  Names copy() {
    var copy = new Names();
    copy.stems = stems.clone();
    copy.ends = ends.clone();
    copy.indices = indices.clone();
    copy.keys = keys.clone();
    copy.size = size;
    return copy;
  }

  int size() {
    return size;
  }

  String get(int position) {
    Objects.checkIndex(position, size);
    Object key = key(position);
    return key == null
        ? join(stems[position], indices, ends[position], ends[position + 1])
        : Keys.name(stems[position], key);
  }

  /** Fills the stem's template, if it has one, with the indices or the key's parts. */
  String describe(int position, Map<String, String> templates) {
    String text = templates.get(stems[position]);
    if (text == null) {
      return get(position);
    }
    Object key = key(position);
    List<String> parts =
        key != null
            ? Keys.parts(key)
            : Arrays.stream(indices, ends[position], ends[position + 1])
                .mapToObj(Integer::toString)
                .toList();
    return PLACE
        .matcher(text)
        .replaceAll(
            place -> {
              int part = Integer.parseInt(place.group(1));
              return Matcher.quoteReplacement(
                  part < parts.size() ? parts.get(part) : place.group());
            });
  }

  private @Nullable Object key(int position) {
    return position < keys.length ? keys[position] : null;
  }

  /** Returns the first position with this name. */
  int find(String what, String stem, int... subscripts) {
    Map<String, Integer> known = positions;
    if (known == null) {
      known = new HashMap<>();
      for (int position = 0; position < size; position++) {
        known.putIfAbsent(get(position), position);
      }
      positions = known;
    }
    String name = join(stem, subscripts, 0, subscripts.length);
    Integer position = known.get(name);
    if (position == null) {
      throw Suggestions.unknown(what, name, known.keySet());
    }
    return position;
  }

  private static String join(String stem, int[] subscripts, int from, int to) {
    if (from == to) {
      return stem;
    }
    var name = new StringBuilder(stem);
    for (int k = from; k < to; k++) {
      name.append(k == from ? '(' : ',').append(subscripts[k]);
    }
    return name.append(')').toString();
  }
}
