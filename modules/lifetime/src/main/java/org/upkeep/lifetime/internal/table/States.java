package org.upkeep.lifetime.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** Reads whether each unit failed, from the codes that the field uses. */
final class States {
  /** What a row says of its unit. */
  enum State {
    FAILED(
        "failed",
        "fail(ed|ure|s)?|failed unit|broken?|dead|died|death|event|exact|uncensored|defective"),
    RUNNING(
        "running",
        "[scr]|rc|susp(ended|ension)?|(right )?cens(ored)?|right|(still )?(running|working|operating|alive|in service)"
            + "|operational|in use|active|ok|good|surviv(ed|ing|or)|(not |un|no )fail(ed|ure)|withdrawn|run ?out"),
    FAILED_BEFORE("failed before that age", "l|lc|left( censored)?"),
    FAILED_BETWEEN("failed within the interval", "i|ic|interval( censored)?");

    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern words;

    State(String meaning, String words) {
      this.meaning = meaning;
      this.words = Pattern.compile(words);
    }

    FailureRecord record(double time, @Nullable Double end, double entry, int count) {
      return switch (this) {
        case RUNNING ->
            new FailureRecord(time, false, entry, end == null || end == time ? null : end, count);
        case FAILED -> new FailureRecord(time, true, entry, end, count);
        case FAILED_BETWEEN ->
            new FailureRecord(time, true, entry, Require.given("end", end), count);
        case FAILED_BEFORE ->
            new FailureRecord(entry, true, entry, end == null ? time : end, count);
      };
    }

    boolean isFoundLater() {
      return this == FAILED_BEFORE || this == FAILED_BETWEEN;
    }
  }

  private static final String FLAG = "( (flag|indicator|ind|code|type|y n|1 0))?";

  static final Column EVENT =
      Column.of("event", Column.Kind.CODE)
          .or(
              "(is |has )?(failed|failure|failures|fail|broken|dead|died|death|events?|(event )?observed|delta|e)"
                  + FLAG
                  + "|((unit|failure|event|current) )?(status|state|outcome|result|condition)|category"
                  + "|(state )?f (or )?s|s f|f c|failed (or )?suspended|failure (or )?suspension|censor(ing)? type")
          .hintedBy("status|state|fail|failed|failure|event|outcome|censor|censored|suspended");
  static final Column CENSORED =
      Column.of("censored", Column.Kind.CODE)
          .or(
              "(is |right |still )?(censored|censor|censoring|cens|suspended|suspension|running|working|alive|survived|in service|active|run ?out)( (flag|indicator|ind|code|y n))?");

  private static final Pattern YES = Pattern.compile("1([.,]0+)?|y|yes|t|true|on");
  private static final Pattern NO = Pattern.compile("0([.,]0+)?|n|no|false|off");

  /** Under these headings, some programs write 1 for a failure and others for a running unit. */
  private static final Pattern TWO_FACED =
      Pattern.compile(
          ".*(status|state|condition|result|outcome|category|censor|censoring|cens)( code| type)?");

  private final Rows rows;
  private final Column column;
  private final Map<String, State> known = new HashMap<>();

  /** A column that is called censored, or mapped to it, is plainer than a status beside it. */
  States(Rows rows) {
    this.rows = rows;
    boolean censored =
        rows.has(CENSORED)
            && (!rows.has(EVENT)
                || rows.isMapped(CENSORED)
                || (!rows.isMapped(EVENT) && isTwoFaced(EVENT)));
    column = censored ? CENSORED : EVENT;
  }

  boolean areGiven() {
    return rows.has(column);
  }

  /** Returns the current row's state, if the table has a column for it. */
  Optional<State> current() {
    return areGiven()
        ? Optional.of(known.computeIfAbsent(rows.text(column), this::meaning))
        : Optional.empty();
  }

  private State meaning(String cell) {
    String code = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+(?=\\p{L})", " ");
    if (code.equals("f")) {
      return meaningOfF(cell);
    }
    for (State state : State.values()) {
      if (state.words.matcher(code).matches()) {
        rows.explain(Suggestions.quote(cell) + " is " + state.meaning);
        return state;
      }
    }
    boolean yes = YES.matcher(code).matches();
    if (!yes && !NO.matcher(code).matches()) {
      throw unknown(
          cell,
          cell.isEmpty()
              ? "is empty"
              : "is " + Suggestions.quote(cell) + ", which is no known state");
    }
    if (isTwoFaced(column)) {
      rows.warn(
          "in the column %s, 1 or yes is read as %s; if it is so, add %s, and if not, %s"
              .formatted(
                  Suggestions.quote(rows.heading(column)),
                  column == EVENT ? "failed" : "still running",
                  rows.option("columns", column.name(), rows.heading(column)),
                  rows.option(
                      "columns",
                      (column == EVENT ? CENSORED : EVENT).name(),
                      rows.heading(column))));
    }
    return yes == (column == EVENT) ? State.FAILED : State.RUNNING;
  }

  /** F is false beside a T, and otherwise failed. Under censored, the two come to the same. */
  private State meaningOfF(String cell) {
    if (column == CENSORED) {
      return State.FAILED;
    }
    var others = rows.distinct(column).stream().map(each -> each.toLowerCase(Locale.ROOT)).toList();
    if (others.contains("t") || others.contains("true")) {
      rows.explain("\"F\" is false, since the column also has \"T\"");
      return State.RUNNING;
    }
    if (others.stream().anyMatch(YES.asMatchPredicate())) {
      throw unknown(cell, "is \"F\", which could be failed or false");
    }
    rows.explain("\"F\" is failed");
    return State.FAILED;
  }

  private boolean isTwoFaced(Column which) {
    return !rows.isMapped(which) && TWO_FACED.matcher(Column.words(rows.heading(which))).matches();
  }

  private InvalidInputException unknown(String cell, String problem) {
    String heading = rows.heading(column);
    String otherwise =
        cell.matches("\\d+")
            ? "; if the column counts failures, add " + rows.option("columns", "failures", heading)
            : "; if the column is no state, add " + rows.option("ignore", heading);
    return Require.invalid(
        column.name(),
        "%s; write failed or running, or add %s or %s%s"
            .formatted(
                problem,
                rows.option("codes", cell, "failed"),
                rows.option("codes", cell, "running"),
                cell.isEmpty() || heading.equals(column.name()) ? "" : otherwise));
  }
}
