package org.upkeep.internal.rewrite;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.Interval;
import org.upkeep.internal.simplex.Budget;
import org.upkeep.internal.simplex.ExactSimplex;
import org.upkeep.internal.simplex.Simplex;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.support.Deadline;

/**
 * Finds a value that a sum never passes: from implied bounds or, where they fail, by an exact LP.
 */
final class BigM {
  /** The work for all of one model's LPs: a few seconds. */
  private static final long WORK = 2_000_000_000;

  private final LinearModel model;
  private final ImpliedBounds bounds;
  private final Budget budget;

  BigM(LinearModel model, Deadline clock) {
    this.model = model;
    this.bounds = new ImpliedBounds(model);
    this.budget = new Budget(WORK, clock);
  }

  /** Returns the value, to a few digits, or nothing if the sum may have none. */
  Optional<BigDecimal> above(List<Term> terms) {
    BigDecimal total = BigDecimal.ZERO;
    for (Term term : terms) {
      BigDecimal greatest = bounds.greatest(term);
      if (greatest == null) {
        return Optional.ofNullable(byLp(terms));
      }
      total = total.add(greatest);
    }
    return Optional.of(total.round(ImpliedBounds.UPWARD));
  }

  /** Returns the error for a sum that has no such value, naming a variable that is to blame. */
  NoBoundException missing(String construct, List<Term> terms) {
    Term endless =
        terms.stream().filter(term -> bounds.greatest(term) == null).findFirst().orElseThrow();
    return new NoBoundException(
        "%s cannot be rewritten with binaries, since the model gives %s no %s bound"
            .formatted(
                construct,
                model.describeColumn(endless.column()),
                endless.value() > 0 ? "upper" : "lower"));
  }

  private @Nullable BigDecimal byLp(List<Term> terms) {
    ModelBuilder question = model.relaxed().toBuilder();
    question.minimize(
        Expression.sum(terms, term -> model.variable(term.column()).times(-term.value())));
    LinearModel lp = question.build();
    try {
      budget.spend(200L * (lp.nonzeroCount() + lp.columnCount()));
      return least(lp)
          .map(cost -> cost.numerator().negate().divide(cost.denominator(), ImpliedBounds.UPWARD))
          .orElse(null);
    } catch (Budget.Exhausted e) {
      return null;
    }
  }

  /** Any value bounds an LP that has no point. */
  private Optional<Fraction> least(LinearModel lp) {
    ExactModel exact = ExactModel.of(lp);
    Interval[] box =
        IntStream.range(0, lp.columnCount()).mapToObj(exact::bounds).toArray(Interval[]::new);
    if (Stream.of(box).anyMatch(Interval::isEmpty)
        || IntStream.range(0, lp.rowCount()).anyMatch(i -> exact.sides(i).isEmpty())) {
      return Optional.of(Fraction.of(BigDecimal.ZERO));
    }
    var simplex = new Simplex(lp, budget);
    simplex.startAfresh();
    simplex.solve();
    ExactSimplex.Result result =
        new ExactSimplex(exact, budget).solve(box, simplex.basis(), simplex.witness());
    if (result instanceof ExactSimplex.Optimal optimal) {
      return Optional.of(exact.cost(optimal.point()));
    }
    return result instanceof ExactSimplex.Infeasible
        ? Optional.of(Fraction.of(BigDecimal.ZERO))
        : Optional.empty();
  }
}
