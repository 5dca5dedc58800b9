package org.upkeep.internal.simplex;

import static java.math.BigDecimal.ZERO;
import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;
import static org.upkeep.internal.simplex.Basis.BASIC;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Interval;
import org.upkeep.internal.exact.ProofTree.Leaf;
import org.upkeep.internal.exact.ProofTree.Multiplier;

/**
 * A basis in exact numbers. Only its kernel is solved: the basic columns, in the rows whose slacks
 * are nonbasic. Every vector here runs over the columns and then the slacks.
 */
final class Vertex {
  /** The work of multiplying two short decimals and adding the product. */
  private static final int TERM = 60;

  private final ExactModel model;
  private final Interval[] bounds;
  private final Budget budget;
  private final byte[] status;
  private final int n;
  private final int[] rows;
  private final int[] columns;
  private final ExactSystem kernel;

  private Vertex(ExactModel model, Interval[] bounds, byte[] status, Budget budget) {
    this.model = model;
    this.bounds = bounds;
    this.budget = budget;
    this.status = status;
    this.n = model.columnCount();
    for (int j = 0; j < status.length; j++) {
      if (status[j] != BASIC) {
        status[j] = Basis.resting(status[j], bounds[j].lower() != null, bounds[j].upper() != null);
      }
    }
    rows = IntStream.range(0, model.rowCount()).filter(i -> status[n + i] != BASIC).toArray();
    columns = IntStream.range(0, n).filter(j -> status[j] == BASIC).toArray();
    kernel = new ExactSystem(model, rows, columns, budget);
  }

  /** Returns the vertex of a basis, with slacks in place of any columns that make it singular. */
  static Vertex of(ExactModel model, Interval[] bounds, Basis basis, Budget budget) {
    var vertex = new Vertex(model, bounds, basis.statuses(), budget);
    if (IntStream.range(0, vertex.rows.length).allMatch(i -> vertex.kernel.pivot(i) >= 0)) {
      return vertex;
    }
    byte[] mended = basis.statuses();
    IntStream.of(vertex.columns).forEach(j -> mended[j] = AT_LOWER);
    for (int i = 0; i < vertex.rows.length; i++) {
      int pivot = vertex.kernel.pivot(i);
      mended[pivot >= 0 ? vertex.columns[pivot] : vertex.n + vertex.rows[i]] = BASIC;
    }
    return of(model, bounds, new Basis(mended), budget);
  }

  Basis basis() {
    return new Basis(status);
  }

  /** Returns whether a nonbasic variable is free to move the way that this sign points. */
  boolean canMove(int j, int sign) {
    return sign != 0
        && status[j] != BASIC
        && status[j] != (sign > 0 ? AT_UPPER : AT_LOWER)
        && !bounds[j].isPoint();
  }

  ExactPoint values() {
    return following(
        j ->
            Objects.requireNonNullElse(
                status[j] == AT_UPPER ? bounds[j].upper() : bounds[j].lower(), ZERO));
  }

  /** Returns the direction in which all variables move when one nonbasic variable does. */
  ExactPoint edge(int entering, int sign) {
    return following(j -> j == entering ? BigDecimal.valueOf(sign) : ZERO);
  }

  /** Returns the values that follow from those of the nonbasic variables. */
  private ExactPoint following(IntFunction<BigDecimal> nonbasic) {
    var x = new BigDecimal[status.length];
    Arrays.setAll(x, j -> status[j] == BASIC ? ZERO : nonbasic.apply(j));
    var sides = new BigDecimal[rows.length];
    Arrays.setAll(sides, i -> x[n + rows[i]].subtract(model.activity(rows[i], x)));
    ExactPoint solved = kernel.solve(sides);
    spendOnMatrix(solved);
    Arrays.setAll(x, j -> x[j].signum() == 0 ? ZERO : x[j].multiply(solved.denominator()));
    for (int j = 0; j < columns.length; j++) {
      x[columns[j]] = solved.numerator(j);
    }
    for (int i = 0; i < model.rowCount(); i++) {
      x[n + i] = status[n + i] == BASIC ? model.activity(i, x) : x[n + i];
    }
    return new ExactPoint(x, solved.denominator());
  }

  /** Returns the reduced costs that follow from the variables' costs. */
  ExactPoint reducedCosts(IntFunction<BigDecimal> cost) {
    var d = new BigDecimal[status.length];
    Arrays.setAll(d, cost);
    for (int i = 0; i < model.rowCount(); i++) {
      if (status[n + i] == BASIC && d[n + i].signum() != 0) {
        model.subtractRow(i, d[n + i].negate(), d);
        d[n + i] = ZERO;
      }
    }
    ExactPoint y =
        kernel.solveTransposed(
            IntStream.of(columns).mapToObj(j -> d[j]).toArray(BigDecimal[]::new));
    spendOnMatrix(y);
    Arrays.setAll(d, j -> d[j].signum() == 0 ? ZERO : d[j].multiply(y.denominator()));
    for (int i = 0; i < rows.length; i++) {
      if (y.numerator(i).signum() != 0) {
        model.subtractRow(rows[i], y.numerator(i), d);
        d[n + rows[i]] = d[n + rows[i]].add(y.numerator(i));
      }
    }
    return new ExactPoint(d, y.denominator());
  }

  /** Returns the rows' multipliers behind some reduced costs, with a weight for the objective. */
  Leaf leaf(IntFunction<BigDecimal> cost, ExactPoint reduced, BigDecimal weight) {
    var multipliers = new ArrayList<Multiplier>();
    for (int i = 0; i < model.rowCount(); i++) {
      BigDecimal y =
          reduced.numerator(n + i).subtract(cost.apply(n + i).multiply(reduced.denominator()));
      if (y.signum() != 0) {
        multipliers.add(new Multiplier(i, y));
      }
    }
    return new Leaf(weight, multipliers);
  }

  private void spendOnMatrix(ExactPoint like) {
    long words = like.denominator().unscaledValue().bitLength() / Integer.SIZE;
    budget.spend((TERM + 2 * words) * (model.source().nonzeroCount() + status.length));
  }
}
