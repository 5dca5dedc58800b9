package org.upkeep.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upkeep.linear.LinearModel;

/**
 * The exact optimum of a tiny model, with no solver: every value of the integers is tried, and the
 * continuous variables are removed by Fourier-Motzkin elimination in exact decimals.
 */
public final class Enumeration {
  private final LinearModel model;
  private final int cost;
  private final int side;

  /** Each is {@code a x <= b}: the columns' coefficients, then that of the cost, then b. */
  private List<BigDecimal[]> inequalities = new ArrayList<>();

  private Enumeration(LinearModel model) {
    this.model = model;
    this.cost = model.columnCount();
    this.side = cost + 1;
  }

  /** Returns the least signed cost: infinity if infeasible, and minus infinity if unbounded. */
  public static double leastCost(LinearModel model) {
    var system = new Enumeration(model);
    system.readModel();
    for (int j = 0; j < model.columnCount(); j++) {
      if (!model.isInteger(j)) {
        system.eliminate(j);
      }
    }
    return system.least(0, system.inequalities.stream().map(row -> row[system.side]).toList());
  }

  private void readModel() {
    double[] objective = new double[side];
    for (int j = 0; j < cost; j++) {
      double[] unit = new double[side];
      unit[j] = 1;
      add(unit, 1, model.upper(j));
      add(unit, -1, -model.lower(j));
      objective[j] = model.sense().sign() * model.cost(j);
    }
    objective[cost] = -1;
    add(objective, 1, -model.sense().sign() * model.constant());
    for (int i = 0; i < model.rowCount(); i++) {
      double[] row = new double[side];
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        row[model.column(k)] = model.coefficient(k);
      }
      add(row, 1, model.rowUpper(i));
      add(row, -1, -model.rowLower(i));
    }
  }

  private void add(double[] terms, int sign, double most) {
    if (Double.isFinite(most)) {
      var row = new BigDecimal[side + 1];
      Arrays.setAll(row, j -> decimal(j < side ? sign * terms[j] : most));
      inequalities.add(row);
    }
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(value).round(new MathContext(14)).stripTrailingZeros();
  }

  private void eliminate(int column) {
    var remaining = new ArrayList<BigDecimal[]>();
    for (BigDecimal[] a : inequalities) {
      if (a[column].signum() == 0) {
        remaining.add(a);
      }
      for (BigDecimal[] b : inequalities) {
        if (a[column].signum() > 0 && b[column].signum() < 0) {
          var sum = new BigDecimal[side + 1];
          Arrays.setAll(sum, j -> b[j].multiply(a[column]).subtract(a[j].multiply(b[column])));
          remaining.add(sum);
        }
      }
    }
    inequalities = remaining;
  }

  /** Tries each value of the integers from {@code column} on, given what is left of each side. */
  private double least(int column, List<BigDecimal> sides) {
    if (column == cost) {
      return leastCostAllowed(sides);
    }
    if (!model.isInteger(column)) {
      return least(column + 1, sides);
    }
    double least = Double.POSITIVE_INFINITY;
    for (long x = (long) Math.ceil(model.lower(column)); x <= model.upper(column); x++) {
      var left = new ArrayList<BigDecimal>();
      for (int i = 0; i < sides.size(); i++) {
        left.add(
            sides.get(i).subtract(inequalities.get(i)[column].multiply(BigDecimal.valueOf(x))));
      }
      least = Math.min(least, least(column + 1, left));
    }
    return least;
  }

  private double leastCostAllowed(List<BigDecimal> sides) {
    double least = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sides.size(); i++) {
      BigDecimal weight = inequalities.get(i)[cost];
      if (weight.signum() != 0) {
        least = Math.max(least, sides.get(i).doubleValue() / weight.doubleValue());
      } else if (sides.get(i).signum() < 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return least;
  }
}
