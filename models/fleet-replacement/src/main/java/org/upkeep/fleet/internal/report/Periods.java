package org.upkeep.fleet.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Periods in words: as years if there is a first year. */
record Periods(@Nullable Integer firstYear) {
  private static final int MOST_LISTED = 12;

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

  /** Returns "period 3" or "periods 3 to 5". */
  String span(int first, int last) {
    return first == last ? name(first) : plural() + number(first) + " to " + number(last);
  }

  /** Returns "period 3" or "periods 0, 1 and 4", with a count in place of a long tail. */
  String list(List<Integer> periods) {
    int last = periods.size() - 1;
    if (last == 0) {
      return name(periods.get(0));
    }
    int listed = Math.min(last, MOST_LISTED);
    return plural()
        + periods.stream().limit(listed).map(t -> "" + number(t)).collect(joining(", "))
        + " and "
        + (listed == last ? "" + number(periods.get(last)) : (last + 1 - listed) + " more");
  }

  private String plural() {
    return firstYear == null ? "periods " : "";
  }
}
