package org.upkeep.mdp;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.upkeep.support.Numbers;

/** How far from 1 an action's probabilities may sum, given the digits that they were printed to. */
final class RoundedRows {
  /** This much is allowed whatever the digits, as when they came from single precision. */
  private static final double ALWAYS = 1.5e-6;

  private static final double AT_MOST = 0.01;

  /** Lets 0.33 + 0.33 + 0.33 miss by 0.01, though in binary it misses by a little more. */
  private static final double BINARY = 1e-12;

  /** The last digit of a longer probability is far below {@link #ALWAYS}. */
  private static final int LONGEST_ROUNDED = 14;

  private RoundedRows() {}

  /**
   * Returns half a unit in the last place of a number such as 0.33, 3.3e-1 or 33%. A fraction, or a
   * bare 0 or 1, is exact.
   */
  static double rounding(String printed) {
    if (printed.length() > LONGEST_ROUNDED || printed.indexOf('/') >= 0) {
      return 0;
    }
    int mark = Math.max(printed.indexOf('.'), printed.indexOf(','));
    double unit = printed.endsWith("%") ? 0.01 : 1;
    for (int at = mark + 1;
        mark >= 0 && at < printed.length() && Character.isDigit(printed.charAt(at));
        at++) {
      unit *= 0.1;
    }
    int exponent = Math.max(printed.indexOf('e'), printed.indexOf('E'));
    if (exponent >= 0 && printed.substring(exponent + 1).matches("[-+]?\\d+")) {
      unit *= Double.parseDouble("1" + printed.substring(exponent));
    }
    return unit < 1 ? unit / 2 : 0;
  }

  /**
   * Returns what is wrong with a sum, if anything, to follow "has".
   *
   * @param rounding the sum of the terms' {@link #rounding}
   */
  static Optional<String> fault(double total, DoubleSupplier rounding) {
    double miss = Math.abs(total - 1);
    if (miss <= ALWAYS || miss <= Math.min(AT_MOST, rounding.getAsDouble()) + BINARY) {
      return Optional.empty();
    }
    return Optional.of(
        "probabilities that sum to "
            + Numbers.rounded(total, 10)
            + ", but they must sum to 1"
            + (miss <= AT_MOST ? "; the rounding of their digits cannot explain that" : ""));
  }
}
