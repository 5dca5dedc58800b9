package org.upkeep.lifetime.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Column;
import org.upkeep.fields.Column.Kind;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.internal.States.State;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * Reads failure records in the layouts that people keep: ages with states, ages with counts of
 * failures and suspensions, intervals between inspections, or dates.
 */
public final class FailureTable implements TableReader<List<FailureRecord>> {
  private static final String AGE =
      "(times?|age|hours|hrs|days|weeks|months|years|cycles|miles|mileage|km|kilomet(er|re)s|duration|life|lifetime|lifespan)";
  private static final String IN_UNIT = "( in)?( " + AGE + "| [hd])?";
  private static final String DATED = "( (date|on|at|time|dt))?";

  private static final Column TIME =
      Column.number("time")
          .or(
              "((operating|op|run|running|service|failure|fail|survival|observed|total|exit|event|engine) )?"
                  + AGE
                  + "( (to|at|until) (failure|fail|event|removal|exit)| in service| run| operated)?"
                  + IN_UNIT
                  + "|(ttf|tte|tbf|runtime|uptime)"
                  + IN_UNIT
                  + "|t|time ?1");
  private static final Column ENTRY =
      Column.number("entry")
          .or(
              "(entry|entered|truncation|left truncation|initial) "
                  + AGE
                  + "|"
                  + AGE
                  + " (at|of|on) (entry|start)"
                  + "|entered|truncation|t ?0|time ?0")
          .hintedBy("entry|entered|enter|start|begin|from|truncation|truncated");
  private static final Column START =
      Column.number("start")
          .or(
              "(interval |"
                  + AGE
                  + " )?(start|from|lower|left|begin|lo|low)( bound| limit)?"
                  + IN_UNIT
                  + "|l|t ?start|t ?1|last (good|ok|inspected|inspection|seen)"
                  + IN_UNIT);
  private static final Column END =
      Column.number("end")
          .or(
              "(interval |"
                  + AGE
                  + " )?(end|to|upper|right|stop|until|hi|high)( bound| limit)?"
                  + IN_UNIT
                  + "|r|t ?stop|(t|time) ?2|(found failed|first (bad|failed)|state end)"
                  + IN_UNIT)
          .hintedBy("end|upper|until|stop|found|time ?2");
  private static final Column COUNT = Column.count();
  private static final Column FAILURES =
      Column.number("failures")
          .or("((number|no|n|num|qty)( of)? )?(failures|failed|fails|deaths|events)");
  private static final Column SUSPENSIONS =
      Column.number("suspensions")
          .or(
              "((number|no|n|num|qty)( of)? )?(suspensions|suspended|(right )?censored|survivors|withdrawn)");
  private static final Column INSTALLED =
      Column.of("installedOn", Kind.DATE)
          .or(
              "(date )?(of )?(install|installed|installation|in service|commissioned|commissioning|fitted|start|started|from)"
                  + DATED);
  private static final Column FAILED =
      Column.of("failedOn", Kind.DATE)
          .or("(date )?(of )?(fail|failed|failure|broke|breakdown)" + DATED)
          .hintedBy("fail|failed|failure");
  private static final Column ENDED =
      Column.of("endedOn", Kind.DATE)
          .or(
              "(date )?(of )?(end|ended|stop|to|exit|removed|removal|retired|suspended|censored|last seen|last inspected)"
                  + DATED)
          .hintedBy("end|removed|removal|replaced|retired|sold|scrapped|last");

  @Override
  public List<Column> columns() {
    return List.of(
        TIME,
        States.EVENT,
        States.CENSORED,
        COUNT,
        ENTRY,
        END,
        START,
        FAILURES,
        SUSPENSIONS,
        INSTALLED,
        FAILED,
        ENDED);
  }

  @Override
  public List<FailureRecord> read(Rows rows) {
    var records = new ArrayList<FailureRecord>();
    boolean dated = rows.has(INSTALLED) && (rows.has(FAILED) || rows.has(ENDED));
    boolean tallied =
        rows.isMapped(FAILURES)
            || (rows.has(FAILURES) && rows.has(SUSPENSIONS) && !rows.isMapped(States.EVENT));
    if (dated
        && (rows.isMapped(INSTALLED) || !(rows.has(TIME) || (rows.has(START) && rows.has(END))))) {
      readDates(rows, records);
    } else if (rows.has(TIME) && tallied) {
      readTallies(rows, records);
    } else if (rows.has(TIME)) {
      readAges(rows, records);
    } else if (rows.has(START) && rows.has(END)) {
      readStartsAndEnds(rows, records);
    } else {
      throw rows.has(INSTALLED) ? rows.missing(FAILED, TIME) : rows.missing(TIME, INSTALLED);
    }
    return records;
  }

  /**
   * With a time, a start is an entry; but with an end as well, the time may be their difference.
   */
  private static void readAges(Rows rows, List<FailureRecord> records) {
    boolean unclear =
        rows.has(START) && rows.has(END) && !rows.isMapped(END) && !rows.isMapped(START);
    Column entry = rows.has(ENTRY) || !rows.has(START) || unclear ? ENTRY : START;
    if (unclear) {
      rows.warn(
          "the columns %s and %s are not read, since %s gives each unit's age; if they give it, add %s"
              .formatted(
                  quoted(rows, START),
                  quoted(rows, END),
                  quoted(rows, TIME),
                  rows.option("ignore", rows.heading(TIME))));
    } else if (entry == START && !rows.isMapped(START)) {
      rows.warn(
          "the column %s is read as entry, the unit's age when observation began; if it is, add %s, and if not, %s"
              .formatted(
                  quoted(rows, START),
                  rows.option("columns", "entry", rows.heading(START)),
                  rows.option("ignore", rows.heading(START))));
    }
    boolean inspected = rows.has(END) && !unclear;
    requireOneUnit(rows, TIME, entry, inspected ? END : TIME);
    var states = new States(rows);
    // With no column of states, a unit failed if it has an end, or else a date of failure.
    Column sign = inspected ? END : FAILED;
    if (!states.areGiven() && rows.has(sign)) {
      rows.explain("a unit with nothing under " + quoted(rows, sign) + " still ran");
    }
    while (rows.next()) {
      Double end = inspected ? end(rows) : null;
      double entered = rows.isEmpty(entry) ? 0 : rows.number(entry);
      double age = end != null && rows.isEmpty(TIME) ? entered : rows.number(TIME);
      State state =
          states
              .current()
              .orElseGet(
                  () ->
                      (inspected ? end == null : rows.has(FAILED) && rows.isEmpty(FAILED))
                          ? State.RUNNING
                          : State.FAILED);
      records.add(record(age, end, state, entered, rows.whole(COUNT, 1)));
    }
  }

  /**
   * Without a time, a start and an end are the ages between which a unit failed. But if units that
   * still run have an end too, the two are when each came under observation and left it.
   */
  private static void readStartsAndEnds(Rows rows, List<FailureRecord> records) {
    record Row(
        int line,
        double start,
        @Nullable Double end,
        Optional<State> state,
        double entry,
        int count) {}
    requireOneUnit(rows, START, END, ENTRY);
    var states = new States(rows);
    var all = new ArrayList<Row>();
    boolean watched = false;
    boolean inspected = rows.isMapped(END) || rows.has(ENTRY);
    while (rows.next()) {
      double entry = rows.isEmpty(ENTRY) ? 0 : rows.number(ENTRY);
      if (rows.isEmpty(START) && end(rows) == null) {
        throw Require.invalid("start", "and end are both empty; give at least one");
      }
      var row =
          new Row(
              rows.line(),
              rows.isEmpty(START) ? entry : rows.number(START),
              end(rows),
              states.current(),
              entry,
              rows.whole(COUNT, 1));
      boolean open = row.end() == null || row.end() == row.start();
      watched |= !open && row.state().equals(Optional.of(State.RUNNING));
      inspected |=
          !states.areGiven() || open || row.state().filter(State::isFoundLater).isPresent();
      all.add(row);
    }
    if (!watched && !inspected && !all.isEmpty()) {
      throw rows.errorAt(
          0,
          "%s and %s could bound each failure, or be the ages of entry and failure; add %s for the first, or %s for the second"
              .formatted(
                  quoted(rows, START),
                  quoted(rows, END),
                  rows.option("columns", "end", rows.heading(END)),
                  rows.option("columns", "time", rows.heading(END))));
    }
    rows.explain(
        watched
            ? "each unit was watched from the age start to the age end"
            : "a unit failed after the age start and by the age end, or still ran at start if it has no end");
    for (Row row : all) {
      try {
        if (watched) {
          if (row.state().orElseThrow().isFoundLater() || rows.has(ENTRY)) {
            throw new InvalidInputException(
                "some running units have an end, which other rows use for an inspection; leave it empty for those that still run");
          }
          records.add(
              new FailureRecord(
                  Require.given("end", row.end()),
                  row.state().get() == State.FAILED,
                  row.start(),
                  null,
                  row.count()));
        } else {
          records.add(
              record(
                  row.start(),
                  row.end(),
                  row.state().orElse(row.end() == null ? State.RUNNING : State.FAILED),
                  row.entry(),
                  row.count()));
        }
      } catch (InvalidInputException e) {
        throw rows.errorAt(row.line(), e.getMessage());
      }
    }
  }

  private static void readTallies(Rows rows, List<FailureRecord> records) {
    while (rows.next()) {
      double time = rows.number(TIME);
      double entry = rows.isEmpty(ENTRY) ? 0 : rows.number(ENTRY);
      int each = rows.whole(COUNT, 1);
      for (Column tally : List.of(FAILURES, SUSPENSIONS)) {
        long count =
            (long) each
                * Require.atLeast(tally.name(), rows.isEmpty(tally) ? 0 : rows.whole(tally), 0);
        Require.that(
            tally.name(), (double) count, count <= Integer.MAX_VALUE, "at most 2,147,483,647");
        boolean failed = tally == FAILURES;
        records.add(new FailureRecord(time, failed, entry, failed ? end(rows) : null, (int) count));
      }
    }
  }

  private static void readDates(Rows rows, List<FailureRecord> records) {
    AgeUnit unit = rows.unit().orElse(AgeUnit.DAYS);
    rows.explain("ages are in " + unit);
    var states = new States(rows);
    if (!rows.has(FAILED) && !states.areGiven()) {
      throw new InvalidInputException(
          "nothing says which units failed; if those with a date in %s did, add %s"
              .formatted(
                  quoted(rows, ENDED), rows.option("columns", FAILED.name(), rows.heading(ENDED))));
    }
    while (rows.next()) {
      LocalDateTime installed = rows.date(INSTALLED);
      Column last = rows.isEmpty(FAILED) ? ENDED : FAILED;
      State state = states.current().orElse(last == FAILED ? State.FAILED : State.RUNNING);
      LocalDateTime seen;
      if (!rows.isEmpty(last)) {
        seen = rows.date(last);
      } else if (state == State.RUNNING) {
        seen = rows.asOf("this unit still runs, and its age depends on the day").atStartOfDay();
        rows.explain("units with no later date still ran on " + seen.toLocalDate());
        seen = seen.toLocalDate().equals(installed.toLocalDate()) ? installed : seen;
      } else {
        throw new InvalidInputException("this unit failed, but has no date for it");
      }
      if (seen.isBefore(installed)) {
        throw Require.invalid(
            INSTALLED.name(),
            "is "
                + installed.toLocalDate()
                + ", after "
                + (rows.isEmpty(last) ? "the as-of date " : last + " ")
                + seen.toLocalDate());
      }
      double entry = rows.isEmpty(ENTRY) ? 0 : rows.number(ENTRY);
      records.add(record(unit.between(installed, seen), null, state, entry, rows.whole(COUNT, 1)));
    }
  }

  private static FailureRecord record(
      double time, @Nullable Double end, State state, double entry, int count) {
    return switch (state) {
      case RUNNING ->
          new FailureRecord(time, false, entry, end == null || end == time ? null : end, count);
      case FAILED -> new FailureRecord(time, true, entry, end, count);
      case FAILED_BETWEEN -> new FailureRecord(time, true, entry, Require.given("end", end), count);
      case FAILED_BEFORE -> new FailureRecord(entry, true, entry, end == null ? time : end, count);
    };
  }

  private static @Nullable Double end(Rows rows) {
    return rows.isEmpty(END) || rows.text(END).matches("(?i)\\+?(inf|infinity|∞)")
        ? null
        : rows.number(END);
  }

  private static void requireOneUnit(Rows rows, Column... columns) {
    List<AgeUnit> units =
        Stream.of(columns)
            .filter(rows::has)
            .flatMap(column -> AgeUnit.namedIn(rows.heading(column)).stream())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new InvalidInputException(
          "the headings give ages in "
              + units.get(0)
              + " and in "
              + units.get(1)
              + "; use one unit");
    }
    rows.unit()
        .filter(unit -> !units.equals(List.of(unit)))
        .ifPresent(
            unit ->
                rows.warn(
                    "the unit "
                        + unit
                        + " applies only to dates; these ages are taken as they stand"));
  }

  private static String quoted(Rows rows, Column column) {
    return Suggestions.quote(rows.heading(column));
  }
}
