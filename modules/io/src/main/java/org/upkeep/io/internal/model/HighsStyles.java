package org.upkeep.io.internal.model;

import java.util.List;

/** The solution styles that are HiGHS's own, each read from its second line on. */
final class HighsStyles {
  private static final int PRETTY_DIGITS = 6;
  private static final List<String> BASIS = List.of("BS", "LB", "UB", "FX", "FR", "NB");

  private HighsStyles() {}

  /** Styles 0 and 4: {@code x 1}, under {@code # Columns}. */
  static void readRaw(SolValues values) {
    String line = values.nextLine();
    for (; line != null && !line.startsWith("# Columns "); line = values.nextLine()) {
      if (line.startsWith("Objective ")) {
        values.objective(line.substring("Objective ".length()));
      } else if (line.startsWith("# Dual")) {
        throw values.noSolution();
      }
    }
    if (line == null) {
      throw values.noSolution();
    }
    double count = values.number(line.substring("# Columns ".length()).strip());
    for (int k = 0; k < Math.abs(count); k++) {
      line = values.nextLine();
      if (line == null || line.startsWith("#")) {
        throw values.error(
            "fewer values than \"# Columns\" says; the file may have been cut short");
      }
      // A negative count marks the sparse style, whose lines end with an index.
      SolReader.readPair(values, count < 0 ? line.replaceFirst("\\s\\d+$", "") : line);
    }
  }

  /** Style 1: a table of index, any basis status, bounds, value, any dual, any type, and name. */
  static void readPretty(SolValues values) {
    values.roundedTo(PRETTY_DIGITS);
    values.requireLine();
    for (String line = values.requireLine(); !line.equals("Rows"); line = values.requireLine()) {
      String[] words = SolValues.words(line);
      int primal = words.length > 1 && BASIS.contains(words[1]) ? 4 : 3;
      if (words.length < primal + 1) {
        throw values.expected("a column's index, bounds, value and name", line);
      }
      if (words.length == primal + 1 || words[primal].matches("(Semi|Impl|Integer|Continuous).*")) {
        throw values.noSolution();
      }
      values.set(words[words.length - 1], words[primal]);
    }
    for (String line = values.nextLine(); line != null; line = values.nextLine()) {
      if (line.startsWith("Objective value:")) {
        values.objective(line.substring("Objective value:".length()));
      }
    }
  }

  /** Style -1: the values by position, after the counts and three flags. */
  static void readOldRaw(SolValues values, String first) {
    int count = values.columnCount(SolValues.words(first)[0]);
    if (!values.requireLine().equals("T Primal solution")) {
      throw values.noSolution();
    }
    while (!values.requireLine().equals("Columns")) {
      // The other flags say what follows each value.
    }
    for (int j = 0; j < count; j++) {
      values.set(j, SolValues.words(values.requireLine())[0]);
    }
  }
}
