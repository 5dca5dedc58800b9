package org.upkeep.component.internal.report;

import java.util.List;
import org.upkeep.support.Numbers;

/** Lists of names, in words. */
final class Phrases {
  private static final int MOST_NINES = 5;

  private Phrases() {}

  /** Returns "A", "A and B" or "A, B and C". */
  static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Returns "CPU + GPU", or a word for nothing. */
  static String action(List<String> names, String nothing) {
    return names.isEmpty() ? nothing : String.join(" + ", names);
  }

  /** Returns an availability with digits enough to tell it from 100%, such as "99.9971%". */
  static String availability(double share) {
    int nines = share < 1 ? (int) -Math.log10(1 - share) : 0;
    return Numbers.rounded(100 * share, Math.min(MOST_NINES, nines) + 3) + "%";
  }
}
