package org.upkeep.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.adapter.IntegerProgram;
import org.upkeep.internal.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * Keeps the true cost at or below a cutoff, by a Lagrangian bound and reduced-cost filtering.
 *
 * <p>For any multipliers y, the cost is {@code (c - A'y)x + y(Ax)}, and each term has a least value
 * over the domains and the rows' sides. {@link DualSimplex} proposes the multipliers, but the bound
 * is worked out here from the model, so poor ones can only make the search slow. A pass is linear
 * in the nonzeros.
 */
final class CostPropagator extends Propagator<IntVar> {
  /** The least improvement sought, as a share of the objective's terms: above rounding. */
  private static final double LEAST_STEP = 1e-10;

  private final Program program;
  private final Deadline clock;
  private final DualSimplex relaxation;
  private final double[] reduced;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private boolean gaveUp;

  CostPropagator(IntVar[] variables, Program program, Deadline clock) {
    super(variables, PropagatorPriority.VERY_SLOW, false);
    this.program = program;
    this.clock = clock;
    this.relaxation = new DualSimplex(program);
    this.reduced = new double[variables.length];
  }

  /** From now on, admits only points that beat this one by enough to matter. */
  void demandBetterThan(Point point, double gap) {
    double cost = program.offset();
    double magnitude = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < vars.length; j++) {
      cost += program.cost(j) * point.value(j);
      magnitude += Math.abs(program.cost(j) * point.value(j));
      smallest = program.cost(j) == 0 ? smallest : Math.min(smallest, Math.abs(program.cost(j)));
    }
    double floor =
        LEAST_STEP * Math.max(magnitude + Math.abs(program.offset()), Math.min(1, smallest));
    cutoff = cost - Math.max(gap / 2 * Math.abs(cost), floor);
  }

  /** Returns the cost, in the program's terms, that a point must not exceed. */
  double cutoff() {
    return cutoff;
  }

  /** Returns the bound that held before any decision. */
  double rootBound() {
    return Math.min(rootBound, cutoff);
  }

  boolean gaveUp() {
    return gaveUp;
  }

  /** Returns a variable's value in the latest relaxation. */
  double relaxedValue(int column) {
    return Math.max(vars[column].getLB(), Math.min(vars[column].getUB(), relaxation.value(column)));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean feasible = relaxation.solve(vars, clock);
    if (!feasible && bound(relaxation.ray(), 0) > 0) {
      fails();
    }
    double[] multipliers = relaxation.multipliers();
    double bound = bound(multipliers, 1);
    if (model.getSolver().getNodeCount() == 0) {
      rootBound = Math.max(rootBound, bound);
    }
    if (bound > cutoff) {
      fails();
    }
    for (int j = 0; j < vars.length; j++) {
      Domains.limit(vars[j], reduced[j], cutoff - bound, this);
    }
    if (isCompletelyInstantiated() && isEntailed() == ESat.FALSE) {
      fails();
    }
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    double cost = program.offset();
    for (int j = 0; j < vars.length; j++) {
      cost += program.cost(j) * vars[j].getValue();
    }
    return ESat.eval(cost <= cutoff);
  }

  /**
   * Returns a lower bound on {@code weight} times the cost, less its own rounding error, and leaves
   * the reduced costs behind. With a weight of 0, a bound above 0 proves that there is no point.
   */
  private double bound(double[] multipliers, double weight) {
    LinearModel matrix = program.model();
    Arrays.setAll(reduced, j -> weight * program.cost(j));
    double bound = weight * program.offset();
    double magnitude = Math.abs(bound);
    for (int i = 0; i < multipliers.length; i++) {
      double y = multipliers[i];
      double side = y > 0 ? program.rowLower(i) : program.rowUpper(i);
      if (y != 0 && Double.isFinite(y * side)) {
        bound += y * side - (weight == 0 ? Math.abs(y) * IntegerProgram.slack(0) : 0);
        magnitude += Math.abs(y * side);
        for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
          int j = matrix.column(k);
          double term = y * program.coefficient(i, k);
          reduced[j] -= term;
          magnitude += Math.abs(term) * Math.max(-vars[j].getLB(), vars[j].getUB());
        }
      }
    }
    for (int j = 0; j < vars.length; j++) {
      double term = Domains.leastTerm(vars[j], reduced[j]);
      bound += term;
      magnitude += Math.abs(term);
    }
    return bound - 1e-14 * magnitude;
  }
}
