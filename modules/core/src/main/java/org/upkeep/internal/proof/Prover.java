package org.upkeep.internal.proof;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.ProofTree;
import org.upkeep.internal.exact.ProofTree.Leaf;
import org.upkeep.internal.exact.ProofTree.Multiplier;
import org.upkeep.internal.exact.Verifier;
import org.upkeep.internal.simplex.Budget;
import org.upkeep.internal.simplex.ExactSimplex;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Deadline;

/** Takes one model from a solver's point to a {@link Finding}, within an {@link Effort}. */
final class Prover {
  private final ExactModel model;
  private final LinearModel source;
  private final Options options;
  private final Effort effort;
  private final Budget budget;
  private final Verifier verifier;
  private boolean startFails;

  Prover(ExactModel model, Options options, Effort effort, Deadline clock) {
    this(model, options, effort, new Budget(effort.point(), clock));
  }

  private Prover(ExactModel model, Options options, Effort effort, Budget budget) {
    this.model = model;
    this.source = model.source();
    this.options = options;
    this.effort = effort;
    this.budget = budget;
    this.verifier = new Verifier(model, options.gap(), options.keepsCertificate());
  }

  Finding prove(Optional<Point> start) {
    try {
      return isContradictory() ? infeasible(start.map(Prover::asWritten)) : search(start);
    } catch (Budget.Exhausted | OutOfMemoryError e) {
      return unfinished();
    }
  }

  /** Looks only for an exact point with this one's integers. */
  Finding.Unfinished complete(Point start) {
    try {
      if (isContradictory()) {
        startFails = true;
      } else {
        complete(new ProofSearch(verifier, budget), start);
      }
    } catch (Budget.Exhausted e) {
      // What has been verified so far still stands.
    }
    return unfinished();
  }

  private void complete(ProofSearch search, Point start) {
    if (!verifier.offer(asWritten(start))) {
      search.complete(start);
      startFails = verifier.best().isEmpty();
    }
  }

  private Finding search(Optional<Point> start) {
    var search = new ProofSearch(verifier, budget);
    if (source.integerCount() > 0) {
      start.ifPresent(point -> complete(search, point));
      boolean borneOut =
          start.isEmpty()
              || best()
                  .filter(best -> Agreement.holds(best, start.get().objective(), options))
                  .isPresent();
      budget.allow(borneOut ? effort.tree() : effort.repair());
    }
    if (!search.hasRay()) {
      search.search(start);
    }
    if (search.hasRay()) {
      return verifier.best().isPresent() ? new Finding.Unbounded() : unboundedIfFeasible();
    }
    Optional<ExactSimplex.Result> root = search.lastExact();
    if (verifier.best().isEmpty()) {
      return infeasible(start.map(Prover::asWritten).or(() -> root.flatMap(Prover::nearest)));
    }
    Point point = best().orElseThrow();
    if (source.integerCount() == 0 && root.orElseThrow() instanceof ExactSimplex.Optimal optimal) {
      point = point.withDuals(duals(optimal.leaf()));
    }
    double bound = model.objective(verifier.bound().orElseThrow());
    return new Finding.Optimal(point, bound, verifier.certificate());
  }

  private Finding unboundedIfFeasible() {
    Finding any =
        new Prover(model.withoutObjective(), options, effort, budget).search(Optional.empty());
    return any instanceof Finding.Optimal ? new Finding.Unbounded() : any;
  }

  /** Closes the whole model if a column's bounds, or a row's sides, cross. */
  private boolean isContradictory() {
    for (int j = 0; j < model.columnCount(); j++) {
      if (verifier.close(verifier.whole(), new ProofTree.Crossed(j))) {
        return true;
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.sides(i).isEmpty()) {
        var both =
            List.of(new Multiplier(i, BigDecimal.ONE), new Multiplier(i, BigDecimal.ONE.negate()));
        return verifier.close(verifier.whole(), new Leaf(BigDecimal.ZERO, both));
      }
    }
    return false;
  }

  private Finding infeasible(Optional<ExactPoint> nearest) {
    if (!verifier.isComplete()) {
      return unfinished();
    }
    return new Finding.Infeasible(
        nearest.flatMap(point -> NearMiss.describe(model, point)), verifier.certificate());
  }

  private Finding.Unfinished unfinished() {
    return new Finding.Unfinished(best(), startFails);
  }

  private Optional<Point> best() {
    return verifier.best().map(best -> Point.of(source, best.doubleValues(model.columnCount())));
  }

  private double[] duals(Leaf leaf) {
    double[] duals = new double[model.rowCount()];
    for (Multiplier y : leaf.multipliers()) {
      duals[y.row()] = source.sense().sign() * new Fraction(y.value(), leaf.weight()).doubleValue();
    }
    return duals;
  }

  private static Optional<ExactPoint> nearest(ExactSimplex.Result result) {
    return result instanceof ExactSimplex.Infeasible none
        ? Optional.of(none.nearest())
        : Optional.empty();
  }

  private static ExactPoint asWritten(Point point) {
    return ExactPoint.asWritten(
        IntStream.range(0, point.model().columnCount()).mapToDouble(point::value).toArray());
  }
}
