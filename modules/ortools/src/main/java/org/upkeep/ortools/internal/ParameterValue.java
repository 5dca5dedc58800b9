package org.upkeep.ortools.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.upkeep.InvalidInputException;
import org.upkeep.adapter.Parameters;
import org.upkeep.support.Numbers;

/** The text of a parameter, read as the type that its library wants, or refused in one line. */
record ParameterValue(String solver, String name, String text) {
  boolean flag() {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "1" -> true;
      case "false", "off", "0" -> false;
      default -> throw mustBe("true or false");
    };
  }

  long whole(long least, long most) {
    try {
      long value = new BigDecimal(text).longValueExact();
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      // Refused below, as one out of range is.
    }
    throw mustBe("a whole number" + range((double) least, (double) most, Integer.MAX_VALUE));
  }

  double real(double least, double most) {
    try {
      double value = text.equals("inf") ? most : new BigDecimal(text).doubleValue();
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException notANumber) {
      // Refused below, as one out of range is.
    }
    throw mustBe("a number" + range(least, most, 1e20));
  }

  /** Returns the text's place among some words. */
  int choice(List<String> words) {
    int place = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (place < 0) {
      throw mustBe("one of " + String.join(", ", words));
    }
    return place;
  }

  InvalidInputException mustBe(String expected) {
    return Parameters.badValue(solver, name, text, expected);
  }

  private static String range(double least, double most, double endless) {
    return (least <= -endless ? "" : " from " + Numbers.exact(least))
        + (most >= endless ? "" : " up to " + Numbers.exact(most));
  }
}
