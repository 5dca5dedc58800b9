package org.upkeep.linear;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.upkeep.Options;
import org.upkeep.Problem;
import org.upkeep.Sense;
import org.upkeep.Size;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.internal.model.LinearProblem;
import org.upkeep.internal.rewrite.Rewriter;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.support.Deadline;

/**
 * An immutable linear or mixed-integer program. Columns and rows are numbered from 0. The matrix is
 * stored by rows, with no zero and no repeated entry:
 *
 * <pre>{@code
 * for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
 *   activity += model.coefficient(k) * x[model.column(k)];
 * }
 * }</pre>
 */
public final class LinearModel implements Form<Point> {
  private final String name;
  private final Scope scope;
  private final Columns columns;
  private final Rows rows;
  private final Constructs constructs;
  private final Map<String, String> templates;
  private final Sense sense;
  private final double constant;

  LinearModel(
      String name,
      Scope scope,
      Columns columns,
      Rows rows,
      Constructs constructs,
      Map<String, String> templates,
      Sense sense,
      double constant) {
    this.name = name;
    this.scope = scope;
    this.columns = columns;
    this.rows = rows;
    this.constructs = constructs;
    this.templates = templates;
    this.sense = sense;
    this.constant = constant;
  }

  /** Starts an empty model. */
  public static ModelBuilder builder(String name) {
    var columns = new Columns(new Names(), new BitSet());
    var rows = new Rows(new Names());
    return new ModelBuilder(
        name, new Scope(null, 0, 0), columns, rows, new Constructs(), Map.of(), Sense.MINIMIZE, 0);
  }

  /** Starts from a copy of this model, in which this model's variables and rows stay valid. */
  public ModelBuilder toBuilder() {
    var extension = new Scope(scope, columnCount(), rowCount());
    return new ModelBuilder(
        name,
        extension,
        columns.copy(),
        rows.copy(),
        constructs.copy(),
        templates,
        sense,
        constant);
  }

  /** Returns the LP relaxation: this model with every variable continuous, and no constructs. */
  public LinearModel relaxed() {
    return new LinearModel(
        name, scope, columns.continuous(), rows, constructs.withNone(), templates, sense, constant);
  }

  /** Returns this model with its rows, bounds and integers alone, which is a relaxation. */
  public LinearModel withoutConstructs() {
    return new LinearModel(
        name, scope, columns, rows, constructs.withNone(), templates, sense, constant);
  }

  /**
   * Returns the same model in plain rows, for a tool that knows no constructs. It starts with this
   * model's columns and rows.
   *
   * @throws org.upkeep.InvalidInputException if that needs a bound that the model does not imply
   */
  public LinearModel portable() {
    return Rewriter.rewrite(this, construct -> false, Deadline.start(Options.defaults())).model();
  }

  /** Returns the SOS sets, indicator rows and semi-continuous variables, which are in no row. */
  public List<Construct> constructs() {
    return Collections.unmodifiableList(constructs.list);
  }

  /** Returns how the constructs are to reach a solver. */
  public Rewriting rewriting() {
    return constructs.rewriting;
  }

  /** Returns whether a column was added by a function or a rewriting, for its own use. */
  public boolean isAuxiliary(int column) {
    return constructs.auxiliary.get(column);
  }

  /** Returns this model as a problem of its own, whose plan is a point. */
  public Problem<Point> asProblem() {
    return LinearProblem.of(this);
  }

  /** Returns the model's name. */
  public String name() {
    return name;
  }

  /** Returns whether the objective is minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** Returns the objective's constant. */
  public double constant() {
    return constant;
  }

  /** Returns the number of variables. */
  public int columnCount() {
    return columns.size();
  }

  /** Returns the number of integer variables. */
  public int integerCount() {
    return columns.integer.cardinality();
  }

  /** Returns the number of rows, not counting the objective. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns the number of entries in the matrix. */
  public int nonzeroCount() {
    return rows.start[rows.size()];
  }

  /** Returns a column as a variable. */
  public Variable variable(int column) {
    return new Variable(scope, Objects.checkIndex(column, columnCount()));
  }

  /** Finds a variable by name: {@code variable("buy", 3)} or {@code variable("buy(3)")}. */
  public Variable variable(String name, int... indices) {
    return new Variable(scope, columns.names.find("variable", name, indices));
  }

  /** Finds a row by name. */
  public Row row(String name, int... indices) {
    return new Row(scope, rows.names.find("row", name, indices));
  }

  /** Returns a column's name, such as {@code buy(3)}. Names need not be unique. */
  public String columnName(int column) {
    return columns.names.get(column);
  }

  /** Returns what a column means, if {@link ModelBuilder#describe} said, or else its name. */
  public String describeColumn(int column) {
    return columns.names.describe(column, templates);
  }

  /** Returns a column's lower bound, which may be minus infinity. */
  public double lower(int column) {
    return columns.lower[column];
  }

  /** Returns a column's upper bound, which may be infinity. */
  public double upper(int column) {
    return columns.upper[column];
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return columns.cost[column];
  }

  /** Returns whether a column must be a whole number. */
  public boolean isInteger(int column) {
    return columns.integer.get(column);
  }

  /** Returns a row's name, such as {@code budget(3)}. Names need not be unique. */
  public String rowName(int row) {
    return rows.names.get(row);
  }

  /** Returns what a row means, if {@link ModelBuilder#describe} said, or else its name. */
  public String describeRow(int row) {
    return rows.names.describe(row, templates);
  }

  /** Returns a row's lower side, which may be minus infinity. */
  public double rowLower(int row) {
    return rows.lower[row];
  }

  /** Returns a row's upper side, which may be infinity. */
  public double rowUpper(int row) {
    return rows.upper[row];
  }

  /** Returns a row's first entry. */
  public int rowStart(int row) {
    return rows.start[row];
  }

  /** Returns one past a row's last entry. */
  public int rowEnd(int row) {
    return rows.start[row + 1];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return rows.column[entry];
  }

  /** Returns an entry's value. */
  public double coefficient(int entry) {
    return rows.coefficient[entry];
  }

  @Override
  public Optional<Size> size() {
    return Optional.of(new Size(rowCount(), columnCount(), nonzeroCount(), integerCount()));
  }

  @Override
  public List<String> check(Answer.Found<Point> answer, Options options) {
    return LinearCheck.faults(this, answer, options);
  }

  Scope scope() {
    return scope;
  }

  @Override
  public String toString() {
    return name + " (" + size().orElseThrow() + ")";
  }
}
