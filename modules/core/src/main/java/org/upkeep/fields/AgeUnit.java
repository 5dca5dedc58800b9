package org.upkeep.fields;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upkeep.support.Words;

/** A unit of calendar time for ages. A year has 365.25 days, and a month is a twelfth of it. */
public enum AgeUnit {
  /** A 24th of a day. */
  HOURS(1, "hours?|hrs?|h"),
  /** A day. */
  DAYS(24, "days?|d"),
  /** Seven days. */
  WEEKS(168, "weeks?|wks?"),
  /** A twelfth of a year. */
  MONTHS(730.5, "months?|mos?|mths?"),
  /** A fourth of a year. */
  QUARTERS(2191.5, "quarters?|qtrs?"),
  /** 365.25 days. */
  YEARS(8766, "years?|yrs?|y");

  private final double hours;
  private final String spellings;

  AgeUnit(double hours, String spellings) {
    this.hours = hours;
    this.spellings = spellings;
  }

  /** Returns the unit that a heading such as {@code Age (months)} names. */
  public static Optional<AgeUnit> namedIn(String heading) {
    String words = Column.words(heading) + " " + heading.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(unit -> Pattern.compile("\\b(" + unit.spellings + ")\\b").matcher(words).find())
        .findFirst();
  }

  /** Returns the time from one moment to another, in this unit. */
  public double between(LocalDateTime from, LocalDateTime to) {
    return convert(Duration.between(from, to).toSeconds() / 3600.0, HOURS);
  }

  /** Returns an amount of another unit in this one. */
  public double convert(double amount, AgeUnit from) {
    return from == this ? amount : amount * from.hours / hours;
  }

  /** Returns the name in lower case, as files have it. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
