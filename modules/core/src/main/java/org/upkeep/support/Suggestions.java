package org.upkeep.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.upkeep.InvalidInputException;

/** The "did you mean" of an error message. */
public final class Suggestions {
  private static final int MOST_LISTED = 16;
  private static final int LONGEST_QUOTE = 60;

  private Suggestions() {}

  /** Returns the error for a name that is not among the known ones. */
  public static InvalidInputException unknown(String what, String name, Collection<String> known) {
    return new InvalidInputException("unknown " + what + " " + quote(name) + hint(name, known));
  }

  /** Returns "; did you mean ...?", or else the choices if they are few, or else nothing. */
  public static String hint(String name, Collection<String> known) {
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return "; did you mean " + quote(nearest.get()) + "?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? ""
        : "; use one of " + String.join(", ", known);
  }

  /** Returns the known name that is a slip of the fingers away, if there is one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.min(3, Math.max(1, name.length() / 3)) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Quotes a user's text, cut to a length that fits a one-line message. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return '"' + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /** The optimal string alignment distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    if (a.length() > LONGEST_QUOTE) {
      return Integer.MAX_VALUE;
    }
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
