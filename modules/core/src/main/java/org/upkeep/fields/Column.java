package org.upkeep.fields;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a {@link TableReader} looks for. It is found under the heading that the user maps
 * to it, or else under its name, or else under one of its usual headings if the cells there are of
 * its kind. Immutable, and equal only to itself.
 *
 * <p>Patterns are matched against a heading's {@linkplain #words words}.
 */
public final class Column {
  /** What a column's cells hold. */
  public enum Kind {
    /** Numbers, perhaps with a currency sign. */
    NUMBER,
    /** Numbers, perhaps written as {@code 1/3} or {@code 15%}. */
    PROBABILITY,
    /** Whole numbers that say how many units a row stands for. */
    COUNT,
    /** Dates, perhaps with a time of day. */
    DATE,
    /** A few words or digits that stand for states. The user's {@code codes} apply. */
    CODE,
    /** Names that the answer depends on, even "total". The user's {@code codes} apply. */
    NAME,
    /** Text that only labels a row, so that the first of several fitting columns will do. */
    LABEL
  }

  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[][^(\\[]*[)\\]]$");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final String COUNTS =
      "qty|quantity|quantities|counts?|cnt|n|num|freq|frequency|anzahl|aantal|fleet size"
          + "|(number|no|num|nr|n|count|qty|quantity|total) (of )?%1$s|(number|no|count|qty|quantity) of .*|of .*s"
          + "|(qty|quantity) (on hand|owned|in (service|stock|state))|number in (state|group)"
          + "|%1$s|(unit|item|asset|vehicle|machine) (count|qty|quantity)";
  private static final String THINGS =
      "(units|items|assets|vehicles|machines|vans|trucks|buses|cars|parts|pieces|pcs)";

  private final String name;
  private final Kind kind;
  private final boolean required;
  private final @Nullable Pattern headings;
  private final @Nullable Pattern hints;

  private Column(
      String name,
      Kind kind,
      boolean required,
      @Nullable Pattern headings,
      @Nullable Pattern hints) {
    this.name = name;
    this.kind = kind;
    this.required = required;
    this.headings = headings;
    this.hints = hints;
  }

  /** Returns an optional column that is known only by its name. */
  public static Column of(String name, Kind kind) {
    return new Column(name, kind, false, null, null);
  }

  /** Returns a column of {@link Kind#NUMBER}. */
  public static Column number(String name) {
    return of(name, Kind.NUMBER);
  }

  /** Returns a column of {@link Kind#NAME}. */
  public static Column name(String name) {
    return of(name, Kind.NAME);
  }

  /** Returns the column {@code count}, with its usual headings such as qty, n and units. */
  public static Column count() {
    return of("count", Kind.COUNT)
        .or(COUNTS.formatted(THINGS))
        .hintedBy("count|qty|quantity|number|units|weights?|total");
  }

  /** Returns this column with a regular expression for its other usual headings. */
  public Column or(String headings) {
    return new Column(name, kind, required, Pattern.compile(headings), hints);
  }

  /**
   * Returns this column with a regular expression for words that suggest it. If the column is not
   * found, a passed-over one with such a word in its heading gets a warning.
   */
  public Column hintedBy(String words) {
    return new Column(name, kind, required, headings, Pattern.compile("\\b(" + words + ")\\b"));
  }

  /** Returns this column as one without which the table is refused. */
  public Column required() {
    return new Column(name, kind, true, headings, hints);
  }

  /** Returns the name that messages and the user's mappings use. */
  public String name() {
    return name;
  }

  /** Returns what the cells hold. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether a table without this column is refused. */
  public boolean isRequired() {
    return required;
  }

  /** Returns whether a heading with these {@linkplain #words words} is a usual one for it. */
  public boolean isUsually(String words) {
    return headings != null && headings.matcher(words).matches();
  }

  /** Returns whether a heading with these {@linkplain #words words} suggests it. */
  public boolean isHintedBy(String words) {
    return hints != null && hints.matcher(words).find();
  }

  /** Returns {@code in service date} for {@code In-Service_Date (UTC)} or {@code inServiceDate}. */
  public static String words(String heading) {
    String bare = UNIT.matcher(heading).replaceFirst("");
    return BREAKS.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return name;
  }
}
