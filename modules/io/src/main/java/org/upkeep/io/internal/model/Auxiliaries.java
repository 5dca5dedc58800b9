package org.upkeep.io.internal.model;

import java.util.Arrays;
import org.upkeep.linear.LinearModel;

/**
 * The columns and rows that stand in for what other readers get wrong or refuse: a column fixed at
 * 1 for the objective's constant, a second row for the upper side of a range, and an empty row in
 * an LP file that would have none.
 *
 * <p>Reading folds them away. Each is known by its name, and is folded only where that leaves the
 * meaning as it is, so a file that was edited by hand still means what it says.
 */
public final class Auxiliaries {
  public static final String PREFIX = "upkeep.";
  public static final String CONSTANT = PREFIX + "constant";
  static final String FILLER = PREFIX + "filler";

  private static final String UPPER = PREFIX + "upper(";

  private Auxiliaries() {}

  /** Returns whether a file needs the column that is fixed at 1. No file may lack a column. */
  public static boolean needsConstant(LinearModel model) {
    return model.constant() != 0 || model.columnCount() == 0;
  }

  /** Returns the name of the row that follows a range's lower side. They are numbered from 1. */
  public static String upperSide(int number) {
    return UPPER + number + ")";
  }

  /** Folds them into the draft, and returns how many of its columns remain. */
  static int fold(Draft draft, SparseMatrix rows) {
    for (int number = 1, row; (row = draft.rows.find(upperSide(number))) > 0; number++) {
      foldUpperSide(draft, rows, row);
    }
    int filler = draft.rows.find(FILLER);
    if (filler != NameTable.ABSENT && isVacuous(draft, rows, filler)) {
      draft.omittedRows.set(filler);
    }
    int last = draft.columns.size() - 1;
    if (last < 0 || draft.columns.find(CONSTANT) != last || !isConstant(draft, rows, last)) {
      return last + 1;
    }
    draft.constant += draft.cost[last];
    return last;
  }

  private static void foldUpperSide(Draft draft, SparseMatrix rows, int row) {
    boolean twins =
        !draft.omittedRows.get(row - 1)
            && !draft.omittedRows.get(row)
            && draft.rowUpper[row - 1] == Double.POSITIVE_INFINITY
            && draft.rowLower[row] == Double.NEGATIVE_INFINITY
            && draft.constructs.haveSameCondition(row - 1, row)
            && rows.sameVectors(row - 1, row);
    if (twins) {
      draft.rowUpper[row - 1] = draft.rowUpper[row];
      draft.omittedRows.set(row);
    }
  }

  private static boolean isVacuous(Draft draft, SparseMatrix rows, int row) {
    return draft.rowLower[row] <= 0
        && draft.rowUpper[row] >= 0
        && rows.start[row] == rows.start[row + 1];
  }

  private static boolean isConstant(Draft draft, SparseMatrix rows, int column) {
    return draft.lower[column] == 1
        && draft.upper[column] == 1
        && !draft.constructs.mentions(column)
        && Arrays.stream(rows.index).noneMatch(each -> each == column);
  }
}
