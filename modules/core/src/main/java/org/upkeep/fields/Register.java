package org.upkeep.fields;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * The rows of an asset register, for a {@link TableReader} whose columns include {@link #COLUMNS}.
 * An age comes from a column of ages, or else of in-service dates, or else of model years.
 *
 * <pre>{@code
 * var register = new Register(rows);
 * while (rows.next()) {
 *   clusters.add(new Cluster(register.wholeAge(), register.count()));
 * }
 * }</pre>
 */
public final class Register {
  private static final String THING = "((asset|unit|vehicle|equipment|machine|fleet|item) )?";
  private static final String STARTED =
      "((placed |put )?(in|into) ?service|service (start|entry)|purchased?|bought|acquired|acquisition"
          + "|install|installed|installation|commission|commissioned|commissioning|delivered|delivery"
          + "|(first )?(registered|registration)|start)";
  private static final String BUILT = "(model|built?|made|manufactured?|mfg|mfr|" + STARTED + ")";

  private static final Column AGE =
      Column.number("age")
          .or(
              THING
                  + "(current )?age( in)?( (years?|yrs?|y|quarters|months?|weeks|days|periods))?"
                  + "|(years?|yrs|months) (old|in service|of service|owned)|years|yrs|alter|leeftijd");
  private static final Column IN_SERVICE =
      Column.of("inService", Column.Kind.DATE)
          .or("(date )?(of )?" + STARTED + "( (date|on|since|dt))?");
  private static final Column MODEL_YEAR =
      Column.number("modelYear")
          .or(
              THING
                  + "(year|yr)|(year|yr) (of )?"
                  + BUILT
                  + "|"
                  + BUILT
                  + " (year|yr)|built|"
                  + STARTED
                  + "|my|vintage|baujahr|bouwjaar");
  private static final Column COUNT = Column.count();

  /**
   * The columns of every register: {@code age}, {@code inService}, {@code modelYear}, {@code
   * count}.
   */
  public static final List<Column> COLUMNS = List.of(AGE, IN_SERVICE, MODEL_YEAR, COUNT);

  /** The column {@code id}, for a reader that names units. */
  public static final Column ID =
      Column.of("id", Column.Kind.LABEL)
          .or(
              "(asset|unit|vehicle|equipment|machine|fleet|serial)( (id|no|nr|num|number|tag|code|name))?"
                  + "|tag|vin|plate|licen[cs]e plate|reg|registration( (no|number))?|name");

  /** The column {@code type}, for a reader that tells kinds of asset apart. */
  public static final Column TYPE = Column.name("type").or(THING + "(type|class|category|kind)");

  /** No asset in service was built before this year, so a smaller number is not a year. */
  private static final int FIRST_YEAR = 1800;

  private final Rows rows;
  private final Column source;
  private final AgeUnit unit;
  private final AgeUnit written;

  /** Picks the column that gives the ages, and refuses a table that has none. */
  public Register(Rows rows) {
    this.rows = rows;
    List<Column> sources = List.of(AGE, IN_SERVICE, MODEL_YEAR);
    source =
        Stream.concat(sources.stream().filter(rows::isMapped), sources.stream().filter(rows::has))
            .findFirst()
            .orElseThrow(() -> rows.missing(AGE, IN_SERVICE, MODEL_YEAR));
    Optional<AgeUnit> named = source == AGE ? AgeUnit.namedIn(rows.heading(AGE)) : Optional.empty();
    unit = rows.unit().or(() -> named).orElse(AgeUnit.YEARS);
    written = named.orElse(unit);
    if (written != unit) {
      rows.explain("ages are changed from " + written + " to " + unit);
    } else if (unit != AgeUnit.YEARS && rows.unit().isEmpty()) {
      rows.warn(
          "the column %s is taken as it stands, so the model's time is in %s; if it is in years, add %s"
              .formatted(Suggestions.quote(rows.heading(AGE)), unit, rows.option("unit", "years")));
    }
  }

  /** Returns the current row's age, with its fraction. */
  public double age() {
    if (source == AGE) {
      return unit.convert(Require.nonNegative("age", rows.number(AGE)), written);
    }
    return source == IN_SERVICE ? sinceInService() : sinceModelYear();
  }

  /** Returns the current row's age to the nearest whole number, with a half rounded up. */
  public int wholeAge() {
    double age = age();
    Require.that(
        "age", age, age < Integer.MAX_VALUE, "at most " + Numbers.grouped(Integer.MAX_VALUE));
    if (age != Math.rint(age)) {
      rows.explain("ages are rounded to the nearest whole number");
    }
    return (int) Math.round(age);
  }

  /** Returns how many assets the current row stands for: 0 or more, and 1 if it does not say. */
  public int count() {
    return Require.atLeast("count", rows.whole(COUNT, 1), 0);
  }

  private double sinceInService() {
    LocalDate asOf = rows.asOf("ages are counted from the dates in " + quotedSource());
    LocalDateTime start = rows.date(IN_SERVICE).toLocalDate().atStartOfDay();
    if (start.toLocalDate().isAfter(asOf)) {
      throw Require.invalid(
          IN_SERVICE.name(),
          "is %s, after the as-of date %s; leave out assets that are not yet in service"
              .formatted(start.toLocalDate(), asOf));
    }
    rows.explain("ages are in " + unit + ", from that date to " + asOf);
    return unit.between(start, asOf.atStartOfDay());
  }

  /** Next year's models are sold this year, so they are new and not a fault. */
  private double sinceModelYear() {
    int now = rows.asOf("ages are counted from the years in " + quotedSource()).getYear();
    int year = rows.whole(MODEL_YEAR);
    Require.that(
        MODEL_YEAR.name(),
        year,
        year >= FIRST_YEAR && year <= now + 1,
        "a year of four digits, up to " + (now + 1));
    rows.explain("an age in years is " + now + " less that year");
    return unit.convert(Math.max(0, now - year), AgeUnit.YEARS);
  }

  private String quotedSource() {
    return Suggestions.quote(rows.heading(source));
  }
}
