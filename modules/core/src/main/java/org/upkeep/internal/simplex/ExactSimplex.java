package org.upkeep.internal.simplex;

import static java.math.BigDecimal.ZERO;
import static org.upkeep.internal.simplex.Basis.AT_LOWER;
import static org.upkeep.internal.simplex.Basis.AT_UPPER;
import static org.upkeep.internal.simplex.Basis.BASIC;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.Interval;
import org.upkeep.internal.exact.ProofTree.Leaf;

/**
 * Solves an LP exactly, from a basis that is usually right already. A wrong one is first mended in
 * floating point, by {@link Refinement}. If that fails, the primal simplex method goes on in exact
 * numbers, under Bland's rule wherever it stalls, so it always ends.
 */
public final class ExactSimplex {
  private static final int MOST_REFINEMENTS = 10;

  /** What the LP comes to. The points run over the columns first. */
  public sealed interface Result {}

  /** The best point, and multipliers whose bound meets it. */
  public record Optimal(ExactPoint point, Leaf leaf, Basis basis) implements Result {}

  /** Multipliers that leave no point, and the vertex at which they were found. */
  public record Infeasible(Leaf leaf, ExactPoint nearest) implements Result {}

  /** A point, and a ray along which the cost falls. */
  public record Unbounded(ExactPoint point, ExactPoint ray) implements Result {}

  private final ExactModel model;
  private final Budget budget;
  private final Interval[] bounds;
  private final Refinement refinement;
  private boolean stalled;

  public ExactSimplex(ExactModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
    this.bounds = new Interval[model.columnCount() + model.rowCount()];
    this.refinement = new Refinement(model.source(), bounds, budget);
    for (int i = 0; i < model.rowCount(); i++) {
      bounds[model.columnCount() + i] = model.sides(i);
    }
  }

  /**
   * Solves the LP within the columns' bounds, of which none may be empty, nor any row's sides.
   *
   * @param suspect a variable that floating point found stuck outside its bounds, or free to
   *     improve for ever; or -1
   */
  public Result solve(Interval[] columnBounds, Basis start, int suspect) {
    System.arraycopy(columnBounds, 0, bounds, 0, columnBounds.length);
    Basis basis = start;
    int witness = suspect;
    int refinements = MOST_REFINEMENTS;
    stalled = false;
    while (true) {
      Vertex vertex = Vertex.of(model, bounds, basis, budget);
      ExactPoint x = vertex.values();
      int[] misses =
          IntStream.range(0, bounds.length).map(j -> bounds[j].locate(x.value(j))).toArray();
      boolean feasible = IntStream.of(misses).allMatch(miss -> miss == 0);
      Optional<Result> stuck = witness < 0 ? Optional.empty() : stuck(vertex, x, witness, misses);
      if (stuck.isPresent()) {
        return stuck.get();
      }
      IntFunction<BigDecimal> cost =
          feasible || refinements > 0 ? this::cost : j -> BigDecimal.valueOf(misses[j]);
      ExactPoint reduced = vertex.reducedCosts(cost);
      int entering = entering(vertex, reduced, witness);
      if (entering < 0 && feasible) {
        return new Optimal(x, vertex.leaf(cost, reduced, reduced.denominator()), vertex.basis());
      }
      if (refinements > 0 && !(feasible && entering == witness)) {
        basis = refinement.mend(vertex, x, reduced);
        witness = refinement.witness();
        refinements = basis.is(vertex.basis().statuses()) && witness < 0 ? 0 : refinements - 1;
        continue;
      }
      if (entering < 0) {
        return new Infeasible(vertex.leaf(cost, reduced, ZERO), x);
      }
      int sign = -reduced.numerator(entering).signum();
      ExactPoint edge = vertex.edge(entering, sign);
      Basis next = step(vertex, x, misses, entering, edge);
      if (next == null) {
        return new Unbounded(x, edge);
      }
      basis = next;
      witness = -1;
    }
  }

  private BigDecimal cost(int j) {
    return j < model.columnCount() ? model.cost(j) : ZERO;
  }

  /** Returns the proof that one variable cannot reach its bounds, if it cannot. */
  private Optional<Result> stuck(Vertex vertex, ExactPoint x, int variable, int[] misses) {
    if (misses[variable] == 0) {
      return Optional.empty();
    }
    IntFunction<BigDecimal> cost = j -> j == variable ? BigDecimal.valueOf(misses[j]) : ZERO;
    ExactPoint reduced = vertex.reducedCosts(cost);
    return entering(vertex, reduced, -1) < 0
        ? Optional.of(new Infeasible(vertex.leaf(cost, reduced, ZERO), x))
        : Optional.empty();
  }

  /** Returns the preferred variable if it improves, or else the steepest that does, or -1. */
  private int entering(Vertex vertex, ExactPoint reduced, int preferred) {
    int chosen = -1;
    for (int j = 0; j < bounds.length; j++) {
      BigDecimal d = reduced.numerator(j);
      if (vertex.canMove(j, -d.signum())) {
        if (stalled || j == preferred) {
          return j;
        }
        chosen = chosen < 0 || d.abs().compareTo(reduced.numerator(chosen).abs()) > 0 ? j : chosen;
      }
    }
    return chosen;
  }

  /**
   * Returns the basis at the first bound that the edge reaches, or null if it reaches none. A
   * variable outside its bounds stops when it comes to them.
   */
  private @Nullable Basis step(
      Vertex vertex, ExactPoint x, int[] misses, int entering, ExactPoint edge) {
    Fraction shortest = null;
    int leaving = -1;
    byte leavesAt = AT_LOWER;
    for (int j = 0; j < bounds.length; j++) {
      int sign = edge.numerator(j).signum();
      int side = misses[j] == 0 ? sign : misses[j];
      BigDecimal bound = sign == 0 || sign == misses[j] ? null : bounds[j].least(-side);
      if (bound != null) {
        BigDecimal distance = bound.multiply(x.denominator()).subtract(x.numerator(j));
        var length = new Fraction(distance.abs(), edge.numerator(j).abs());
        if (shortest == null || length.compareTo(shortest) < 0) {
          shortest = length;
          leaving = j;
          leavesAt = side > 0 ? AT_UPPER : AT_LOWER;
        }
      }
    }
    if (shortest == null) {
      return null;
    }
    stalled = shortest.numerator().signum() == 0;
    byte[] statuses = vertex.basis().statuses();
    statuses[entering] = BASIC;
    statuses[leaving] = leavesAt;
    return new Basis(statuses);
  }
}
