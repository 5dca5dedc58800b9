package org.upkeep.lifetime.internal.table;

import static org.upkeep.lifetime.internal.table.Columns.COUNT;
import static org.upkeep.lifetime.internal.table.Columns.ENDED;
import static org.upkeep.lifetime.internal.table.Columns.ENTRY;
import static org.upkeep.lifetime.internal.table.Columns.FAILED;
import static org.upkeep.lifetime.internal.table.Columns.INSTALLED;
import static org.upkeep.lifetime.internal.table.Columns.entry;
import static org.upkeep.lifetime.internal.table.Columns.quoted;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.internal.table.States.State;
import org.upkeep.support.Require;

/**
 * Rows with the date on which a unit was installed, and that on which it failed or was last seen.
 */
final class DateLayout {
  private final Rows rows;
  private final AgeUnit unit;
  private final States states;
  private LocalDate latest = LocalDate.MIN;
  private @Nullable LocalDate asOf;

  DateLayout(Rows rows) {
    this.rows = rows;
    unit = rows.unit().orElse(AgeUnit.DAYS);
    states = new States(rows);
    rows.explain("ages are in " + unit);
    if (!rows.has(FAILED) && !states.areGiven()) {
      throw new InvalidInputException(
          "nothing says which units failed; if those with a date in %s did, add %s, and if another column says, %s"
              .formatted(
                  quoted(rows, ENDED),
                  rows.option("columns", FAILED.name(), rows.heading(ENDED)),
                  rows.option("columns", States.EVENT.name(), "HEADING")));
    }
  }

  List<FailureRecord> records() {
    var records = new ArrayList<FailureRecord>();
    while (rows.next()) {
      LocalDateTime installed = rows.date(INSTALLED);
      Column last = rows.isEmpty(FAILED) ? ENDED : FAILED;
      State state = states.current().orElse(last == FAILED ? State.FAILED : State.RUNNING);
      LocalDateTime seen = rows.isEmpty(last) ? stillRunning(installed, state) : rows.date(last);
      if (seen.isBefore(installed)) {
        throw Require.invalid(
            INSTALLED.name(),
            "is %s, after %s %s"
                .formatted(
                    installed.toLocalDate(),
                    rows.isEmpty(last) ? "the as-of date" : last,
                    seen.toLocalDate()));
      }
      latest = seen.toLocalDate().isAfter(latest) ? seen.toLocalDate() : latest;
      records.add(
          state.record(
              unit.between(installed, seen), null, entry(rows, ENTRY), rows.whole(COUNT, 1)));
    }
    if (asOf != null && latest.isAfter(asOf)) {
      rows.warn(
          "the records go on to "
              + latest
              + ", after the as-of date; if the other units still ran then, the life comes out too short");
    }
    return records;
  }

  private LocalDateTime stillRunning(LocalDateTime installed, State state) {
    if (state != State.RUNNING) {
      throw new InvalidInputException("this unit failed, but has no date for it");
    }
    if (asOf == null) {
      asOf = rows.asOf("this unit still runs, and its age depends on the day");
      rows.explain("units with no later date still ran on " + asOf);
    }
    return asOf.equals(installed.toLocalDate()) ? installed : asOf.atStartOfDay();
  }
}
