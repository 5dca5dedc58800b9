package org.upkeep.io.internal.model;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Words;

/**
 * The names that a model's columns or rows get in a file: unique, and safe in every reader. A name
 * that is already so is kept, so no new name is ever another's old one. The same model always gets
 * the same names, which is how a solver's solution file finds its way back.
 */
public final class PortableNames {
  private static final int LONGEST = 100;
  private static final int ROOM_FOR_SUFFIX = 12;
  private static final int BATCH = 256;

  /** Besides the words that start the sections of either format. */
  private static final Set<String> KEYWORDS = Set.of("free", "to", "that", "marker");

  private final NameTable table = new NameTable();
  private final Map<String, Integer> uses = new HashMap<>();
  private final int[] numbers;
  private final int[] batch = new int[BATCH];
  private int renamed;
  private String example = "";

  private PortableNames(int count, IntFunction<String> names, String prefix) {
    numbers = new int[count];
    for (int k = 0; k < count; k++) {
      String name = names.apply(k);
      numbers[k] = isSafe(name) ? table.add(name) : NameTable.ABSENT;
    }
    for (int k = 0; k < count; k++) {
      if (numbers[k] == NameTable.ABSENT) {
        numbers[k] = addUnique(mend(names.apply(k), prefix));
        if (renamed++ == 0) {
          example = Suggestions.quote(names.apply(k)) + " is " + get(k);
        }
      }
    }
  }

  public static PortableNames ofColumns(LinearModel model) {
    return new PortableNames(model.columnCount(), model::columnName, "x_");
  }

  public static PortableNames ofRows(LinearModel model) {
    return new PortableNames(model.rowCount(), model::rowName, "r_");
  }

  /** Returns a safe name like this one, which need not be unique. */
  static String mend(String name, String prefix) {
    var mended = new StringBuilder();
    name.codePoints()
        .limit(LONGEST - ROOM_FOR_SUFFIX)
        .map(c -> c == '[' ? '(' : c == ']' ? ')' : isSafe(c) ? c : '_')
        .forEach(mended::appendCodePoint);
    return isSafe(mended.toString()) ? mended.toString() : prefix + mended;
  }

  public String get(int position) {
    return table.get(numbers[position]);
  }

  void write(int position, Output out) throws IOException {
    table.write(numbers[position], out);
  }

  /**
   * Call this before writing the name of each matrix entry in turn. Now and then it readies the
   * names of those to come: see {@link NameTable#prefetch}.
   */
  void prefetch(IntUnaryOperator positions, int entry, int entries) {
    if (entry % BATCH == 0) {
      int count = Math.min(BATCH, entries - entry);
      for (int k = 0; k < count; k++) {
        batch[k] = numbers[positions.applyAsInt(entry + k)];
      }
      table.prefetch(batch, count);
    }
  }

  /** Returns a name like this one that nothing else has. */
  String another(String name) {
    return table.get(addUnique(isSafe(name) ? name : mend(name, "r_")));
  }

  /** Says how many names had to change, if any did. */
  Optional<String> changes(String noun) {
    return renamed == 0
        ? Optional.empty()
        : Optional.of(
            Words.printable(
                    "renamed "
                        + Numbers.count(renamed, noun)
                        + " to suit other readers: "
                        + example)
                + (renamed > 1 ? ", and so on" : ""));
  }

  private int addUnique(String name) {
    int number = table.add(name);
    while (number == NameTable.ABSENT) {
      number = table.add(name + "_" + (uses.merge(name, 1, Integer::sum) + 1));
    }
    return number;
  }

  private static boolean isSafe(String name) {
    if (name.isEmpty() || name.length() > LONGEST || !isLetter(name.charAt(0))) {
      return false;
    }
    boolean word = true;
    for (int k = 1; k < name.length(); k++) {
      char c = name.charAt(k);
      if (!isSafe(c)) {
        return false;
      }
      word &= isLetter(c) || c == '.';
    }
    return !startsLikeNumber(name)
        && !name.startsWith(Auxiliaries.PREFIX)
        && !(word && isKeyword(name));
  }

  private static boolean isKeyword(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return KEYWORDS.contains(word)
        || LpSection.startsHeading(word)
        || MpsSection.named(name.toUpperCase(Locale.ROOT)).isPresent();
  }

  private static boolean startsLikeNumber(String name) {
    return switch (name.charAt(0)) {
      case 'e', 'E' -> name.length() == 1 || Character.isDigit(name.charAt(1));
      case 'i', 'I' -> name.regionMatches(true, 0, "inf", 0, 3);
      case 'n', 'N' -> name.regionMatches(true, 0, "nan", 0, 3);
      default -> false;
    };
  }

  private static boolean isSafe(int c) {
    return isLetter(c) || (c >= '0' && c <= '9') || "_.(),".indexOf(c) >= 0;
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
