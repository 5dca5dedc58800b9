package org.upkeep.choco.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.upkeep.adapter.Incumbent;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Program;
import org.upkeep.adapter.PseudoCosts;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Deadline;

/**
 * Keeps the true cost at or below the cutoff, by a Lagrangian bound and reduced-cost filtering.
 *
 * <p>For any multipliers y, the cost is {@code (c - A'y)x + y(Ax)}, and each term has a least value
 * over the domains and the rows' sides. {@link DualSimplex} proposes the multipliers, but the bound
 * is worked out here from the model, in time linear in the nonzeros, so poor ones can only make the
 * search slow.
 */
final class CostPropagator extends Propagator<IntVar> {
  /** The rounding error in a bound, as a share of its terms. */
  private static final double ROUNDING = 1e-14;

  private record Split(int column, double value, double bound) {}

  private final Program program;
  private final Incumbent incumbent;
  private final Deadline clock;
  private final DualSimplex relaxation;
  private final PseudoCosts pseudoCosts;
  private final double[] reduced;

  /** Whether to solve the LP; if not, the multipliers stay at 0. */
  private final boolean relaxes;

  /** The split made at each depth of the present branch, if it was on a fractional value. */
  private final Map<Integer, Split> splits = new HashMap<>();

  private double latestBound;
  private double rootBound = Double.NEGATIVE_INFINITY;

  CostPropagator(
      IntVar[] variables, Program program, Incumbent incumbent, Deadline clock, boolean relaxes) {
    super(variables, PropagatorPriority.VERY_SLOW, false);
    this.relaxes = relaxes;
    this.program = program;
    this.incumbent = incumbent;
    this.clock = clock;
    this.relaxation = new DualSimplex(program);
    this.pseudoCosts = new PseudoCosts(variables.length);
    this.reduced = new double[variables.length];
  }

  /** Returns the bound that held before any decision. */
  double rootBound() {
    return rootBound;
  }

  PseudoCosts pseudoCosts() {
    return pseudoCosts;
  }

  /** Returns a variable's value in the latest relaxation. */
  double relaxedValue(int column) {
    return Math.max(vars[column].getLB(), Math.min(vars[column].getUB(), relaxation.value(column)));
  }

  /**
   * Notes the next decision, so as to learn from both its sides. A column of -1 teaches nothing.
   */
  void expectSplit(int column, double value) {
    splits.put(
        model.getSolver().getDecisionPath().size() + 1, new Split(column, value, latestBound));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    double cutoff = incumbent.cutoff();
    if (relaxes && !relaxation.solve(vars, clock) && bound(relaxation.ray(), 0) > 0) {
      fails();
    }
    latestBound = bound(relaxes ? relaxation.multipliers() : new double[0], 1);
    learn();
    if (latestBound > cutoff) {
      fails();
    }
    for (int j = 0; j < vars.length; j++) {
      Domains.limit(vars[j], reduced[j], cutoff - latestBound, this);
    }
    if (isEntailed() == ESat.FALSE) {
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
    return ESat.eval(cost <= incumbent.cutoff());
  }

  private void learn() {
    if (model.getSolver().getNodeCount() == 0) {
      rootBound = Math.max(rootBound, latestBound);
    }
    Split split = splits.get(model.getSolver().getDecisionPath().size());
    if (split != null && split.column() >= 0) {
      boolean up = vars[split.column()].getLB() > split.value();
      pseudoCosts.observe(split.column(), split.value(), up, latestBound - split.bound());
    }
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
    return bound - ROUNDING * magnitude;
  }
}
