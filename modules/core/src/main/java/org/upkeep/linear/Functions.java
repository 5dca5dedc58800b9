package org.upkeep.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;

/** States a function's value by rows and constructs, so that it holds in any use of the value. */
final class Functions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Functions() {}

  /** The value is beyond every argument, and a binary chooses one that it does not pass. */
  static Variable extreme(
      ModelBuilder model, String name, double sign, List<? extends Expression> of) {
    if (of.isEmpty()) {
      throw new InvalidInputException(name + " needs at least one argument");
    }
    Variable value = model.real(name, -INFINITY, INFINITY);
    Variables chosen = model.binaries(name + "_chosen", of.size());
    for (int k = 0; k < of.size(); k++) {
      Expression beyond = value.minus(of.get(k)).times(sign);
      model.markAuxiliary(chosen.at(k));
      model.require(name + "_beyond", k, beyond.atLeast(0));
      model.requireIf(name + "_meets(" + k + ")", chosen.at(k), true, beyond.atMost(0));
    }
    model.require(name + "_choice", chosen.sum().equalTo(1));
    return value;
  }

  /** The argument and the value are the same mixture of two neighbouring breakpoints. */
  static Variable piecewise(
      ModelBuilder model, String name, Expression of, double[] xs, double[] ys) {
    if (xs.length != ys.length || xs.length < 2) {
      throw new InvalidInputException(
          name
              + " has "
              + xs.length
              + " breakpoints and "
              + ys.length
              + " values; give two or more of each, and as many");
    }
    if (!IntStream.range(1, xs.length).allMatch(k -> xs[k - 1] <= xs[k])) {
      throw new InvalidInputException(name + "'s breakpoints must rise; repeat one for a jump");
    }
    Variable value = model.real(name, -INFINITY, INFINITY);
    Variables share = model.reals(name + "_share", xs.length).between(0, 1);
    List<Variable> shares = IntStream.range(0, xs.length).mapToObj(share::at).toList();
    shares.forEach(model::markAuxiliary);
    model.require(name + "_shares", share.sum().equalTo(1));
    model.require(
        name + "_argument", of.equalTo(Expression.sum(xs.length, k -> share.at(k).times(xs[k]))));
    model.require(
        name + "_value", value.equalTo(Expression.sum(xs.length, k -> share.at(k).times(ys[k]))));
    model.sos2(name + "_segment", shares);
    return value;
  }
}
