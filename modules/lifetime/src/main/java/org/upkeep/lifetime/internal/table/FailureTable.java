package org.upkeep.lifetime.internal.table;

import static org.upkeep.lifetime.internal.table.Columns.COUNT;
import static org.upkeep.lifetime.internal.table.Columns.END;
import static org.upkeep.lifetime.internal.table.Columns.ENDED;
import static org.upkeep.lifetime.internal.table.Columns.ENTRY;
import static org.upkeep.lifetime.internal.table.Columns.FAILED;
import static org.upkeep.lifetime.internal.table.Columns.FAILURES;
import static org.upkeep.lifetime.internal.table.Columns.INSTALLED;
import static org.upkeep.lifetime.internal.table.Columns.START;
import static org.upkeep.lifetime.internal.table.Columns.SUSPENSIONS;
import static org.upkeep.lifetime.internal.table.Columns.TIME;

import java.util.List;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.lifetime.FailureRecord;

/** Reads failure records, in the layout that their columns show. */
public final class FailureTable implements TableReader<List<FailureRecord>> {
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
    boolean timed = rows.has(TIME);
    boolean spanned = rows.has(START) && rows.has(END);
    boolean dated = rows.has(INSTALLED) && (rows.has(FAILED) || rows.has(ENDED));
    if (dated && (rows.isMapped(INSTALLED) || !(timed || spanned))) {
      return new DateLayout(rows).records();
    }
    if (timed) {
      var layout = new AgeLayout(rows);
      return Tallies.areGiven(rows) ? layout.withTallies() : layout.withStates();
    }
    if (spanned) {
      var layout = new SpanLayout(rows);
      return Tallies.areGiven(rows) ? layout.withTallies() : layout.withStates();
    }
    throw rows.has(INSTALLED) ? rows.missing(FAILED, TIME) : rows.missing(TIME, INSTALLED);
  }
}
