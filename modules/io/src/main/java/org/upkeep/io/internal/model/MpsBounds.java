package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

/** Reads the lines of BOUNDS into a draft, and gives the columns their default bounds. */
final class MpsBounds {
  private static final String SHAPE = "a bound's type, a set name, a column and a value";

  private final Lines lines;
  private final MpsFields fields;
  private final Draft draft;
  private final Warnings warnings;
  private final MpsSet set;
  private int lastColumn = -1;

  MpsBounds(Lines lines, MpsFields fields, Draft draft, Warnings warnings) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    this.warnings = warnings;
    this.set = new MpsSet(MpsSection.BOUNDS, fields, warnings);
  }

  void bound() {
    fields.dropComment(4, draft.columns);
    fields.dropComment(3, draft.columns);
    String type = fields.keyword(0);
    boolean valued = takesValue(type);
    int field = columnField(valued);
    if (!set.includesLine(field == 2, 1)) {
      return;
    }
    int column = column(field);
    double value = valued || field + 1 < fields.count() ? fields.number(field + 1) : 0;
    switch (type) {
      case "LO", "LI" -> draft.setLower(column, value);
      case "UP", "UI" -> draft.setUpper(column, value);
      case "MI" -> draft.setLower(column, Double.NEGATIVE_INFINITY);
      case "PL" -> draft.setUpper(column, Double.POSITIVE_INFINITY);
      case "FX" -> setBoth(column, value, value);
      case "SC", "SI" -> setSemi(column, valued ? value : Double.POSITIVE_INFINITY);
      case "BV" -> setBoth(column, 0, 1);
      default -> setBoth(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    if (type.equals("LI") || type.equals("UI") || type.equals("BV") || type.equals("SI")) {
      draft.integer.set(column);
    }
  }

  /** Applies the two defaults on which readers differ. */
  void finish() {
    for (int j = 0; j < draft.columns.size(); j++) {
      int column = j;
      if (draft.hasLoneNegativeUpper(j)) {
        draft.lower[j] = Double.NEGATIVE_INFINITY;
        warnings.add(
            Warnings.Kind.NEGATIVE_UPPER,
            draft.line[j],
            () ->
                draft.quoted(column)
                    + " has a negative upper bound and no lower bound, so its lower bound is"
                    + " -infinity; some readers keep 0");
      } else if (draft.integer.get(j) && !draft.lowerGiven.get(j) && !draft.upperGiven.get(j)) {
        draft.upper[j] = 1;
        warnings.add(
            Warnings.Kind.MARKER_DEFAULT,
            draft.line[j],
            () ->
                "integer column "
                    + draft.quoted(column)
                    + " has no bounds, so it is 0 or 1; some readers give it no upper bound");
      }
    }
  }

  /**
   * Bounds mostly come in the columns' order, and trying the next one first spares a cache miss.
   */
  private int column(int field) {
    boolean next =
        lastColumn + 1 < draft.columns.size() && fields.is(field, draft.columns, lastColumn + 1);
    lastColumn = next ? lastColumn + 1 : fields.known(field, draft.columns, "column");
    return lastColumn;
  }

  private boolean takesValue(String type) {
    return switch (type) {
      case "LO", "UP", "FX", "LI", "UI" -> true;
      case "FR", "MI", "PL", "BV" -> false;
      case "SC", "SI" -> fields.count() == 4 || (fields.count() == 3 && fields.isNumber(2));
      default ->
          throw lines.error(
              "unknown bound type %s; use LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI"
                  .formatted(quote(fields.text(0))));
    };
  }

  /** The set name may be missing, and a type that needs no value may still be given one. */
  private int columnField(boolean valued) {
    int count = fields.count();
    if (count == 4) {
      return 2;
    }
    if (count == 2 && !valued) {
      return 1;
    }
    if (count != 3) {
      throw fields.expected(SHAPE);
    }
    boolean endsInColumn = fields.find(2, draft.columns) != NameTable.ABSENT;
    if (!valued) {
      return fields.isNumber(2) && (!endsInColumn || fields.skipsFirstName(1)) ? 1 : 2;
    }
    if (endsInColumn && fields.find(1, draft.columns) == NameTable.ABSENT) {
      throw fields.expected(SHAPE);
    }
    return 1;
  }

  private void setSemi(int column, double upper) {
    if (upper == 0) {
      warnings.add(
          Warnings.Kind.SEMI_ZERO,
          () ->
              draft.quoted(column)
                  + " has the upper bound 0; if that means none, as in lp_solve, write 1e30");
    }
    draft.setUpper(column, upper);
    draft.constructs.semi.set(column);
  }

  private void setBoth(int column, double lower, double upper) {
    draft.setLower(column, lower);
    draft.setUpper(column, upper);
  }
}
