package org.upkeep.io.internal.vipr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.model.Lines;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/** A certificate's words and numbers. A line that starts with % is a comment. */
final class ViprTokens {
  static final int LONGEST_WORD = 200_000;

  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d++(/0*+[1-9]\\d*+)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

  private final Lines lines;
  private int at;

  ViprTokens(Lines lines) {
    this.lines = lines;
  }

  boolean hasNext() {
    at = lines.skipBlanks(at);
    while (at >= lines.end) {
      if (!lines.next()) {
        at = lines.end;
        return false;
      }
      at = lines.skipBlanks(lines.start);
      at = at < lines.end && lines.bytes[at] == '%' ? lines.end : at;
    }
    return true;
  }

  String word() {
    if (!hasNext()) {
      throw error("the certificate ends too soon; it is cut short, or one of its counts is wrong");
    }
    int from = at;
    at = lines.skipWord(from);
    if (at - from > LONGEST_WORD) {
      throw error(
          "a word or number is past the limit of " + Numbers.count(LONGEST_WORD, "character"));
    }
    return lines.text(from, at);
  }

  /** Reads a word that must be one of these. */
  String oneOf(String... words) {
    String word = word();
    if (!List.of(words).contains(word)) {
      throw unexpected(String.join(" or ", words), word);
    }
    return word;
  }

  /** Reads a section's name, and returns the count after it. */
  int section(String name) {
    oneOf(name);
    return count(word(), Integer.MAX_VALUE);
  }

  /** Reads a position among this many things. */
  int index(int count) {
    return whole(word(), count - 1, "an index");
  }

  int count(String word, int most) {
    return whole(word, most, "a count");
  }

  private int whole(String word, int most, String what) {
    long value = word.length() <= 10 ? 0 : -1;
    for (int k = 0; k < word.length() && value >= 0; k++) {
      char digit = word.charAt(k);
      value = digit >= '0' && digit <= '9' ? 10 * value + digit - '0' : -1;
    }
    if (value < 0 || value > most) {
      throw unexpected(what + " from 0 to " + Numbers.grouped(most), word);
    }
    return (int) value;
  }

  Rational number(String word) {
    if (FRACTION.matcher(word).matches()) {
      int slash = word.indexOf('/');
      return slash < 0
          ? Rational.of(new BigInteger(word))
          : new Rational(
              new BigInteger(word.substring(0, slash)), new BigInteger(word.substring(slash + 1)));
    }
    if (!DECIMAL.matcher(word).matches()) {
      throw unexpected("a number, such as 3 or -7/2", word);
    }
    return Rational.of(new BigDecimal(word), BigDecimal.ONE);
  }

  /** Returns the file and the present line, as a message starts with them. */
  String place() {
    return lines.place(lines.number());
  }

  InvalidInputException unexpected(String expected, String word) {
    return error("expected " + expected + ", but found " + Suggestions.quote(word));
  }

  InvalidInputException error(String cause) {
    return lines.error(cause);
  }
}
