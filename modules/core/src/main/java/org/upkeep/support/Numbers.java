package org.upkeep.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns every digit, with no needless {@code .0}. */
  public static String exact(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e15) {
      return Long.toString((long) value);
    }
    return size >= 1e7 && size < 1e15
        ? BigDecimal.valueOf(value).toPlainString()
        : Double.toString(value);
  }

  /**
   * Returns an amount for people: 0.435702, 28.413, 1,992.33 or 31,560,543. It has six significant
   * digits, but hundredths from a thousand up to a million, unless they are 0.
   */
  public static String amount(double value) {
    double size = Math.abs(value);
    if (size < 1e3 || !(size < 1e6)) {
      return separated(brief(value));
    }
    String hundredths = BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
    return separated(hundredths.replace(".00", ""));
  }

  /** Returns four significant digits with separators, for an age or a time in a sentence. */
  public static String roughly(double value) {
    return separated(rounded(value, 4));
  }

  /** Returns eight significant digits with separators, for an objective that is to be compared. */
  public static String cost(double value) {
    return separated(rounded(value, 8));
  }

  /** Returns six significant digits with no separators, as a user would type them. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  /** Returns a table's number: an {@link #amount}, or a count, which may be a year such as 2026. */
  public static String cell(Number value) {
    if (value instanceof Integer || value instanceof Long) {
      return Math.abs(value.doubleValue()) < 1e4 ? value.toString() : separated(value.toString());
    }
    return amount(value.doubleValue());
  }

  private static String separated(String number) {
    var text = new StringBuilder(number);
    int first = number.startsWith("-") ? 1 : 0;
    int end = first;
    while (end < number.length() && Character.isDigit(number.charAt(end))) {
      end++;
    }
    for (int place = end - 3; place > first; place -= 3) {
      text.insert(place, ',');
    }
    return text.toString();
  }

  /** Rounds to significant digits, but never before the decimal point. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-5 && size < 1e15);
    int whole = plain && size >= 1 ? (int) Math.log10(size) + 1 : 0;
    BigDecimal kept =
        BigDecimal.valueOf(value)
            .round(new MathContext(Math.max(digits, whole)))
            .stripTrailingZeros();
    return plain ? kept.toPlainString() : kept.toString().replace('E', 'e');
  }

  /** Returns a fraction as a percentage with three significant digits. */
  public static String percent(double fraction) {
    return rounded(100 * fraction, 3) + "%";
  }

  /** Returns a count with its thousands set apart by commas. */
  public static String grouped(double count) {
    return count < 1e15 ? String.format(Locale.ROOT, "%,d", (long) count) : rounded(count, 3);
  }

  /** Returns "1 visit" or "2 visits". */
  public static String count(long count, String noun) {
    return grouped((double) count) + " " + noun + (count == 1 ? "" : "s");
  }
}
