package org.upkeep.io.internal.model;

import java.util.Locale;
import tools.jackson.core.io.NumberInput;

/** Reads the numbers of model files, correctly rounded. */
final class NumberReader {
  /** A number of this size or more stands for infinity. */
  static final double INFINITE = 1e20;

  private static final int LONGEST = 1000;

  private final char[] digits = new char[LONGEST];

  /**
   * Returns the end of the unsigned number that starts at {@code from}, or {@code from} if none
   * does.
   *
   * @param fortran whether D may stand for E
   */
  static int scan(byte[] text, int from, int to, boolean fortran) {
    int at = skipDigits(text, from, to);
    if (at < to && text[at] == '.') {
      at = skipDigits(text, at + 1, to);
      if (at == from + 1) {
        return from;
      }
    }
    if (at > from && at + 1 < to && isExponent(text[at], fortran)) {
      int first = isSign(text[at + 1]) ? at + 2 : at + 1;
      int last = skipDigits(text, first, to);
      return last > first ? last : at;
    }
    return at;
  }

  /** Returns the value of a whole word, with 1e20 and above infinite, or NaN if it has none. */
  double read(byte[] text, int from, int to) {
    int first = from < to && isSign(text[from]) ? from + 1 : from;
    double size = first < to && to - first <= LONGEST ? unsigned(text, first, to) : Double.NaN;
    return first > from && text[from] == '-' ? 0 - size : size;
  }

  static boolean isInfinity(byte[] text, int from, int to) {
    if ((text[from] | ' ') != 'i' || (to - from != 3 && to - from != 8)) {
      return false;
    }
    return "infinity".startsWith(NameTable.decode(text, from, to).toLowerCase(Locale.ROOT));
  }

  private double unsigned(byte[] text, int from, int to) {
    if (scan(text, from, to, true) != to) {
      return isInfinity(text, from, to) ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    for (int at = from; at < to; at++) {
      digits[at - from] = text[at] > '9' ? 'e' : (char) text[at];
    }
    double size = NumberInput.parseDouble(digits, 0, to - from, true);
    return size >= INFINITE ? Double.POSITIVE_INFINITY : size;
  }

  private static int skipDigits(byte[] text, int at, int to) {
    while (at < to && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isExponent(byte b, boolean fortran) {
    return b == 'e' || b == 'E' || (fortran && (b == 'd' || b == 'D'));
  }

  private static boolean isSign(byte b) {
    return b == '+' || b == '-';
  }
}
