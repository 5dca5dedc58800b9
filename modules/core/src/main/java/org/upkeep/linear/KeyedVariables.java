package org.upkeep.linear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Variables with one name, and one for each of the problem's own keys. A record as the key gives
 * any number of dimensions, and listing only some of its values makes the variables sparse.
 *
 * <pre>{@code
 * record Route(String site, String town) {}
 *
 * var ship = model.reals("ship", Keys.product(sites, towns, Route::new));
 * var into = ship.sumBy(Route::town);
 * model.require("served", towns, town -> into.apply(town).equalTo(demand.get(town)));
 * model.minimize(ship.sum(route -> distance(route)));
 * }</pre>
 *
 * @param <K> an immutable key; see {@link Keys} for the names that it gives
 */
public final class KeyedVariables<K> {
  private static final Expression ZERO = Expression.constant(0);

  private final ModelBuilder model;
  private final String name;
  private final KeyIndex<K> index;
  private final Map<K, Variable> members;

  KeyedVariables(ModelBuilder model, String name, KeyIndex<K> index, int first) {
    this.model = model;
    this.name = name;
    this.index = index;
    this.members = index.asMap(position -> new Variable(model.scope(), first + position));
  }

  /** Sets the bounds of all these variables, and returns them. */
  public KeyedVariables<K> between(double lower, double upper) {
    return between(key -> lower, key -> upper);
  }

  /** Sets each variable's own bounds, and returns the variables. */
  public KeyedVariables<K> between(
      ToDoubleFunction<? super K> lower, ToDoubleFunction<? super K> upper) {
    members.forEach(
        (key, variable) ->
            model.bound(variable, lower.applyAsDouble(key), upper.applyAsDouble(key)));
    return this;
  }

  /** Returns the keys, in the order in which they were given. */
  public List<K> keys() {
    return index.keys();
  }

  /** Returns a key's variable, or throws {@link IllegalArgumentException} if it has none. */
  public Variable at(K key) {
    Variable variable = members.get(key);
    if (variable == null) {
      throw new IllegalArgumentException(
          "there is no variable "
              + Keys.name(name, key)
              + "; use orZero for a key that may be left out");
    }
    return variable;
  }

  /** Returns a key's variable, or 0 if it has none. */
  public Expression orZero(K key) {
    Variable variable = members.get(key);
    return variable == null ? ZERO : variable;
  }

  Map<K, Double> values(Point point) {
    double[] values = members.values().stream().mapToDouble(point::value).toArray();
    return index.asMap(position -> values[position]);
  }

  /** Returns the sum of all these variables. */
  public Expression sum() {
    return sum(key -> 1);
  }

  /** Returns the sum of all these variables, each times its coefficient. */
  public Expression sum(ToDoubleFunction<? super K> coefficient) {
    var sum = new Sum();
    members.forEach((key, variable) -> sum.add(coefficient.applyAsDouble(key), variable));
    return sum;
  }

  /** As {@link #sumBy(Function, ToDoubleFunction)}, with coefficients of 1. */
  public <G> Function<G, Expression> sumBy(Function<? super K, G> group) {
    return sumBy(group, key -> 1);
  }

  /**
   * Sums the variables by a part of their keys, in one pass for all groups.
   *
   * @return the sum of any group, which is 0 for one with no variable
   */
  public <G> Function<G, Expression> sumBy(
      Function<? super K, G> group, ToDoubleFunction<? super K> coefficient) {
    Map<G, Sum> sums = new HashMap<>();
    members.forEach(
        (key, variable) ->
            sums.computeIfAbsent(group.apply(key), unused -> new Sum())
                .add(coefficient.applyAsDouble(key), variable));
    return each -> {
      Sum sum = sums.get(each);
      return sum == null ? ZERO : sum.times(1); // Not the Sum itself, which a caller could add to.
    };
  }
}
