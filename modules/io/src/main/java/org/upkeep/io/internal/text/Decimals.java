package org.upkeep.io.internal.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** Numbers as people and spreadsheets write them. */
public final class Decimals {
  /** The character between the whole part and the fraction. */
  public enum Mark {
    POINT,
    COMMA
  }

  private static final int LONGEST = 400;

  /** Written with a decimal point, perhaps with thousands set apart. */
  private static final class Spellings {
    static final Pattern POINT = spelling("\\.", ",");
    static final Pattern COMMA = spelling(",", ".");

    private static final String SIGN = "(\\p{Sc}|USD|EUR|GBP|CAD|AUD|CHF)";
    static final Pattern CURRENCY =
        Pattern.compile("(?<=^[-+]?)" + SIGN + "\\h?|\\h?" + SIGN + "$");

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

  /** Returns whether text is a plain number or a fraction. */
  public static boolean isNumber(String text) {
    return isPlain(text) || fraction(text).isPresent();
  }

  /** Returns the value of text such as {@code 1/3}, if that is finite. */
  public static OptionalDouble fraction(String text) {
    int slash = text.indexOf('/');
    String above = text.substring(0, Math.max(0, slash)).strip();
    String below = text.substring(slash + 1).strip();
    double value =
        isPlain(above) && isPlain(below)
            ? Double.parseDouble(above) / Double.parseDouble(below)
            : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Returns the plain form of a number or an amount of money, for each mark that it may have. */
  public static Map<Mark, String> readings(String text) {
    String bare = withoutCurrency(text);
    var readings = new EnumMap<Mark, String>(Mark.class);
    for (Mark mark : Mark.values()) {
      read(bare, mark).ifPresent(plain -> readings.put(mark, plain));
    }
    // Money has two decimals, so the last three digits of $41,500 are not decimals.
    if (!bare.equals(text) && readings.values().stream().distinct().count() > 1) {
      readings.values().removeIf(plain -> plain.contains("."));
    }
    return readings;
  }

  private static String withoutCurrency(String text) {
    return text.length() > LONGEST ? text : Spellings.CURRENCY.matcher(text).replaceFirst("");
  }

  /** Returns the plain form of text that is a number with this decimal mark. */
  private static Optional<String> read(String text, Mark mark) {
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
  public static String advice(String text) {
    String bare = withoutCurrency(text);
    if (!bare.equals(text) && !readings(text).isEmpty()) {
      return "; write "
          + String.join(" or ", readings(text).values().stream().distinct().toList())
          + ", with no currency sign or thousands separator";
    }
    List<String> readings = readings(text).values().stream().distinct().toList();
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
