package org.upkeep.support;

import static org.upkeep.support.Numbers.exact;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;

/**
 * Checks for a record's constructor. Each takes the field's path within that record, such as {@code
 * price} or {@code operatingCost[2]}, from which a file reader finds the line.
 */
public final class Require {
  private Require() {}

  /** Returns the error "{@code field} {@code problem}", as in "price is missing". */
  public static InvalidInputException invalid(String field, String problem) {
    return InvalidInputException.inField(field, problem);
  }

  public static double finite(String field, double value) {
    return that(field, value, true, "a finite number");
  }

  public static double positive(String field, double value) {
    return that(field, value, value > 0, "above 0");
  }

  public static double nonNegative(String field, double value) {
    return that(field, value, value >= 0, "0 or more");
  }

  /** Returns a price, a weight or the like: 0 or more, and small enough to sum and multiply. */
  public static double amount(String field, double value) {
    return that(field, nonNegative(field, value), value <= 1e50, "at most 1e50");
  }

  public static double probability(String field, double value) {
    return that(field, value, value >= 0 && value <= 1, "from 0 to 1");
  }

  public static int atLeast(String field, int value, int least) {
    that(field, value, value >= least, least + " or more");
    return value;
  }

  /** Returns a finite value that meets a condition, which {@code expected} puts into words. */
  public static double that(String field, double value, boolean holds, String expected) {
    if (!holds || !Double.isFinite(value)) {
      throw invalid(field, "is " + exact(value) + ", but must be " + expected);
    }
    return value;
  }

  /** Returns an immutable copy of a list that has at least one entry. */
  public static <T> List<T> nonEmpty(String field, List<T> values) {
    if (values.isEmpty()) {
      throw invalid(field, "is empty, but needs at least one entry");
    }
    return List.copyOf(values);
  }

  /** Checks that no two entries of a list have the same {@code name}. */
  public static <T> void distinctNames(String field, List<T> values, Function<T, String> name) {
    var seen = new HashSet<String>();
    for (int i = 0; i < values.size(); i++) {
      String each = name.apply(values.get(i));
      if (!seen.add(each)) {
        throw invalid(
            field + "[" + i + "].name",
            "repeats " + Suggestions.quote(each) + "; give each a name of its own");
      }
    }
  }

  /** Returns a builder's field, which has no default. */
  public static <T> T given(String field, @Nullable T value) {
    if (value == null) {
      throw invalid(field, "is missing");
    }
    return value;
  }
}
