package org.upkeep.mixedfleet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Periods in words: as years if there is a first year. */
record Periods(@Nullable Integer firstYear) {
  /** Returns the number by which a period is shown. */
  int number(int t) {
    return firstYear == null ? t : firstYear + t;
  }

  String heading() {
    return firstYear == null ? "Period" : "Year";
  }

  /** Returns "period 3" or "2030". */
  String name(int t) {
    return (firstYear == null ? "period " : "") + number(t);
  }

  /** Returns "periods 0, 2 and 4 to 7", or the same in years. */
  String names(SortedSet<Integer> periods) {
    var parts = new ArrayList<String>();
    for (int first : periods) {
      if (!periods.contains(first - 1)) {
        int last = first;
        while (periods.contains(last + 1)) {
          last++;
        }
        parts.add(last > first + 1 ? number(first) + " to " + number(last) : "" + number(first));
        if (last == first + 1) {
          parts.add("" + number(last));
        }
      }
    }
    return (firstYear != null ? "" : periods.size() == 1 ? "period " : "periods ") + and(parts);
  }

  /** Returns "a, b and c". */
  static String and(List<String> parts) {
    int last = parts.size() - 1;
    return last <= 0
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
