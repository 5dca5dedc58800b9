package org.upkeep.io.internal.model;

import java.util.Locale;
import java.util.stream.DoubleStream;
import tools.jackson.core.io.NumberInput;

/** Reads the numbers of model files, correctly rounded. */
final class NumberReader {
  /** A number of this size or more stands for infinity. */
  static final double INFINITE = 1e20;

  private static final int LONGEST = 1000;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private final char[] word = new char[LONGEST];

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
    double plain = to - from < POWERS_OF_TEN.length ? shortDecimal(text, from, to) : Double.NaN;
    return Double.isNaN(plain) ? anyNumber(text, from, to) : plain;
  }

  /**
   * Reads digits with at most a point among them, or returns NaN. Up to 15 digits and their power
   * of ten are exact as doubles, so one division rounds correctly.
   */
  private static double shortDecimal(byte[] text, int from, int to) {
    long digits = 0;
    int decimals = 0;
    for (int at = from; at < to; at++) {
      if (text[at] >= '0' && text[at] <= '9') {
        digits = 10 * digits + text[at] - '0';
      } else if (text[at] == '.' && decimals == 0 && at + 1 < to) {
        decimals = to - at - 1;
      } else {
        return Double.NaN;
      }
    }
    return (double) digits / POWERS_OF_TEN[decimals];
  }

  private double anyNumber(byte[] text, int from, int to) {
    if (scan(text, from, to, true) != to) {
      return isInfinity(text, from, to) ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    for (int at = from; at < to; at++) {
      word[at - from] = text[at] > '9' ? 'e' : (char) text[at];
    }
    double size = NumberInput.parseDouble(word, 0, to - from, true);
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
