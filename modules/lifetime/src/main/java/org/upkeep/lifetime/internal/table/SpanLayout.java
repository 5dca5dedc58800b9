package org.upkeep.lifetime.internal.table;

import static org.upkeep.lifetime.internal.table.Columns.COUNT;
import static org.upkeep.lifetime.internal.table.Columns.END;
import static org.upkeep.lifetime.internal.table.Columns.ENTRY;
import static org.upkeep.lifetime.internal.table.Columns.START;
import static org.upkeep.lifetime.internal.table.Columns.end;
import static org.upkeep.lifetime.internal.table.Columns.entry;
import static org.upkeep.lifetime.internal.table.Columns.quoted;
import static org.upkeep.lifetime.internal.table.Columns.requireOneUnit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Rows;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.internal.table.States.State;
import org.upkeep.support.Require;

/**
 * Rows with a start and an end, and no time. These are the ages between which a unit failed. But if
 * units that still run have an end too, they are when each came under observation and left it.
 */
final class SpanLayout {
  private final Rows rows;

  /** A row, kept until all have shown which of the two meanings the table has. */
  private record Row(
      int line, double start, @Nullable Double end, State state, double entry, int count) {
    boolean hasLength() {
      return end != null && end != start;
    }

    FailureRecord asInspected() {
      return state.record(start, end, entry, count);
    }

    FailureRecord asWatched() {
      if (state.isFoundLater() || entry > 0) {
        throw new InvalidInputException(
            "some running units have an end, which this row uses for an inspection; leave it empty for those that still run");
      }
      return state.record(Require.given("end", end), null, start, count);
    }
  }

  SpanLayout(Rows rows) {
    this.rows = rows;
    requireOneUnit(rows, START, END, ENTRY);
  }

  List<FailureRecord> withStates() {
    var states = new States(rows);
    var all = new ArrayList<Row>();
    while (rows.next()) {
      Double end = end(rows);
      State state = states.current().orElse(end == null ? State.RUNNING : State.FAILED);
      all.add(new Row(rows.line(), start(), end, state, entry(rows, ENTRY), rows.whole(COUNT, 1)));
    }
    boolean watched = all.stream().anyMatch(row -> row.hasLength() && row.state() == State.RUNNING);
    if (!watched && states.areGiven() && !all.isEmpty()) {
      requireSignOfInspection(all);
    }
    rows.explain(
        watched
            ? "each unit was watched from the age start to the age end"
            : "a unit failed after the age start and by the age end, or still ran at start if it has no end");
    var records = new ArrayList<FailureRecord>();
    for (Row row : all) {
      try {
        records.add(watched ? row.asWatched() : row.asInspected());
      } catch (InvalidInputException e) {
        throw rows.errorAt(row.line(), e.getMessage());
      }
    }
    return records;
  }

  List<FailureRecord> withTallies() {
    var records = new ArrayList<FailureRecord>();
    while (rows.next()) {
      List<FailureRecord> both = Tallies.of(rows, start(), end(rows), entry(rows, ENTRY));
      if (end(rows) == null && both.get(0).count() > 0) {
        throw Require.invalid(
            "end", "is missing for failures; count units that still run as suspensions");
      }
      records.addAll(both);
    }
    return records;
  }

  private double start() {
    if (!rows.isEmpty(START)) {
      return rows.number(START);
    }
    if (end(rows) == null) {
      throw Require.invalid("start", "and end are both empty; give at least one");
    }
    return entry(rows, ENTRY);
  }

  private void requireSignOfInspection(List<Row> all) {
    if (!rows.isMapped(END)
        && !rows.has(ENTRY)
        && all.stream().allMatch(row -> row.hasLength() && !row.state().isFoundLater())) {
      throw rows.errorAt(
          0,
          "%s and %s could bound each failure, or be the ages of entry and failure; add %s for the first, or %s for the second"
              .formatted(
                  quoted(rows, START),
                  quoted(rows, END),
                  rows.option("columns", "end", rows.heading(END)),
                  rows.option("columns", "time", rows.heading(END))));
    }
  }
}
