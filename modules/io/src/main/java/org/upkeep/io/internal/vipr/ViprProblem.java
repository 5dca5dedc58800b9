package org.upkeep.io.internal.vipr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upkeep.internal.exact.Decimals;
import org.upkeep.io.internal.model.Auxiliaries;
import org.upkeep.io.internal.model.PortableNames;
import org.upkeep.linear.LinearModel;

/**
 * A linear model as a certificate states it, unscaled and under its exported names. VIPR has only
 * plain constraints: the bounds come first, a range is two, and a free row is left out. The
 * objective's constant is the cost of a last variable, which is fixed at 1.
 */
final class ViprProblem {
  static final int NONE = -1;

  final LinearModel model;
  final List<String> variables = new ArrayList<>();
  final Map<Integer, Rational> objective = new LinkedHashMap<>();
  final List<Constraint> constraints = new ArrayList<>();
  final List<String> constraintNames = new ArrayList<>();
  final int boundCount;

  /** The positions among the constraints of each variable's bounds, and of each row's sides. */
  final Sides bounds;

  final Sides sides;

  /** For each of several intervals, the constraints that state its ends, or {@link #NONE}. */
  static final class Sides {
    final int[] lower;
    final int[] upper;

    Sides(int count) {
      lower = new int[count];
      Arrays.fill(lower, NONE);
      upper = lower.clone();
    }
  }

  ViprProblem(LinearModel model) {
    this.model = model;
    PortableNames columns = PortableNames.ofColumns(model);
    boolean hasConstant = Auxiliaries.needsConstant(model);
    bounds = new Sides(model.columnCount() + (hasConstant ? 1 : 0));
    for (int j = 0; j < model.columnCount(); j++) {
      addVariable(columns.get(j), model.cost(j), model.lower(j), model.upper(j));
    }
    if (hasConstant) {
      addVariable(Auxiliaries.CONSTANT, model.constant(), 1, 1);
    }
    boundCount = constraints.size();
    sides = new Sides(model.rowCount());
    addRows();
  }

  boolean isInteger(int variable) {
    return variable < model.columnCount() && model.isInteger(variable);
  }

  int[] integers() {
    return IntStream.range(0, variables.size()).filter(this::isInteger).toArray();
  }

  /** Returns "min" or "max". */
  String direction() {
    return model.sense().sign() > 0 ? "min" : "max";
  }

  private void addVariable(String name, double cost, double lower, double upper) {
    int j = variables.size();
    variables.add(name);
    put(objective, j, cost);
    Map<Integer, Rational> alone = Map.of(j, exact(1));
    bounds.lower[j] = add(Auxiliaries.PREFIX + "lb(" + name + ")", alone, 1, lower);
    bounds.upper[j] = add(Auxiliaries.PREFIX + "ub(" + name + ")", alone, -1, upper);
  }

  private void addRows() {
    PortableNames names = PortableNames.ofRows(model);
    int ranges = 0;
    for (int i = 0; i < model.rowCount(); i++) {
      var terms = new LinkedHashMap<Integer, Rational>();
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        put(terms, model.column(k), model.coefficient(k));
      }
      double lower = model.rowLower(i);
      double upper = model.rowUpper(i);
      if (lower == upper) {
        sides.lower[i] = add(names.get(i), terms, 0, lower);
        sides.upper[i] = sides.lower[i];
      } else {
        boolean range = Double.isFinite(lower) && Double.isFinite(upper);
        sides.lower[i] = add(names.get(i), terms, 1, lower);
        sides.upper[i] =
            add(range ? Auxiliaries.upperSide(++ranges) : names.get(i), terms, -1, upper);
      }
    }
  }

  private int add(String name, Map<Integer, Rational> terms, int sense, double side) {
    if (!Double.isFinite(side)) {
      return NONE;
    }
    constraints.add(new Constraint(terms, sense, exact(side)));
    constraintNames.add(name);
    return constraints.size() - 1;
  }

  private static void put(Map<Integer, Rational> terms, int variable, double coefficient) {
    if (coefficient != 0) {
      terms.put(variable, exact(coefficient));
    }
  }

  private static Rational exact(double value) {
    return Rational.of(Decimals.asWritten(value));
  }
}
