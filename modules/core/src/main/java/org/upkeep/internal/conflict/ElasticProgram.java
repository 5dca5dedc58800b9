package org.upkeep.internal.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;

/**
 * Guesses a conflict from one LP: the least {@code t} by which all rows must give way for the rest
 * to hold. Its duals are a Farkas certificate, and when they are a vertex, the rows and bounds with
 * a multiplier are an irreducible conflict (the theorem of Gleeson and Ryan). Nothing relies on
 * that: the guess is put to the test.
 */
final class ElasticProgram {
  /** A multiplier this small, beside the terms that it is made of, is rounding. */
  private static final double NOISE = 1e-9;

  private final Conditions conditions;
  private final LinearModel program;

  /** The model's row behind each row of the program, which has one for each finite side. */
  private final int[] source;

  ElasticProgram(Conditions conditions) {
    this.conditions = conditions;
    LinearModel model = conditions.model();
    ModelBuilder elastic = LinearModel.builder(model.name());
    var variables = new Variable[model.columnCount()];
    Arrays.setAll(variables, j -> elastic.real("x", model.lower(j), model.upper(j), j));
    Variable give = elastic.real("give", 0, Double.POSITIVE_INFINITY);
    IntStream.Builder rows = IntStream.builder();
    for (int i = 0; i < model.rowCount(); i++) {
      Sum terms = conditions.terms(i, variables);
      if (Double.isFinite(model.rowLower(i))) {
        elastic.require("lower", i, terms.plus(give).atLeast(model.rowLower(i)));
        rows.add(i);
      }
      if (Double.isFinite(model.rowUpper(i))) {
        elastic.require("upper", i, terms.minus(give).atMost(model.rowUpper(i)));
        rows.add(i);
      }
    }
    elastic.minimize(give);
    this.program = elastic.build();
    this.source = rows.build().toArray();
  }

  /** Returns the likely conflict, if the LP relaxation is infeasible and a solver gives duals. */
  Optional<BitSet> guess(Oracle oracle) {
    return oracle.duals(program).filter(point -> point.objective() > 0).map(this::support);
  }

  private BitSet support(Point optimum) {
    var support = new BitSet();
    double[] reduced = new double[program.columnCount()];
    double[] magnitude = new double[program.columnCount()];
    for (int i = 0; i < source.length; i++) {
      double dual = optimum.dual(i);
      if (Math.abs(dual) > NOISE * NOISE) {
        support.set(source[i]);
        for (int k = program.rowStart(i); k < program.rowEnd(i); k++) {
          reduced[program.column(k)] -= dual * program.coefficient(k);
          magnitude[program.column(k)] += Math.abs(dual * program.coefficient(k));
        }
      }
    }
    for (int j = 0; j < conditions.model().columnCount(); j++) {
      if (Math.abs(reduced[j]) > NOISE * magnitude[j]) {
        support.set(reduced[j] > 0 ? conditions.lower(j) : conditions.upper(j));
      }
    }
    support.and(conditions.all());
    return support;
  }
}
