package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names that look like something else. Nearly any character may be in a name, so a minus sign
 * pasted from a document, or a bracket that the format lacks, would make a new variable in silence.
 */
final class Confusables {
  private static final String UNSEEN = "[\\p{Z}\\p{Cf}]";

  /** The last two are the dashes of Windows-1252, read as Latin-1. */
  private static final String DASH = "[\\p{Pd}\\x96\\x97&&[^-]]";

  private static final Pattern UNSEEN_EDGE = Pattern.compile("^" + UNSEEN + "|" + UNSEEN + "$");
  private static final Pattern TYPESET_SIGN = Pattern.compile("[−≤≥≦≧＋＝]|^" + DASH);
  private static final Pattern ARITHMETIC =
      Pattern.compile("^[(|%]|^\\$\\d|/[\\d.]+$|[;!]$|[×·⋅÷²³]|" + DASH);
  private static final Pattern REST_OF_NUMBER = Pattern.compile("^[,/'’]\\d");

  private Confusables() {}

  /** Returns whether a name is beyond suspicion, as nearly all are, without making a string. */
  static boolean isPlain(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] < 0 || text[at] == '/' || text[at] == ';' || text[at] == '!') {
        return false;
      }
    }
    return from == to || Character.isLetterOrDigit(text[from]);
  }

  /** Returns the fault, if the name starts or ends with a character that cannot be seen. */
  static Optional<String> unseen(String name) {
    return found(UNSEEN_EDGE, name, "; delete it, or type a plain space");
  }

  /** Returns the fault, if a word of an LP file is surely a slip and not a name. */
  static Optional<String> slip(String word) {
    if (REST_OF_NUMBER.matcher(word).find()) {
      return Optional.of(
          quote(word) + " looks like the rest of a number; write numbers as 1200 or 0.5");
    }
    return unseen(word).or(() -> found(TYPESET_SIGN, word, "; type +, -, <=, >= or = instead"));
  }

  /** Returns whether a name in an LP file may have been meant as an expression. */
  static boolean isArithmetic(String name) {
    return ARITHMETIC.matcher(name).find();
  }

  private static Optional<String> found(Pattern pattern, String word, String fix) {
    Matcher match = pattern.matcher(word);
    if (!match.find()) {
      return Optional.empty();
    }
    int code = word.codePointAt(match.start());
    String character =
        String.format(
            Locale.ROOT, "U+%04X (%s)", code, Character.getName(code).toLowerCase(Locale.ROOT));
    return Optional.of(quote(word) + " has the character " + character + fix);
  }
}
