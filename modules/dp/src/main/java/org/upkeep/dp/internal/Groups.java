package org.upkeep.dp.internal;

import java.util.function.IntConsumer;

/** The whole numbers from 0, sorted into groups by counting. */
public final class Groups {
  private final int[] group;
  private final int[] first;
  private final int[] members;
  private final int[] place;

  private Groups(int count, int[] group) {
    this.group = group;
    first = new int[count + 1];
    for (int each : group) {
      if (each >= 0) {
        first[each + 1]++;
      }
    }
    for (int each = 0; each < count; each++) {
      first[each + 1] += first[each];
    }
    members = new int[first[count]];
    place = new int[group.length];
    int[] filled = new int[count];
    for (int item = 0; item < group.length; item++) {
      if (group[item] >= 0) {
        place[item] = filled[group[item]]++;
        members[first[group[item]] + place[item]] = item;
      }
    }
  }

  /** Takes the group of each item, or -1 for an item in none. It keeps the array. */
  public static Groups of(int count, int[] group) {
    return new Groups(count, group);
  }

  int count() {
    return first.length - 1;
  }

  /** Returns an item's group, or -1. */
  int groupOf(int item) {
    return group[item];
  }

  /** Returns an item's position within its group. */
  int place(int item) {
    return place[item];
  }

  int size(int of) {
    return first[of + 1] - first[of];
  }

  int member(int of, int position) {
    return members[first[of] + position];
  }

  /** Visits a group's members in rising order. */
  public void forEach(int of, IntConsumer visitor) {
    for (int k = first[of]; k < first[of + 1]; k++) {
      visitor.accept(members[k]);
    }
  }
}
