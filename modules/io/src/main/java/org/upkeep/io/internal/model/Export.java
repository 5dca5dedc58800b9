package org.upkeep.io.internal.model;

import static org.upkeep.io.internal.model.NumberReader.INFINITE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.internal.rewrite.Rewriter;
import org.upkeep.internal.rewrite.Rewritten;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Rewriting;
import org.upkeep.support.Deadline;

/** A model on its way to a file: its names, and its bounds as both formats need them. */
public final class Export {
  /** How far a bound may miss a whole number, through rounding, and still count as that number. */
  private static final double ROUNDING = 1e-9;

  /** The model, with a further row for each indicator. */
  final LinearModel model;

  final List<Construct.Sos> sets;
  final PortableNames columns;
  final PortableNames rows;
  final String name;
  final String objectiveName;

  private final List<String> notes = new ArrayList<>();
  private final List<Construct.Indicator> indicators;
  private final Map<Integer, Construct.SemiContinuous> semis = new HashMap<>();
  private boolean hasVastBound;

  /** Prepares a model, or refuses one with a number that a file would turn into infinity. */
  private Export(LinearModel source) {
    // An empty set says nothing, and SCIP cannot read one.
    this.sets =
        constructs(source, Construct.Sos.class).stream()
            .filter(set -> !set.members().isEmpty())
            .toList();
    this.indicators = constructs(source, Construct.Indicator.class);
    this.model = indicators.isEmpty() ? source : withRowsFor(indicators, source);
    constructs(source, Construct.SemiContinuous.class)
        .forEach(semi -> semis.merge(semi.column(), semi, Export::both));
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

  private static <C> List<C> constructs(LinearModel model, Class<C> type) {
    return model.constructs().stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static LinearModel withRowsFor(List<Construct.Indicator> indicators, LinearModel model) {
    ModelBuilder extended = model.toBuilder();
    for (Construct.Indicator each : indicators) {
      int[] columns = each.terms().stream().mapToInt(Construct.Term::column).toArray();
      double[] values = each.terms().stream().mapToDouble(Construct.Term::value).toArray();
      extended.require(each.name(), each.lower(), each.upper(), columns, values, 0, columns.length);
    }
    return extended.build();
  }

  private static Construct.SemiContinuous both(
      Construct.SemiContinuous a, Construct.SemiContinuous b) {
    return new Construct.SemiContinuous(
        a.name(), a.column(), Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
  }

  /** Returns a model with its constructs rewritten as rows over binaries, after its own columns. */
  static Rewritten plain(LinearModel model) {
    return Rewriter.rewrite(model, construct -> false, Deadline.start(Options.defaults()));
  }

  /**
   * Prepares a model in the form that its {@link LinearModel#rewriting} asks for.
   *
   * @param portable whether it is for GLPK and CBC, which have no constructs, and refuse crossed
   *     bounds
   */
  public static Export of(LinearModel model, boolean portable) {
    if (!portable && model.rewriting() == Rewriting.NATIVE) {
      return new Export(model);
    }
    Rewritten rewritten = plain(model);
    Export export = portable ? uncrossed(rewritten.model()) : new Export(rewritten.model());
    if (!model.constructs().isEmpty()) {
      export.note(rewritten.note());
    }
    return export;
  }

  private static Export uncrossed(LinearModel model) {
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
    return Auxiliaries.needsConstant(model);
  }

  /** Returns the indicator that a row stands for, if it does. */
  Construct.@Nullable Indicator indicator(int row) {
    int position = row - (model.rowCount() - indicators.size());
    return position < 0 ? null : indicators.get(position);
  }

  /** Returns whether a column may be 0 as well as within {@link #lower} and {@link #upper}. */
  boolean isSemi(int column) {
    return range(column) != null && model.lower(column) <= 0 && model.upper(column) >= 0;
  }

  private Construct.@Nullable SemiContinuous range(int column) {
    return semis.isEmpty() ? null : semis.get(column);
  }

  double lower(int column) {
    var range = range(column);
    double lower =
        widened(range == null ? model.lower(column) : Math.max(range.lower(), model.lower(column)));
    return model.isInteger(column) ? Math.ceil(lower - ROUNDING) : lower;
  }

  double upper(int column) {
    var range = range(column);
    double upper =
        widened(range == null ? model.upper(column) : Math.min(range.upper(), model.upper(column)));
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
