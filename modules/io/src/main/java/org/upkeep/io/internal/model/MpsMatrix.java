package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the lines of ROWS, COLUMNS, RHS and RANGES into a draft. */
final class MpsMatrix {
  private final Lines lines;
  private final MpsFields fields;
  private final Draft draft;
  private final Warnings warnings;
  private final MpsConstructs constructs;
  private final MpsSet sideSet;
  private final MpsSet rangeSet;
  private final BitSet sideGiven = new BitSet();
  private final BitSet rangeGiven = new BitSet();
  private final StringBuilder types = new StringBuilder();
  private double[] ranges = {};

  private @Nullable MpsEntries entries;
  private int column = NameTable.ABSENT;
  private int objective = NameTable.ABSENT;
  private @Nullable String objectiveName;
  private long openMarker;

  MpsMatrix(
      Lines lines, MpsFields fields, Draft draft, Warnings warnings, MpsConstructs constructs) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    this.warnings = warnings;
    this.constructs = constructs;
    this.sideSet = new MpsSet(MpsSection.RHS, fields, warnings);
    this.rangeSet = new MpsSet(MpsSection.RANGES, fields, warnings);
  }

  void nameObjective(String name) {
    objectiveName = name;
  }

  void row() {
    fields.dropComment(2, draft.rows);
    String type = fields.keyword(0);
    if (fields.count() != 2 || type.length() != 1 || !"NLGE".contains(type)) {
      throw fields.expected("a row's type (N, L, G or E) and its name");
    }
    int row = fields.add(1, draft.rows);
    if (row == NameTable.ABSENT) {
      throw lines.error("row " + quote(fields.text(1)) + " is declared twice; rename one");
    }
    draft.openRow(row);
    types.append(type);
    setSide(row, 0);
    if (type.equals("N")
        && objective == NameTable.ABSENT
        && (objectiveName == null || objectiveName.equals(fields.text(1)))) {
      objective = row;
      draft.omittedRows.set(row);
    }
  }

  void column() {
    if (fields.count() >= 2 && isMarker()) {
      return;
    }
    int first = fields.continuesColumn() && column != NameTable.ABSENT ? 0 : 1;
    requirePairs(first, "a column, then one or two rows, each with a value");
    if (first == 1 && (column == NameTable.ABSENT || !fields.is(0, draft.columns, column))) {
      openColumn();
    }
    if (entries == null) {
      entries = new MpsEntries(lines, draft, objective);
    }
    for (int field = first; field < fields.count(); field += 2) {
      entries.add(column, fields, field);
    }
  }

  /** Takes in the entries that are still held back. */
  void endSection() {
    if (entries != null) {
      entries.flush();
    }
  }

  void rightHandSides() {
    for (int field = firstPair(sideSet); field < fields.count(); field += 2) {
      int row = once(field, sideGiven, "right-hand side");
      if (row == objective) {
        draft.constant = 0 - fields.finiteNumber(field + 1);
      } else {
        setSide(row, fields.number(field + 1));
        requireSides(row);
      }
    }
  }

  void ranges() {
    if (ranges.length < draft.rows.size()) {
      ranges = Arrays.copyOf(ranges, draft.rows.size());
    }
    for (int field = firstPair(rangeSet); field < fields.count(); field += 2) {
      int row = once(field, rangeGiven, "range");
      ranges[row] = fields.number(field + 1);
      if (types.charAt(row) == 'N') {
        warnings.add(Warnings.Kind.FREE_ROW_RANGE, () -> "a range on an N row is ignored");
      }
      requireSides(row);
    }
  }

  /** Applies the ranges, now that the right-hand sides are known. */
  void finish() {
    if (objectiveName != null && objective == NameTable.ABSENT) {
      throw lines.error("OBJNAME is " + quote(objectiveName) + ", but no N row has that name");
    }
    if (openMarker > 0) {
      warnings.add(
          Warnings.Kind.OPEN_MARKER,
          openMarker,
          () -> "this INTORG has no INTEND, so every column after it is integer");
    }
    for (int row = rangeGiven.nextSetBit(0); row >= 0; row = rangeGiven.nextSetBit(row + 1)) {
      char type = types.charAt(row);
      if (type == 'G' || (type == 'E' && ranges[row] > 0)) {
        draft.rowUpper[row] = draft.rowLower[row] + Math.abs(ranges[row]);
      } else if (type != 'N') {
        draft.rowLower[row] = draft.rowUpper[row] - Math.abs(ranges[row]);
      }
    }
  }

  private boolean isMarker() {
    int last = fields.count() - 1;
    byte initial = fields.first(last);
    if ((initial != '\'' && initial != 'I' && initial != 'S')
        || !fields.keyword(last - 1).replace("'", "").equals("MARKER")) {
      return false;
    }
    switch (fields.keyword(last).replace("'", "")) {
      case "INTORG" -> openMarker = lines.number();
      case "INTEND" -> {
        if (openMarker == 0) {
          throw lines.error("this INTEND has no INTORG before it");
        }
        openMarker = 0;
      }
      case "SOSORG" -> constructs.openMarker();
      case "SOSEND" -> constructs.closeMarker();
      default -> throw fields.expected("a marker, 'INTORG' or 'INTEND'");
    }
    return true;
  }

  private void openColumn() {
    if (!fields.isPlain(0)) {
      Optional<String> fault = Confusables.unseen(fields.text(0));
      if (fault.isPresent()) {
        throw lines.error(fault.get());
      }
    }
    column = fields.add(0, draft.columns);
    if (column == NameTable.ABSENT) {
      throw lines.error(
          "column %s is repeated from line %s; a column's entries must be together"
              .formatted(quote(fields.text(0)), draft.line[fields.find(0, draft.columns)]));
    }
    draft.openColumn(column);
    constructs.column(column);
    if (openMarker > 0) {
      draft.integer.set(column);
    }
  }

  /** Returns where a line's pairs start, after any set name; or its end, if it does not count. */
  private int firstPair(MpsSet set) {
    for (int field = 2; field <= 5; field++) {
      fields.dropComment(field, draft.rows);
    }
    int first = fields.count() % 2;
    boolean lacksValue = first == 0 && !fields.isNumber(1) && fields.find(1, draft.rows) >= 0;
    requirePairs(lacksValue ? 1 : first, "a set name, then one or two rows, each with a value");
    return set.includesLine(first == 1, 0) ? first : fields.count();
  }

  private void requirePairs(int first, String shape) {
    fields.dropComment(first + 2, draft.rows);
    fields.dropComment(first + 4, draft.rows);
    if (fields.count() != first + 2 && fields.count() != first + 4) {
      throw fields.expected(shape);
    }
  }

  private int once(int field, BitSet given, String what) {
    int row = fields.known(field, draft.rows, "row");
    if (given.get(row)) {
      throw lines.error("row " + quotedRow(row) + " has a second " + what);
    }
    given.set(row);
    return row;
  }

  private void setSide(int row, double value) {
    char type = types.charAt(row);
    if (type == 'G' || type == 'E') {
      draft.rowLower[row] = value;
    }
    if (type == 'L' || type == 'E') {
      draft.rowUpper[row] = value;
    }
  }

  /** An infinite right-hand side may free a row, and do nothing else. */
  private void requireSides(int row) {
    double side = types.charAt(row) == 'L' ? draft.rowUpper[row] : draft.rowLower[row];
    if (draft.rowLower[row] == Double.POSITIVE_INFINITY
        || draft.rowUpper[row] == Double.NEGATIVE_INFINITY
        || (rangeGiven.get(row) && types.charAt(row) != 'N' && Double.isInfinite(side))) {
      throw lines.error(
          "row " + quotedRow(row) + " cannot have an infinite right-hand side (1e20 or more)");
    }
  }

  private String quotedRow(int row) {
    return quote(draft.rows.get(row));
  }
}
