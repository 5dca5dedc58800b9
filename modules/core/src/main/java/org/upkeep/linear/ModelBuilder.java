package org.upkeep.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;

/**
 * Builds one {@link LinearModel}.
 *
 * <pre>{@code
 * var model = LinearModel.builder("orders");
 * var buy = model.integers("buy", parts).between(0, peak);
 * var order = model.binaries("order", parts);
 * model.require("ordered", parts, part -> buy.at(part).atMost(order.at(part).times(peak)));
 * }</pre>
 *
 * <p>Variables go by the problem's own keys ({@link KeyedVariables}), or by whole numbers from 0
 * ({@link Variables}), which is the fastest. They are non-negative until given other bounds. A NaN,
 * or an infinite coefficient, is refused where it enters. A lower bound above its upper bound is
 * allowed, and makes the model infeasible. A builder is for one thread, and is finished once it has
 * built.
 */
public final class ModelBuilder {
  private static final int[] NO_INDEX = {};

  private final String name;
  private final Scope scope;
  private final Columns columns;
  private final Rows rows;
  private final Constructs constructs;
  private final Map<String, String> templates;
  private final Expression.TermSink intoRow;
  private Sense sense;
  private double constant;
  private boolean built;

  ModelBuilder(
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
    this.templates = new HashMap<>(templates);
    this.sense = sense;
    this.constant = constant;
    this.intoRow = (owner, column, value) -> rows.term(scope.column(owner, column), value);
  }

  /** Adds an array of continuous variables, with one size for each dimension. */
  public Variables reals(String name, int... shape) {
    return array(name, shape, Double.POSITIVE_INFINITY, false);
  }

  /** Adds an array of integer variables, with one size for each dimension. */
  public Variables integers(String name, int... shape) {
    return array(name, shape, Double.POSITIVE_INFINITY, true);
  }

  /** Adds an array of zero-one variables, with one size for each dimension. */
  public Variables binaries(String name, int... shape) {
    return array(name, shape, 1, true);
  }

  /** Adds a continuous variable for each key. */
  public <K> KeyedVariables<K> reals(String name, Collection<K> keys) {
    return keyed(name, keys, Double.POSITIVE_INFINITY, false);
  }

  /** Adds an integer variable for each key. */
  public <K> KeyedVariables<K> integers(String name, Collection<K> keys) {
    return keyed(name, keys, Double.POSITIVE_INFINITY, true);
  }

  /** Adds a zero-one variable for each key. */
  public <K> KeyedVariables<K> binaries(String name, Collection<K> keys) {
    return keyed(name, keys, 1, true);
  }

  /** Adds one continuous variable. Any indices become part of its name, as in a sparse array. */
  public Variable real(String name, double lower, double upper, int... indices) {
    return single(name, indices, lower, upper, false);
  }

  /** Adds one integer variable. Any indices become part of its name, as in a sparse array. */
  public Variable integer(String name, double lower, double upper, int... indices) {
    return single(name, indices, lower, upper, true);
  }

  /** Adds one zero-one variable. Any indices become part of its name, as in a sparse array. */
  public Variable binary(String name, int... indices) {
    return single(name, indices, 0, 1, true);
  }

  /** Finds a variable that is already in the model: {@code variable("buy", 3)}. */
  public Variable variable(String name, int... indices) {
    return new Variable(scope, columns.names.find("variable", name, indices));
  }

  /** Replaces a variable's bounds. */
  public void bound(Variable variable, double lower, double upper) {
    requireOpen();
    int column = column(variable);
    if (!isRange(lower, upper)) {
      throw badRange(columns.names.get(column), lower, upper);
    }
    columns.lower[column] = lower;
    columns.upper[column] = upper;
  }

  /** Adds a row. */
  public Row require(String name, Constraint constraint) {
    return require(name, NO_INDEX, constraint);
  }

  /** Adds a row for each key, and returns the rows by key, for their duals. */
  public <K> Map<K, Row> require(
      String name, Collection<K> keys, Function<? super K, Constraint> constraint) {
    var index = new KeyIndex<>(name, keys);
    var added = new ArrayList<Row>(keys.size());
    for (K key : index.keys()) {
      added.add(require(name, NO_INDEX, constraint.apply(key)));
      rows.names.keyLast(key);
    }
    return index.asMap(added::get);
  }

  /** Adds the row {@code name(i)}. */
  public Row require(String name, int i, Constraint constraint) {
    return require(name, new int[] {i}, constraint);
  }

  /** Adds the row {@code name(i,j)}. */
  public Row require(String name, int i, int j, Constraint constraint) {
    return require(name, new int[] {i, j}, constraint);
  }

  /** Adds a row with any number of indices. */
  public Row require(String name, int[] indices, Constraint constraint) {
    requireOpen();
    rows.discard();
    double offset = constraint.expression().expand(intoRow);
    if (!Double.isFinite(offset)) {
      throw new InvalidInputException(name + " has the constant " + offset + "; it must be finite");
    }
    return close(name, indices, constraint.lower() - offset, constraint.upper() - offset);
  }

  /**
   * Adds a row whose terms are entries {@code from} (included) to {@code to} of two parallel
   * arrays, for a matrix that is already laid out by rows.
   */
  public Row require(
      String name, double lower, double upper, int[] column, double[] value, int from, int to) {
    requireOpen();
    rows.discard();
    for (int k = from; k < to; k++) {
      rows.term(Objects.checkIndex(column[k], columns.size()), value[k]);
    }
    return close(name, NO_INDEX, lower, upper);
  }

  /** Adds a row that must hold only while a binary is 1 ({@code when} true) or 0 (false). */
  public void requireIf(String name, Variable binary, boolean when, Constraint constraint) {
    var merged = new LinkedHashMap<Integer, Double>();
    double offset =
        constraint
            .expression()
            .expand(
                (owner, column, a) -> merged.merge(scope.column(owner, column), a, Double::sum));
    var terms =
        merged.entrySet().stream()
            .map(each -> new Construct.Term(each.getKey(), each.getValue()))
            .toList();
    add(
        new Construct.Indicator(
            name,
            column(binary),
            when,
            terms,
            constraint.lower() - offset,
            constraint.upper() - offset));
  }

  /** Lets at most one of the variables be nonzero. */
  public void sos1(String name, List<Variable> members) {
    add(new Construct.Sos(name, 1, inOrder(members)));
  }

  /** Lets at most two of the variables be nonzero, and only if they are neighbours in the list. */
  public void sos2(String name, List<Variable> members) {
    add(new Construct.Sos(name, 2, inOrder(members)));
  }

  /**
   * Lets a variable be 0, or within a range whose top may be infinite. This replaces its bounds.
   */
  public void semiContinuous(Variable variable, double lower, double upper) {
    String label = columns.names.get(column(variable));
    if (!isRange(lower, upper)) {
      throw badRange(label, lower, upper);
    }
    bound(variable, Math.min(0, lower), Math.max(0, upper));
    add(new Construct.SemiContinuous(label, column(variable), lower, upper));
  }

  /** Adds a construct on this model's columns, as when one is read from a file or copied. */
  public void add(Construct construct) {
    requireOpen();
    construct.columns().forEach(column -> Objects.checkIndex(column, columns.size()));
    constructs.list.add(construct);
  }

  /**
   * Adds a variable that equals a piecewise-linear function of an argument, which it keeps between
   * the first breakpoint and the last. The function need not be convex. At a repeated breakpoint it
   * jumps, and may take any value on the way.
   */
  public Variable piecewise(
      String name, Expression argument, double[] breakpoints, double[] values) {
    return Functions.piecewise(this, name, argument, breakpoints, values);
  }

  /** Adds a variable that equals the greatest of some expressions. */
  public Variable max(String name, List<? extends Expression> arguments) {
    return Functions.extreme(this, name, 1, arguments);
  }

  /** Adds a variable that equals the least of some expressions. */
  public Variable min(String name, List<? extends Expression> arguments) {
    return Functions.extreme(this, name, -1, arguments);
  }

  /** Adds a variable that equals an expression's absolute value. */
  public Variable abs(String name, Expression argument) {
    return max(name, List.of(argument, argument.times(-1)));
  }

  /** Marks a variable as a formulation's own device, which results on screen leave out. */
  public void markAuxiliary(Variable variable) {
    requireOpen();
    constructs.auxiliary.set(column(variable));
  }

  /** Chooses how the constructs reach a solver. The default is {@link Rewriting#NATIVE}. */
  public void rewriting(Rewriting rewriting) {
    requireOpen();
    constructs.rewriting = rewriting;
  }

  /** Sets the objective, to be minimised. Without one it is zero. */
  public void minimize(Expression objective) {
    optimize(Sense.MINIMIZE, objective);
  }

  /** Sets the objective, to be maximised. */
  public void maximize(Expression objective) {
    optimize(Sense.MAXIMIZE, objective);
  }

  /** Sets the objective and its sense. */
  public void optimize(Sense sense, Expression objective) {
    requireOpen();
    double[] cost = new double[columns.cost.length];
    double offset =
        objective.expand((owner, column, value) -> cost[scope.column(owner, column)] += value);
    for (int j = 0; j < columns.size(); j++) {
      if (!Double.isFinite(cost[j])) {
        throw notFinite("the objective", j);
      }
    }
    if (!Double.isFinite(offset)) {
      throw new InvalidInputException("the objective's constant is " + offset + ", not finite");
    }
    this.sense = sense;
    this.constant = offset;
    columns.cost = cost;
  }

  /**
   * Says what the rows or variables with this name mean, for messages to people. {@code {0}},
   * {@code {1}} and so on stand for the indices, or for the parts of a key: {@code
   * describe("budget", "budget in period {0}")}.
   */
  public void describe(String name, String template) {
    requireOpen();
    templates.put(name, template);
  }

  /**
   * Returns the model, without copying it. To change it later, see {@link LinearModel#toBuilder}.
   */
  public LinearModel build() {
    requireOpen();
    for (Construct construct : constructs.list) {
      if (construct instanceof Construct.Indicator row && !isBinary(row.binary())) {
        throw new InvalidInputException(
            row.name()
                + " is switched by "
                + columns.names.get(row.binary())
                + ", which is not binary; make it so");
      }
    }
    built = true;
    return new LinearModel(name, scope, columns, rows, constructs, templates, sense, constant);
  }

  Scope scope() {
    return scope;
  }

  private int column(Variable variable) {
    return scope.column(variable.owner(), variable.column());
  }

  private boolean isBinary(int column) {
    return columns.integer.get(column) && columns.lower[column] > -1 && columns.upper[column] < 2;
  }

  private List<Construct.Term> inOrder(List<Variable> members) {
    return IntStream.range(0, members.size())
        .mapToObj(k -> new Construct.Term(column(members.get(k)), k + 1))
        .toList();
  }

  private Variable single(String stem, int[] indices, double lower, double upper, boolean integer) {
    requireOpen();
    if (!isRange(lower, upper)) {
      throw badRange(stem, lower, upper);
    }
    return new Variable(scope, columns.add(stem, indices, lower, upper, integer));
  }

  private Variables array(String stem, int[] shape, double upper, boolean integer) {
    requireOpen();
    long count = 1;
    for (int size : shape) {
      count *= size;
      if (size < 0 || count > Integer.MAX_VALUE / 2) {
        throw new InvalidInputException(stem + " cannot have the shape " + Arrays.toString(shape));
      }
    }
    int first = columns.size();
    columns.reserve((int) count);
    int[] indices = new int[shape.length];
    for (int k = 0; k < count; k++) {
      columns.add(stem, indices, 0, upper, integer);
      for (int axis = shape.length - 1; axis >= 0 && ++indices[axis] == shape[axis]; axis--) {
        indices[axis] = 0;
      }
    }
    return new Variables(this, stem, first, (int) count, shape.clone());
  }

  private <K> KeyedVariables<K> keyed(
      String stem, Collection<K> keys, double upper, boolean integer) {
    requireOpen();
    var index = new KeyIndex<>(stem, keys);
    int first = columns.size();
    columns.reserve(keys.size());
    for (K key : index.keys()) {
      columns.add(stem, NO_INDEX, 0, upper, integer);
      columns.names.keyLast(key);
    }
    return new KeyedVariables<>(this, stem, index, first);
  }

  private Row close(String stem, int[] indices, double lower, double upper) {
    if (!isRange(lower, upper)) {
      throw badRange(stem, lower, upper);
    }
    int column = rows.columnNotFinite();
    if (column >= 0) {
      throw notFinite(stem, column);
    }
    return new Row(scope, rows.close(stem, indices, lower, upper));
  }

  private static boolean isRange(double lower, double upper) {
    return lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
  }

  private static InvalidInputException badRange(String what, double lower, double upper) {
    return new InvalidInputException(
        what + " cannot lie between " + lower + " and " + upper + "; check the data behind it");
  }

  private InvalidInputException notFinite(String where, int column) {
    return new InvalidInputException(
        "the coefficient of " + columns.names.get(column) + " in " + where + " is not finite");
  }

  private void requireOpen() {
    if (built) {
      throw new IllegalStateException("this model is built; call toBuilder() on it to extend it");
    }
  }
}
