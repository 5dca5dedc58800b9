package org.upkeep.io.internal.model;

import java.util.ArrayList;
import java.util.List;

/** The two solution styles of GLPK, which HiGHS can write too. */
final class GlpsolStyles {
  private static final int REPORT_DIGITS = 6;
  private static final List<String> MARKS = List.of("*", "B", "NL", "NU", "NF", "NS");

  private GlpsolStyles() {}

  /** {@code glpsol -w}: a line {@code s KIND ROWS COLUMNS STATUS... OBJECTIVE}, then positions. */
  static void readRaw(SolValues values, String first) {
    String line = first;
    while (line.startsWith("c")) {
      line = values.requireLine();
    }
    String[] heading = SolValues.words(line);
    if (heading.length < 6 || !heading[0].equals("s")) {
      throw values.expected("the solution's kind, counts, status and objective", line);
    }
    if (!heading[4].equals("o") && !heading[4].equals("f")) {
      throw values.noSolution();
    }
    int count = values.columnCount(heading[3]);
    values.objective(heading[heading.length - 1]);
    int field = heading[1].equals("bas") ? 3 : 2;
    for (int j = 0; j < count; ) {
      line = values.requireLine();
      String[] words = SolValues.words(line);
      if (!words[0].equals("i") && !words[0].equals("c")) {
        if (words.length <= field || !words[0].equals("j") || values.number(words[1]) != j + 1) {
          throw values.expected("the value of column " + (j + 1), line);
        }
        values.set(j++, words[field]);
      }
    }
  }

  /** {@code glpsol -o}: a heading, a table of rows, and one of columns. */
  static void readReport(SolValues values) {
    values.roundedTo(REPORT_DIGITS);
    double count = 0;
    String line = values.requireLine();
    for (; !line.matches("No\\.\\s+Column name.*"); line = values.requireLine()) {
      String[] words = SolValues.words(line);
      if (line.startsWith("Columns:") && words.length > 1) {
        count = values.number(words[1]);
      } else if (line.startsWith("Status:") && line.matches(".*(UNDEFINED|INFEASIBLE|EMPTY).*")) {
        throw values.noSolution();
      } else if (line.startsWith("Objective:") && words.length > 2) {
        values.objective(words[words.length - 2]);
      }
    }
    values.requireLine();
    for (int j = 0; j < count; j++) {
      line = values.requireLine();
      var words = new ArrayList<>(List.of(SolValues.words(line)));
      if (words.size() == 2) {
        // A long name has its line to itself.
        words.addAll(List.of(SolValues.words(values.requireLine())));
      }
      int activity = words.size() > 2 && MARKS.contains(words.get(2)) ? 3 : 2;
      if (words.size() <= activity || !words.get(0).equals(String.valueOf(j + 1))) {
        throw values.expected("the name and value of column " + (j + 1), line);
      }
      values.set(words.get(1), words.get(activity));
    }
  }
}
