package org.upkeep.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** Numbers as people and spreadsheets write them. */
public final class Decimals {
  /** The character between the whole part and the fraction. */
  enum Mark {
    POINT,
    COMMA
  }

  private static final int LONGEST = 400;

  /** Written with a decimal point, perhaps with thousands set apart. */
  private static final class Spellings {
    static final Pattern POINT = spelling("\\.", ",");
    static final Pattern COMMA = spelling(",", ".");

    private static Pattern spelling(String mark, String thousands) {
      String whole = "(\\d+|[1-9]\\d{0,2}([" + thousands + " '\u2019\u00A0\u202F]\\d{3})+)";
      return Pattern.compile(
          "[-+\u2212]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
    }
  }

  private Decimals() {}

  /**
   * Returns whether text is a number as programs write it: {@code -12}, {@code .5}, {@code 1e-3}.
   */
  public static boolean isPlain(String text) {
    int start = skipSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    if (text.startsWith(".", at)) {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = skipSign(text, at + 1);
      at = skipDigits(text, exponent);
      digits = at > exponent ? digits : 0;
    }
    return digits > 0 && at == text.length() && at <= LONGEST;
  }

  /** Reads an option's value, which has a decimal point in every locale. */
  public static double parse(String option, String text) {
    if (!isPlain(text)) {
      throw Require.invalid(
          option, "is " + Suggestions.quote(text) + ", but must be a number" + advice(text));
    }
    return Double.parseDouble(text);
  }

  /** Returns the plain form of text that is a number with this decimal mark. */
  static Optional<String> read(String text, Mark mark) {
    if (isPlain(text) && (mark == Mark.POINT || text.indexOf('.') < 0)) {
      return Optional.of(text);
    }
    Pattern spelling = mark == Mark.POINT ? Spellings.POINT : Spellings.COMMA;
    if (text.length() > LONGEST || !spelling.matcher(text).matches()) {
      return Optional.empty();
    }
    var plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i) == '\u2212' ? '-' : text.charAt(i);
      if (c == (mark == Mark.POINT ? '.' : ',')) {
        plain.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-') {
        plain.append(c);
      }
    }
    return Optional.of(plain.toString());
  }

  /** Returns "; write ..." for text that is nearly a number, and otherwise nothing. */
  static String advice(String text) {
    List<String> readings =
        Stream.of(Mark.values()).flatMap(mark -> read(text, mark).stream()).distinct().toList();
    if (readings.size() > 1) {
      return "; the comma could mark thousands or decimals, so write "
          + String.join(" or ", readings);
    }
    if (text.endsWith("%") && isPlain(text.substring(0, text.length() - 1).strip())) {
      return "; write a percentage as a fraction, such as 0.05 for 5%";
    }
    return readings.isEmpty() ? "" : "; write " + readings.get(0);
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
