package org.upkeep.io.internal.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.model.DraftConstructs.OpenSet;

/** Reads the lines of SOS, SETS and INDICATORS, and the markers of sets in COLUMNS. */
final class MpsConstructs {
  private final Lines lines;
  private final MpsFields fields;
  private final Draft draft;
  private final Map<String, OpenSet> named = new HashMap<>();
  private @Nullable OpenSet current;

  /** The set whose SOSORG has had no SOSEND yet. */
  private @Nullable OpenSet marked;

  MpsConstructs(Lines lines, MpsFields fields, Draft draft) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
  }

  /** Reads {@code IF row column value}. */
  void indicator() {
    if (fields.count() != 4 || !fields.keyword(0).equals("IF")) {
      throw fields.expected("IF, a row, a binary column, and 0 or 1");
    }
    int row = fields.known(1, draft.rows, "row");
    if (draft.omittedRows.get(row)) {
      throw lines.error("the objective cannot have an indicator");
    }
    draft.constructs.indicator(row, fields.known(2, draft.columns, "column"), fields.number(3));
  }

  /**
   * Reads a set's heading, {@code S1 [SOS] [name] [priority]}, or its members: {@code x}, {@code x
   * weight}, {@code x:weight}, or the set's name and then one or two columns with weights.
   */
  void setLine() {
    int count = fields.count();
    OpenSet owner = count % 2 == 1 && count > 1 ? named.get(fields.text(0)) : null;
    if (owner != null && isColumn(1)) {
      for (int field = 1; field < count; field += 2) {
        member(owner, field);
      }
    } else if (type(0) > 0 && !(count == 2 && isColumn(0) && fields.isNumber(1))) {
      int name =
          count > 2 && fields.keyword(1).equals("SOS") && (count > 3 || !fields.isNumber(2))
              ? 2
              : 1;
      current = draft.constructs.openSet(name < count ? fields.text(name) : null, type(0));
      named.put(current.name(), current);
    } else if (current == null || count > 2) {
      throw fields.expected(
          current == null ? "S1 or S2, to start a set" : "a column and its weight");
    } else if (count == 2) {
      member(current, 0);
    } else {
      loneMember(current);
    }
  }

  private void member(OpenSet set, int field) {
    draft.constructs.member(
        set, fields.known(field, draft.columns, "column"), fields.finiteNumber(field + 1));
  }

  private void loneMember(OpenSet set) {
    if (!isColumn(0) && fields.splitAt(':')) {
      member(set, 0);
    } else {
      draft.constructs.member(
          set, fields.known(0, draft.columns, "column"), set.members().size() + 1);
    }
  }

  /**
   * Takes {@code [S1|S2] name 'MARKER' 'SOSORG'}. The columns up to SOSEND are the set, in order.
   */
  void openMarker() {
    if (marked != null) {
      throw lines.error("this SOSORG is inside another set; end that one with SOSEND");
    }
    int count = fields.count();
    if (count > 3 && type(0) == 0) {
      throw fields.expected("S1 or S2, as the set's type");
    }
    marked =
        draft.constructs.openSet(
            count > 2 ? fields.text(count - 3) : null, count > 3 ? type(0) : 1);
  }

  void closeMarker() {
    if (marked == null) {
      throw lines.error("this SOSEND has no SOSORG before it");
    }
    marked = null;
  }

  /** Hears of each new column. */
  void column(int column) {
    if (marked != null) {
      draft.constructs.member(marked, column, marked.members().size() + 1);
    }
  }

  void finish() {
    if (marked != null) {
      throw new InvalidInputException(lines.place(marked.line()) + "this SOSORG has no SOSEND");
    }
  }

  private int type(int field) {
    return switch (fields.keyword(field)) {
      case "S1" -> 1;
      case "S2" -> 2;
      default -> 0;
    };
  }

  private boolean isColumn(int field) {
    return fields.find(field, draft.columns) != NameTable.ABSENT;
  }
}
