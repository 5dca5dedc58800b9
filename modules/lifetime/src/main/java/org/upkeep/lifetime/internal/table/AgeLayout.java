package org.upkeep.lifetime.internal.table;

import static org.upkeep.lifetime.internal.table.Columns.COUNT;
import static org.upkeep.lifetime.internal.table.Columns.END;
import static org.upkeep.lifetime.internal.table.Columns.ENTRY;
import static org.upkeep.lifetime.internal.table.Columns.FAILED;
import static org.upkeep.lifetime.internal.table.Columns.START;
import static org.upkeep.lifetime.internal.table.Columns.TIME;
import static org.upkeep.lifetime.internal.table.Columns.end;
import static org.upkeep.lifetime.internal.table.Columns.entry;
import static org.upkeep.lifetime.internal.table.Columns.quoted;
import static org.upkeep.lifetime.internal.table.Columns.requireOneUnit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.internal.table.States.State;

/** Rows with a time, and a state or else tallies of failures and suspensions. */
final class AgeLayout {
  private final Rows rows;
  private final Column entry;
  private final boolean inspected;

  /**
   * With a time, a start is an entry; but with an end as well, the time may be their difference.
   */
  AgeLayout(Rows rows) {
    this.rows = rows;
    boolean unclear =
        rows.has(START) && rows.has(END) && !rows.isMapped(END) && !rows.isMapped(START);
    entry = rows.has(ENTRY) || !rows.has(START) || unclear ? ENTRY : START;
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
    inspected = rows.has(END) && !unclear;
    requireOneUnit(rows, TIME, entry, inspected ? END : TIME);
  }

  List<FailureRecord> withStates() {
    var states = new States(rows);
    Column sign = inspected ? END : FAILED;
    if (!states.areGiven() && rows.has(sign)) {
      rows.explain("a unit with nothing under " + quoted(rows, sign) + " still ran");
    }
    var records = new ArrayList<FailureRecord>();
    while (rows.next()) {
      Double end = inspected ? end(rows) : null;
      double entered = entry(rows, entry);
      double age = end != null && rows.isEmpty(TIME) ? entered : rows.number(TIME);
      State state = states.current().orElseGet(() -> implied(end));
      records.add(state.record(age, end, entered, rows.whole(COUNT, 1)));
    }
    return records;
  }

  List<FailureRecord> withTallies() {
    var records = new ArrayList<FailureRecord>();
    while (rows.next()) {
      records.addAll(
          Tallies.of(rows, rows.number(TIME), inspected ? end(rows) : null, entry(rows, entry)));
    }
    return records;
  }

  /**
   * With no column of states, a unit failed unless it lacks the end, or the date, that others have.
   */
  private State implied(@Nullable Double end) {
    boolean running = inspected ? end == null : rows.has(FAILED) && rows.isEmpty(FAILED);
    return running ? State.RUNNING : State.FAILED;
  }
}
