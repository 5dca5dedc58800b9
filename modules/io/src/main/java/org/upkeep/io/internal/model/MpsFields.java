package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Locale;
import org.upkeep.InvalidInputException;

/**
 * The fields of an MPS line that are not blank. In the free layout blanks part them. In the fixed
 * layout they lie in set columns, so a name may hold spaces.
 */
final class MpsFields {
  private static final int MOST = 7;

  /** Where each fixed field starts and ends, from 0. A number may spill into the gaps beside it. */
  private static final int[] FIXED_START = {1, 4, 14, 23, 39, 48};

  private static final int[] FIXED_END = {3, 12, 22, 38, 47, 72};

  private final Lines lines;
  private final boolean fixed;
  private final NumberReader numbers = new NumberReader();
  private final int[] from = new int[MOST];
  private final int[] to = new int[MOST];
  private int count;

  MpsFields(Lines lines, boolean fixed) {
    this.lines = lines;
    this.fixed = fixed;
  }

  /** Splits the current line. A section's heading is always split at blanks. */
  void split() {
    count = 0;
    if (fixed && !startsInColumnOne()) {
      splitFixed();
      return;
    }
    int end = fixed ? Math.min(lines.end, lines.start + FIXED_END[5]) : lines.end;
    for (int at = lines.skipBlanks(lines.start); at < end && count < MOST; count++) {
      from[count] = at;
      to[count] = lines.skipWord(at);
      at = lines.skipBlanks(to[count]);
    }
  }

  private void splitFixed() {
    int done = lines.start;
    for (int field = 0; field < FIXED_START.length; field++) {
      int first = lines.skipBlanks(done);
      done = Math.min(lines.end, lines.start + FIXED_END[field]);
      if (first < done) {
        if (first < lines.start + FIXED_START[field]) {
          throw lines.error("a field is outside its columns, in a file whose layout is fixed");
        }
        if (lines.bytes[first] == '$' && (field == 2 || field == 4)) {
          return;
        }
        int last = done;
        while (Lines.isBlank(lines.bytes[last - 1])) {
          last--;
        }
        from[count] = first;
        to[count++] = last;
      }
    }
  }

  /** Splits a line's only field in two at its last such symbol, and says whether there is one. */
  boolean splitAt(char symbol) {
    for (int at = to[0] - 2; at > from[0]; at--) {
      if (lines.bytes[at] == symbol) {
        from[1] = at + 1;
        to[1] = to[0];
        to[0] = at;
        count = 2;
        return true;
      }
    }
    return false;
  }

  int count() {
    return count;
  }

  boolean startsInColumnOne() {
    return lines.start < lines.end && !Lines.isBlank(lines.bytes[lines.start]);
  }

  /** Returns whether a field starts past the columns that the fixed layout gives the first name. */
  boolean skipsFirstName(int field) {
    return from[field] - lines.start >= FIXED_START[2];
  }

  /** Returns whether the line leaves out its column, which the fixed layout takes as "the same". */
  boolean continuesColumn() {
    return fixed && skipsFirstName(0);
  }

  /** Drops a comment, which starts with a dollar sign in a field that names none of the rows. */
  void dropComment(int field, NameTable rows) {
    if (field < count && first(field) == '$' && find(field, rows) == NameTable.ABSENT) {
      count = field;
    }
  }

  byte first(int field) {
    return lines.bytes[from[field]];
  }

  String text(int field) {
    return lines.text(from[field], to[field]);
  }

  String keyword(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  /** Returns the line from a field on. */
  String rest(int field) {
    return field < count ? lines.text(from[field], to[count - 1]) : "";
  }

  int find(int field, NameTable names) {
    return names.find(lines.bytes, from[field], to[field]);
  }

  /** Returns whether a field is surely none of the {@link Confusables}. */
  boolean isPlain(int field) {
    return Confusables.isPlain(lines.bytes, from[field], to[field]);
  }

  int add(int field, NameTable names) {
    return names.add(lines.bytes, from[field], to[field]);
  }

  int append(int field, NameTable names) {
    return names.append(lines.bytes, from[field], to[field]);
  }

  boolean is(int field, NameTable names, int number) {
    return names.is(number, lines.bytes, from[field], to[field]);
  }

  /** Returns the number of the row or column that a field names. */
  int known(int field, NameTable names, String what) {
    int number = find(field, names);
    if (number == NameTable.ABSENT) {
      throw lines.error("unknown " + what + " " + quote(text(field)) + names.hint(text(field)));
    }
    return number;
  }

  boolean isNumber(int field) {
    return !Double.isNaN(numbers.read(lines.bytes, from[field], to[field]));
  }

  /** Returns a field's value, which may be infinite. */
  double number(int field) {
    double value = numbers.read(lines.bytes, from[field], to[field]);
    if (Double.isNaN(value)) {
      throw lines.error(quote(text(field)) + " is not a number");
    }
    return value;
  }

  double finiteNumber(int field) {
    double value = number(field);
    if (Double.isInfinite(value)) {
      throw lines.error(
          quote(text(field)) + " counts as infinite, which a coefficient cannot be; rescale it");
    }
    return value;
  }

  InvalidInputException expected(String what) {
    return lines.error("expected " + what + ", but found " + quote(rest(0)));
  }
}
