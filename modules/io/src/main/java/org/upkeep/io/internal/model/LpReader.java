package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.nio.file.Path;
import java.util.BitSet;
import org.upkeep.Sense;
import org.upkeep.io.ModelFiles;
import org.upkeep.io.internal.model.LpTokens.Kind;

/** Reads a file in CPLEX's LP format, in time and memory linear in its size. */
public final class LpReader {
  private final Lines lines;
  private final Warnings warnings;
  private final Draft draft;
  private final LpTokens tokens;
  private final LpRows rows;
  private final BitSet binary = new BitSet();

  private LpReader(Lines lines) {
    this.lines = lines;
    this.warnings = new Warnings(lines);
    this.draft = new Draft(lines, warnings);
    this.tokens = new LpTokens(lines, draft.columns);
    this.rows = new LpRows(lines, tokens, draft, warnings);
  }

  public static ModelFiles.Contents read(Path file) {
    try (Lines lines = Lines.open(file)) {
      return new LpReader(lines).read();
    }
  }

  private ModelFiles.Contents read() {
    tokens.next();
    objective();
    while (tokens.is(Kind.HEADING) && tokens.section() != LpSection.END) {
      LpSection section = tokens.section();
      long heading = lines.number();
      if (section == LpSection.MINIMIZE || section == LpSection.MAXIMIZE) {
        throw lines.error("a second objective; a model has one");
      }
      for (tokens.next(); !tokens.endsSection(); ) {
        statement(section, heading);
      }
    }
    if (tokens.is(Kind.END_OF_FILE)) {
      throw tokens.cutShort();
    }
    tokens.next();
    if (!tokens.is(Kind.END_OF_FILE)) {
      throw lines.error(quote(tokens.text()) + " comes after End, which must end the model");
    }
    finishBounds();
    return new ModelFiles.Contents(draft.build(), warnings.list());
  }

  private void objective() {
    boolean headed = tokens.is(Kind.HEADING);
    if (headed && tokens.section() == LpSection.MAXIMIZE) {
      draft.sense = Sense.MAXIMIZE;
    } else if (!headed || tokens.section() != LpSection.MINIMIZE) {
      throw tokens.expected("Minimize or Maximize, to start a file in CPLEX's LP format");
    }
    tokens.next();
    rows.objective();
  }

  private void statement(LpSection section, long heading) {
    switch (section) {
      case CONSTRAINTS, LAZY_CONSTRAINTS -> rows.row();
      case USER_CUTS -> {
        warnings.add(Warnings.Kind.USER_CUTS, () -> "a user cut is read as an ordinary row");
        rows.row();
      }
      case BOUNDS -> bound();
      case GENERAL, BINARY -> {
        int column = variable();
        draft.integer.set(column);
        if (section == LpSection.BINARY) {
          binary.set(column);
        }
        tokens.next();
      }
      case SEMI_CONTINUOUS -> {
        draft.constructs.semi.set(variable());
        tokens.next();
      }
      case SOS -> sets();
      case PIECEWISE_OBJECTIVE ->
          throw Refusals.of(lines.place(heading), "piecewise-linear objectives");
      default -> {
        // Gurobi may write its indicators here too.
        if (!tokens.lineHas("->")) {
          throw Refusals.of(lines.place(heading), "general constraints");
        }
        rows.row();
      }
    }
  }

  /** Reads a section of {@code name: S1:: x:1 y:2}, in which a set may lack its name. */
  private void sets() {
    DraftConstructs.OpenSet set = null;
    while (!tokens.endsSection()) {
      String label = null;
      if (tokens.is(Kind.LABEL)) {
        label = tokens.text();
        int column = tokens.find(draft.columns);
        tokens.next();
        if (set != null && !tokens.is(Kind.SET_TYPE)) {
          draft.constructs.member(
              set,
              column == NameTable.ABSENT ? unused(label) : column,
              rows.signedNumber("a weight"));
          tokens.next();
          continue;
        }
      }
      if (!tokens.is(Kind.SET_TYPE) || !tokens.text().matches("[Ss][12]")) {
        throw tokens.expected(
            set == null ? "S1:: or S2::" : "a variable and its weight, as in x:1");
      }
      set = draft.constructs.openSet(label, tokens.text().charAt(1) - '0');
      tokens.next();
    }
  }

  private int unused(String name) {
    warnUnused(name);
    int column = draft.columns.add(name);
    draft.openColumn(column);
    return column;
  }

  private void warnUnused(String name) {
    warnings.add(
        Warnings.Kind.UNUSED_VARIABLE,
        () -> quote(name) + " is in no row and not in the objective; is it misspelt?");
  }

  /** Reads {@code x free}, {@code x <= 4}, {@code 1 <= x} or {@code 1 <= x <= 4}. */
  private void bound() {
    int column;
    if (tokens.is(Kind.NAME)) {
      column = variable();
      tokens.next();
      if (tokens.is(Kind.NAME) && tokens.text().equalsIgnoreCase("free")) {
        draft.setLower(column, Double.NEGATIVE_INFINITY);
        draft.setUpper(column, Double.POSITIVE_INFINITY);
        tokens.next();
        return;
      }
    } else {
      double value = rows.signedNumber("a bound, such as 0 <= x <= 4");
      tokens.next();
      Kind mirrored = LpRows.mirror(rows.relation());
      column = variable();
      bound(column, mirrored, value);
      tokens.next();
      if (!tokens.isRelation()) {
        return;
      }
      rows.requireRange(mirrored);
    }
    Kind relation = rows.relation();
    bound(column, relation, rows.signedNumber("a number, as the bound"));
    tokens.next();
  }

  private void bound(int column, Kind relation, double value) {
    if (relation != Kind.AT_MOST) {
      draft.setLower(column, value);
    }
    if (relation != Kind.AT_LEAST) {
      draft.setUpper(column, value);
    }
  }

  /** Returns the current token's column. A new one here is most likely a slip of the pen. */
  private int variable() {
    if (!tokens.is(Kind.NAME)) {
      throw tokens.expected("a variable");
    }
    if (tokens.find(draft.columns) == NameTable.ABSENT) {
      warnUnused(tokens.text());
    }
    return rows.column();
  }

  private void finishBounds() {
    for (int j = 0; j < draft.columns.size(); j++) {
      int column = j;
      if (draft.hasLoneNegativeUpper(j) && !draft.constructs.semi.get(j)) {
        warnings.add(
            Warnings.Kind.NEGATIVE_UPPER,
            draft.line[j],
            () ->
                draft.quoted(column)
                    + " has a negative upper bound and keeps its lower bound of 0, which makes"
                    + " the model infeasible; write -inf <= before it to free it");
      }
      if (binary.get(j)) {
        if (draft.lower[j] != 0 || (draft.upperGiven.get(j) && draft.upper[j] != 1)) {
          warnings.add(
              Warnings.Kind.BOUNDED_BINARY,
              draft.line[j],
              () ->
                  draft.quoted(column)
                      + " is binary and has other bounds too; both hold, where some readers"
                      + " keep only one");
        }
        draft.lower[j] = Math.max(0, draft.lower[j]);
        draft.upper[j] = Math.min(1, draft.upper[j]);
      }
    }
  }
}
