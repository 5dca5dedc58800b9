package org.upkeep.fields;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.upkeep.InvalidInputException;

/**
 * A cursor over the rows of a table that the user's filters keep. Rows are streamed, so a table
 * costs only what its reader stores. A column counts as used once a cell of it has been read; the
 * others are reported as passed over.
 */
public interface Rows {
  /** Returns whether the table has this column. */
  boolean has(Column column);

  /** Returns whether the user mapped a heading to this column, which then should be preferred. */
  boolean isMapped(Column column);

  /** Returns the heading of a column that the table has, as the file spells it. */
  String heading(Column column);

  /** Returns a column of numbers for each heading that no declared column matches, in order. */
  List<Column> others();

  /** Returns the first 64 different texts in a column, which takes a pass over the table. */
  Set<String> distinct(Column column);

  /** Returns a number of rows that the table does not exceed, for sizing arrays. */
  long atMost();

  /** Moves to the next row, and returns whether there is one. */
  boolean next();

  /** Returns the current row's line, or its number in a workbook. */
  int line();

  /** Returns whether the column is absent or its cell blank; for numbers and dates, also "n/a". */
  boolean isEmpty(Column column);

  /** Returns the cell without the spaces around it; empty if the column is absent. */
  String text(Column column);

  /** Returns the cell as a finite number, or refuses it. */
  double number(Column column);

  /** Returns the cell as a whole number, or refuses it. */
  int whole(Column column);

  /** Returns the cell as a whole number, or the fallback; an empty cell gets one warning. */
  int whole(Column column, int fallback);

  /** Returns the cell as a date, at midnight unless it has a time, or refuses it. */
  LocalDateTime date(Column column);

  /**
   * Returns the date that the user says the table describes, and asks for it if there is none.
   *
   * @param need why it is needed, such as "ages are counted from model years"
   */
  LocalDate asOf(String need);

  /** Returns the unit that the user wants ages in, if one is given. */
  Optional<AgeUnit> unit();

  /** Adds a rule that was applied to the account of the read. A repeat is dropped. */
  void explain(String rule);

  /** Warns at the current row, or at the header before the first. A repeat is dropped. */
  void warn(String text);

  /** Returns an option as this user would write it: {@code unit: years} or {@code --unit years}. */
  String option(String name, String value);

  /** Returns an entry of {@code columns}, {@code codes} or {@code where} in the same way. */
  String option(String name, String key, String value);

  /** Returns the error for a table that has none of these columns. */
  InvalidInputException missing(Column... anyOf);

  /** Returns an error at an earlier row's {@link #line}. */
  InvalidInputException errorAt(int line, String message);
}
