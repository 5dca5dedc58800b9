package org.upkeep.io.internal.model;

import static org.upkeep.io.internal.model.NumberReader.INFINITE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;

/** A model on its way to a file: its names, and its bounds as both formats need them. */
public final class Export {
  /** How far a bound may miss a whole number, through rounding, and still count as that number. */
  private static final double ROUNDING = 1e-9;

  final LinearModel model;
  final PortableNames columns;
  final PortableNames rows;
  final String name;
  final String objectiveName;

  private final List<String> notes = new ArrayList<>();
  private boolean hasVastBound;

  /** Prepares a model, or refuses one with a number that a file would turn into infinity. */
  public Export(LinearModel model) {
    this.model = model;
    requireWritable();
    columns = PortableNames.ofColumns(model);
    rows = PortableNames.ofRows(model);
    name = model.name().isEmpty() ? "model" : PortableNames.mend(model.name(), "m_");
    objectiveName = rows.another("obj");
    columns.changes("column").ifPresent(notes::add);
    rows.changes("row").ifPresent(notes::add);
    if (hasVastBound) {
      notes.add("bounds of 1e20 or more in size are written as infinite");
    }
  }

  /** Prepares a model for GLPK and CBC, which refuse crossed bounds but take them as a row. */
  public static Export portable(LinearModel model) {
    var plain = new Export(model);
    int[] crossed =
        IntStream.range(0, model.columnCount())
            .filter(j -> plain.lower(j) > plain.upper(j))
            .toArray();
    if (crossed.length == 0) {
      return plain;
    }
    ModelBuilder uncrossed = model.toBuilder();
    for (int j : crossed) {
      uncrossed.bound(model.variable(j), plain.lower(j), Double.POSITIVE_INFINITY);
      uncrossed.require("upper_" + plain.columns.get(j), model.variable(j).atMost(plain.upper(j)));
    }
    var export = new Export(uncrossed.build());
    export.note(
        "upper bounds below their lower bounds are written as rows; the model is infeasible");
    return export;
  }

  /** Returns how the file differs from the model. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String text) {
    notes.add(text);
  }

  boolean hasConstantColumn() {
    return StandIns.needsConstant(model);
  }

  double lower(int column) {
    double lower = widened(model.lower(column));
    return model.isInteger(column) ? Math.ceil(lower - ROUNDING) : lower;
  }

  double upper(int column) {
    double upper = widened(model.upper(column));
    return model.isInteger(column) ? Math.floor(upper + ROUNDING) : upper;
  }

  double rowLower(int row) {
    return widened(model.rowLower(row));
  }

  double rowUpper(int row) {
    return widened(model.rowUpper(row));
  }

  /** Returns whether a row has two sides, which are finite and differ. */
  boolean isRange(int row) {
    return Double.isFinite(rowLower(row))
        && Double.isFinite(rowUpper(row))
        && rowLower(row) != rowUpper(row);
  }

  private static double widened(double bound) {
    return Math.abs(bound) < INFINITE ? bound : Math.copySign(Double.POSITIVE_INFINITY, bound);
  }

  private void requireWritable() {
    if (Math.abs(model.constant()) >= INFINITE) {
      throw tooLarge("the objective");
    }
    for (int j = 0; j < model.columnCount(); j++) {
      if (Math.abs(model.cost(j)) >= INFINITE || !fits(model.lower(j), model.upper(j))) {
        throw tooLarge("column " + model.columnName(j));
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      boolean fits = fits(model.rowLower(i), model.rowUpper(i));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        fits &= Math.abs(model.coefficient(k)) < INFINITE;
      }
      if (!fits) {
        throw tooLarge("row " + model.rowName(i));
      }
    }
  }

  private boolean fits(double lower, double upper) {
    hasVastBound |= widened(lower) != lower || widened(upper) != upper;
    return lower < INFINITE && upper > -INFINITE;
  }

  private static InvalidInputException tooLarge(String where) {
    return new InvalidInputException(
        where + " holds a number of 1e20 or more, which model files read as infinite; rescale it");
  }
}
