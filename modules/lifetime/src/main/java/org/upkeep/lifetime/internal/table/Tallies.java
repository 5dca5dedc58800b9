package org.upkeep.lifetime.internal.table;

import static org.upkeep.lifetime.internal.table.Columns.COUNT;
import static org.upkeep.lifetime.internal.table.Columns.FAILURES;
import static org.upkeep.lifetime.internal.table.Columns.SUSPENSIONS;
import static org.upkeep.lifetime.internal.table.Columns.end;
import static org.upkeep.lifetime.internal.table.Columns.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.support.Require;

/** A row that counts the failures and the suspensions at one age, or within one interval. */
final class Tallies {
  private Tallies() {}

  static boolean areGiven(Rows rows) {
    return rows.isMapped(FAILURES)
        || (rows.has(FAILURES) && rows.has(SUSPENSIONS) && !rows.isMapped(States.EVENT));
  }

  /** Returns the current row's failures, and then its suspensions. */
  static List<FailureRecord> of(Rows rows, double time, @Nullable Double end, double entry) {
    if (end != null && rows.has(SUSPENSIONS)) {
      rows.explain("suspended units still ran at the end of their interval");
    }
    return List.of(
        new FailureRecord(time, true, entry, end, tally(rows, FAILURES)),
        new FailureRecord(end == null ? time : end, false, entry, null, tally(rows, SUSPENSIONS)));
  }

  private static int tally(Rows rows, Column column) {
    double count = (double) rows.whole(COUNT, 1) * (rows.isEmpty(column) ? 0 : rows.whole(column));
    return (int)
        Require.that(
            column.name(),
            count,
            count >= 0 && count <= Integer.MAX_VALUE,
            "from 0 to 2,147,483,647");
  }
}
