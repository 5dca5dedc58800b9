package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;
import static org.upkeep.internal.simplex.Basis.BASIC;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * Minimises over a model's matrix in floating point, with any bounds and costs, each time from the
 * last basis. Variables are numbered as in {@link Basis}, and are in the model's units.
 */
public final class Simplex {
  /** How often the shifts that one method leaves are taken out for the other to mend. */
  private static final int ROUNDS = 6;

  /** How near a solver's value is to a bound, or its reduced cost to 0, to count as there. */
  private static final double NEAR = 1e-9;

  private static final double TILT = 10 * Tableau.DUAL_TOLERANCE;

  /** How a solve ended, as far as floating point can tell. */
  public enum End {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED
  }

  private final Tableau t;
  private final double[] unit;
  private final int columns;
  private final double[] lower;
  private final double[] upper;
  private final double[] cost;
  private double costUnit = 1;

  /** Starts with the model's own bounds and objective. Choose a start before the first solve. */
  public Simplex(LinearModel model, Budget budget) {
    budget.spend(40L * model.nonzeroCount());
    var matrix = new ScaledMatrix(model);
    t = new Tableau(matrix, budget);
    unit = matrix.unit;
    columns = model.columnCount();
    lower = new double[t.variables];
    upper = new double[t.variables];
    cost = new double[t.variables];
    for (int j = 0; j < columns; j++) {
      setBounds(j, model.lower(j), model.upper(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      setBounds(columns + i, model.rowLower(i), model.rowUpper(i));
    }
    int sign = model.sense().sign();
    setCosts(IntStream.range(0, columns).mapToDouble(j -> sign * model.cost(j)).toArray());
  }

  public void setBounds(int variable, double least, double most) {
    lower[variable] = least / unit[variable];
    upper[variable] = most / unit[variable];
  }

  /** Sets the costs of the first variables, at a scale that suits the tolerances. */
  public void setCosts(double[] costs) {
    double logs = 0;
    int count = 0;
    for (int j = 0; j < costs.length; j++) {
      if (costs[j] != 0) {
        logs += Math.getExponent(costs[j] * unit[j]);
        count++;
      }
    }
    setCosts(costs, Math.scalb(1.0, (int) (logs / Math.max(1, count))));
  }

  void setCosts(double[] costs, double inUnitsOf) {
    costUnit = inUnitsOf;
    Arrays.setAll(cost, j -> j < costs.length ? costs[j] * unit[j] / costUnit : 0);
  }

  /**
   * Tilts each column's cost a little toward its missing bound. The multipliers that are optimal
   * then leave every true reduced cost safely on the side of the bound that is there, in spite of
   * rounding, so they give a finite bound.
   */
  public void tiltCosts() {
    for (int j = 0; j < columns; j++) {
      int open = (Double.isInfinite(upper[j]) ? 1 : 0) - (Double.isInfinite(lower[j]) ? 1 : 0);
      cost[j] -= open * (TILT + 1e-11 * Math.abs(cost[j]));
    }
  }

  double unit(int variable) {
    return unit[variable];
  }

  /** Starts from the slacks, with each column at the bound that its cost prefers. */
  public void startAfresh() {
    for (int j = 0; j < t.variables; j++) {
      t.status[j] = cost[j] < 0 ? AT_UPPER : AT_LOWER;
    }
    t.factor(new int[0], 0);
  }

  public void startFrom(Basis basis) {
    if (!basis.is(t.status)) {
      System.arraycopy(basis.statuses(), 0, t.status, 0, t.variables);
      int[] basic = new int[t.rows];
      for (int j = 0, found = 0; j < t.variables; j++) {
        if (t.status[j] == BASIC) {
          basic[found++] = j;
        }
      }
      t.factor(basic, basic.length);
    }
  }

  /**
   * Starts from the basis that a solver's point suggests: the variables between their bounds and
   * then, if it has duals, those with no reduced cost.
   */
  public void startNear(Point point) {
    restore();
    double[] reduced = point.hasDuals() ? point.reducedCosts() : new double[0];
    IntStream.Builder between = IntStream.builder();
    IntStream.Builder tied = IntStream.builder();
    for (int j = 0; j < t.variables; j++) {
      double x = (j < columns ? point.value(j) : point.activity(j - columns)) / unit[j];
      t.value[j] = x;
      t.status[j] = upper[j] - x < x - lower[j] ? AT_UPPER : AT_LOWER;
      double distance = Math.min(x - lower[j], upper[j] - x);
      if (distance > NEAR * (1 + Math.abs(x)) && (x != 0 || Double.isFinite(distance))) {
        between.add(j);
      } else if (point.hasDuals()) {
        double price = j < columns ? reduced[j] : point.dual(j - columns);
        if (Math.abs(price) * unit[j] <= NEAR * costUnit) {
          tied.add(j);
        }
      }
    }
    int[] first = between.build().toArray();
    t.factor(IntStream.concat(IntStream.of(first), tied.build()).toArray(), first.length);
  }

  public End solve() {
    int mostSteps = 1000 + 10 * t.variables;
    t.witness = -1;
    for (int round = 0; round < ROUNDS; round++) {
      restore();
      t.computeValues();
      t.computeReducedCosts();
      if (!isFeasible()) {
        End end = new DualSimplex(t).run(mostSteps, true);
        if (end != End.OPTIMAL) {
          return end;
        }
        if (t.shifted) {
          restore();
          t.computeReducedCosts();
        }
      }
      End end = new PrimalSimplex(t).run(mostSteps);
      if (end != End.OPTIMAL || !t.shifted) {
        return end;
      }
    }
    return End.STOPPED;
  }

  /**
   * Returns how far the optimum rises in a few steps when a basic variable gets narrower bounds:
   * infinity if there is then no point. The solved state is left as it was.
   */
  public double probe(int variable, double least, double most, int steps) {
    if (t.factors.isStale()) {
      t.refresh();
    }
    double[] values = t.value.clone();
    double[] reduced = t.reduced.clone();
    byte[] status = t.status.clone();
    int[] basic = t.basic.clone();
    int updates = t.factors.updates();
    double before = t.objective();
    t.lower[variable] = Math.max(lower[variable], least / unit[variable]);
    t.upper[variable] = Math.min(upper[variable], most / unit[variable]);
    End end = new DualSimplex(t).run(steps, false);
    restore();
    double rise = end == End.INFEASIBLE ? Double.POSITIVE_INFINITY : t.objective() - before;
    System.arraycopy(values, 0, t.value, 0, t.variables);
    System.arraycopy(reduced, 0, t.reduced, 0, t.variables);
    System.arraycopy(status, 0, t.status, 0, t.variables);
    System.arraycopy(basic, 0, t.basic, 0, t.rows);
    t.factors.keepUpdates(updates);
    t.budget.spend(8L * t.variables);
    return rise * costUnit;
  }

  private boolean isFeasible() {
    for (int j : t.basic) {
      if (t.violation(j) != 0) {
        return false;
      }
    }
    return true;
  }

  private void restore() {
    System.arraycopy(lower, 0, t.lower, 0, t.variables);
    System.arraycopy(upper, 0, t.upper, 0, t.variables);
    System.arraycopy(cost, 0, t.cost, 0, t.variables);
    t.shifted = false;
  }

  public Basis basis() {
    return new Basis(t.status);
  }

  /** Returns the variable that showed the last solve to be infeasible or unbounded, or -1. */
  public int witness() {
    return t.witness;
  }

  /** Returns the columns' values. */
  public double[] values() {
    double[] values = new double[columns];
    Arrays.setAll(values, j -> t.value[j] * unit[j]);
    return values;
  }

  /** Returns the rows' multipliers at the last basis. */
  public double[] duals() {
    double[] y = t.duals();
    Arrays.setAll(y, i -> t.status[columns + i] == BASIC ? 0 : y[i] * costUnit / unit[columns + i]);
    return y;
  }

  /**
   * Returns, after an infeasible solve, the direction in which the multipliers raise the bound for
   * ever, at a rate of 1.
   */
  public double[] dualRay() {
    double miss = t.violation(t.witness);
    double[] y = new double[t.rows];
    Arrays.setAll(y, i -> t.inverseRow[i] / miss / unit[columns + i]);
    return y;
  }

  /** Returns the ranges of the basis at which the last solve ended, if that was optimal. */
  public BasisRanges ranges() {
    return new BasisRanges(t, unit, costUnit);
  }
}
