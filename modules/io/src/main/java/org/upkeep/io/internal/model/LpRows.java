package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Optional;
import org.upkeep.io.internal.model.LpTokens.Kind;

/** Reads the objective and the rows of an LP file into a draft. */
final class LpRows {
  private static final int OBJECTIVE = -1;

  private final Lines lines;
  private final LpTokens tokens;
  private final Draft draft;
  private final Warnings warnings;

  /** The sum of the bare numbers, and the count of the variables, in the terms last read. */
  private double constant;

  private int variables;

  LpRows(Lines lines, LpTokens tokens, Draft draft, Warnings warnings) {
    this.lines = lines;
    this.tokens = tokens;
    this.draft = draft;
    this.warnings = warnings;
  }

  void objective() {
    if (tokens.is(Kind.LABEL)) {
      tokens.next();
    }
    terms(OBJECTIVE);
    if (!tokens.endsSection()) {
      throw tokens.expected("+, - or Subject To");
    }
    draft.constant = finite(constant);
  }

  /**
   * Reads {@code name: x + y <= 9}, {@code 4 <= x + y} or {@code 4 <= x + y <= 9}, any of which may
   * have a condition such as {@code b = 1 ->} after its name.
   */
  void row() {
    int row = openRow();
    comparison(row);
    if (tokens.is(Kind.ARROW)) {
      int binary =
          variables == 1 && constant == 0 ? draft.takeBackUnitEntry(row) : NameTable.ABSENT;
      if (binary == NameTable.ABSENT || draft.rowLower[row] != draft.rowUpper[row]) {
        throw lines.error(
            "an indicator starts with a binary variable and its value, as in b = 1 ->");
      }
      draft.constructs.indicator(row, binary, draft.rowLower[row]);
      draft.rowLower[row] = Double.NEGATIVE_INFINITY;
      draft.rowUpper[row] = Double.POSITIVE_INFINITY;
      tokens.next();
      comparison(row);
    }
  }

  private void comparison(int row) {
    terms(row);
    Kind relation = relation();
    if (variables == 0) {
      double left = constant;
      terms(row);
      if (variables == 0 && !tokens.isRelation()) {
        side(row, relation, constant - finite(left));
        return;
      }
      side(row, mirror(relation), left - finite(constant));
      if (!tokens.isRelation()) {
        return;
      }
      requireRange(mirror(relation));
      relation = relation();
    }
    double offset = finite(constant);
    side(row, relation, signedNumber("a number on the right (variables go on the left)") - offset);
    tokens.next();
    if (!tokens.startsLine() && !tokens.is(Kind.LABEL) && !tokens.is(Kind.ARROW)) {
      if (tokens.lineHas("<-")) {
        throw tokens.unsupported("equivalences and reversed indicators (<->, <-)");
      }
      throw tokens.expected("the row to end after its number (variables go on the left)");
    }
  }

  /** Reads a relation, and moves past it. */
  Kind relation() {
    if (!tokens.isRelation()) {
      throw tokens.expected("+, -, <=, >= or =");
    }
    Kind relation = tokens.kind();
    tokens.next();
    return relation;
  }

  /** Reads signs and a number, and stays on the number. */
  double signedNumber(String expectation) {
    int sign = tokens.sign();
    if (!tokens.is(Kind.NUMBER)) {
      throw tokens.expected(expectation);
    }
    return sign * tokens.value() + 0.0;
  }

  /** Requires the current relation to give the other side from the one already read. */
  void requireRange(Kind first) {
    if (first == Kind.EQUAL || tokens.kind() != mirror(first)) {
      throw lines.error("the two relations of a range must both be <=, or both >=");
    }
  }

  static Kind mirror(Kind relation) {
    return switch (relation) {
      case AT_MOST -> Kind.AT_LEAST;
      case AT_LEAST -> Kind.AT_MOST;
      default -> relation;
    };
  }

  /** Returns the column that the current token names, adding it if it is new. */
  int column() {
    int column = tokens.find(draft.columns);
    if (column == NameTable.ABSENT) {
      if (!tokens.isPlain()) {
        vet(tokens.text());
      }
      column = tokens.add(draft.columns);
      draft.openColumn(column);
    }
    return column;
  }

  private void vet(String name) {
    Optional<String> fault = Confusables.slip(name);
    if (fault.isPresent()) {
      throw lines.error(fault.get());
    }
    if (Confusables.isArithmetic(name)) {
      warnings.add(
          Warnings.Kind.ARITHMETIC_NAME,
          () ->
              quote(name)
                  + " is read as one variable's name; if it is meant as arithmetic, write it as a sum like 0.5 x - 2 y");
    }
  }

  private int openRow() {
    boolean named = tokens.is(Kind.LABEL);
    int row = named ? tokens.add(draft.rows) : draft.rows.addUnnamed();
    if (row == NameTable.ABSENT) {
      throw lines.error("row " + quote(tokens.text()) + " is declared twice; rename one");
    }
    draft.openRow(row);
    if (named) {
      tokens.next();
    } else if (tokens.isRelation()) {
      warnings.add(
          Warnings.Kind.EMPTY_ROW,
          () -> "this is read as a row with no variables, and not as part of the row before");
    }
    return row;
  }

  /** Reads a sum, which may be empty, up to the first token that cannot continue it. */
  private void terms(int row) {
    constant = 0;
    variables = 0;
    if (tokens.isSign() || tokens.is(Kind.NUMBER) || tokens.is(Kind.NAME)) {
      boolean open;
      do {
        open = term(row);
      } while (open && tokens.isSign());
    } else if (draft.rows.size() > 0 && !tokens.isRelation()) {
      throw tokens.expected("a number or a variable");
    }
  }

  /** Returns false after the number that ends a row with no variables, such as 0 >= -1. */
  private boolean term(int row) {
    boolean onRight = tokens.followsRelation();
    double coefficient = tokens.sign();
    if (tokens.is(Kind.NUMBER)) {
      coefficient *= tokens.value();
      boolean endsRow = onRight && tokens.endsLine();
      tokens.next();
      if (tokens.is(Kind.TIMES)) {
        tokens.next();
      } else if (endsRow || !tokens.is(Kind.NAME)) {
        constant = constant == 0 ? coefficient : finite(constant + coefficient);
        return !endsRow;
      }
    }
    if (!tokens.is(Kind.NAME)) {
      throw tokens.expected("a number or a variable");
    }
    add(row, column(), finite(coefficient));
    tokens.next();
    if (tokens.is(Kind.TIMES)) {
      throw tokens.unsupported("quadratic terms (*)");
    }
    return true;
  }

  private void add(int row, int column, double coefficient) {
    variables++;
    if (row == OBJECTIVE) {
      draft.cost[column] += coefficient;
    } else if (coefficient != 0) {
      draft.entry(row, column, coefficient);
    }
  }

  private void side(int row, Kind relation, double value) {
    if (relation != Kind.AT_MOST) {
      draft.rowLower[row] = value;
    }
    if (relation != Kind.AT_LEAST) {
      draft.rowUpper[row] = value;
    }
    if (draft.rowLower[row] == Double.POSITIVE_INFINITY
        || draft.rowUpper[row] == Double.NEGATIVE_INFINITY) {
      throw lines.error("no point can reach this row's infinite side (1e20 or more)");
    }
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw lines.error("a term is infinite (1e20 or more, or the word inf); rescale or rename it");
    }
    return value;
  }
}
