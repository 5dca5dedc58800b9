package org.upkeep.component.internal.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.MarkovChain;
import org.upkeep.dp.iteration.Convergence;
import org.upkeep.dp.iteration.Range;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Checks a policy's decision in every state, and prices it from the start.
 *
 * <p>The price comes with true bounds. They meet in one pass if the solver left a good {@link
 * Hint}, and by iteration otherwise. A chain on which they do not meet is solved directly if it is
 * small enough. Failing that, the cost given is the upper bound, and its error is their distance.
 */
final class PolicyEvaluation {
  /** The bounds' relative distance at which a price is final. */
  private static final double ENOUGH = 2e-7;

  /** Where it is cheap, they are brought this close, so that every digit shown is right. */
  private static final double POLISHED = 1e-10;

  /** Work, in multiplications, that is always cheap; and that is always affordable. */
  private static final double CHEAP = 2e7;

  private static final double AFFORDABLE = 5e8;

  /** A pass costs a few of the solver's sweeps; at one for this many, the check is the lesser. */
  private static final int SWEEPS_PER_PASS = 12;

  /** A chain with no more work in a pass is solved directly even after a time limit. */
  private static final double QUICKLY_LISTED = 2e4;

  private static final int MOST_PASSES = 20_000;

  private final ComponentReplacement system;
  private final PolicyTable policy;
  private final StateSpace space;
  private final Period period;
  private final @Nullable Hint hint;

  PolicyEvaluation(ComponentReplacement system, PolicyTable policy) {
    this.system = system;
    this.policy = policy;
    this.space = policy.space();
    this.period = new Period(system);
    this.hint = policy.hintFor(system);
  }

  Evaluation evaluate() {
    var rules = new Legality(system, policy, period);
    var violations = new ArrayList<>(rules.violations());
    if (!rules.isPriceable()) {
      return new Evaluation(Double.NaN, violations, 0);
    }
    Double cap = system.co2Cap();
    Optional<Range> atOnce = cap == null && violations.isEmpty() ? atOnce() : Optional.empty();
    if (atOnce.isPresent()) {
      return priced(atOnce.get(), violations);
    }
    var chain = new Chain(system, policy);
    BitSet scope = scope(chain);
    if (cap != null) {
      Range co2 = bounds(chain, chain.tabulate((levels, set) -> period.co2(set)), scope, null, 0);
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before the co2Cap was checked");
      }
      double rounding = Tolerances.noise(period.co2(space.everything()));
      if (Tolerances.excess(co2.upper(), cap, Tolerances.AGREEMENT, rounding) > 0) {
        violations.add(
            "the plan emits "
                + Numbers.cost(co2.upper())
                + " of CO2 a period, above the co2Cap of "
                + Numbers.exact(cap));
      }
    }
    return priced(
        bounds(chain, chain.tabulate(period::cost), scope, hint, period.resolution()), violations);
  }

  /** Returns a large policy's bounds from its hint, if they meet or there is no time for more. */
  private Optional<Range> atOnce() {
    if (hint == null || hint.scope() != null || !policy.mixes().isEmpty()) {
      return Optional.empty();
    }
    Wear wear = Wear.of(system, policy);
    if (wear.work() < CHEAP) {
      return Optional.empty();
    }
    Range bounds = SinglePass.bounds(system, policy, wear, hint.values());
    return bounds.within(ENOUGH) || hint.sweeps() == 0 ? Optional.of(bounds) : Optional.empty();
  }

  private Evaluation priced(Range cost, List<String> violations) {
    double resolution = period.resolution();
    double price = Math.max(0, cost.within(ENOUGH) ? cost.middle() : cost.upper());
    double rounding = price <= resolution ? 2 * resolution : Tolerances.noise(price);
    return new Evaluation(price, violations, Math.abs(price - cost.lower()) + rounding);
  }

  /** Returns the states to take bounds over. Whoever proposes them, they are proved closed here. */
  private @Nullable BitSet scope(Chain chain) {
    BitSet proposed = hint != null ? hint.scope() : chain.reachable();
    return proposed != null && proposed.cardinality() < space.size() && chain.isClosed(proposed)
        ? proposed
        : null;
  }

  private Range bounds(
      Chain chain,
      double[] amounts,
      @Nullable BitSet scope,
      @Nullable Hint start,
      double resolution) {
    double discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    var residuals = new PolicyResiduals(system, chain, amounts, scope);
    double work = chain.wear().work();
    long mostPasses = MOST_PASSES;
    boolean hurried = start != null && start.sweeps() == 0;
    if (start != null) {
      residuals.restartFrom(start.values());
      mostPasses =
          Math.max(
              (long) ((hurried ? CHEAP : AFFORDABLE) / work), start.sweeps() / SWEEPS_PER_PASS);
    }
    var convergence = new Convergence(residuals, space.size());
    Predicate<Range> enough =
        range ->
            range.within((double) convergence.sweeps() * work < CHEAP ? POLISHED : ENOUGH)
                || range.width() <= resolution
                || Thread.currentThread().isInterrupted();
    Range bounds = convergence.run(Math.min(MOST_PASSES, mostPasses), enough);
    boolean done =
        bounds.within(ENOUGH)
            || (hurried && work > QUICKLY_LISTED)
            || Thread.currentThread().isInterrupted();
    Optional<MarkovChain> listed = done ? Optional.empty() : chain.listed();
    if (listed.isEmpty()) {
      return bounds;
    }
    double exact = total(listed.get(), amounts, discount);
    return new Range(exact, exact);
  }

  private static double total(MarkovChain chain, double[] amounts, double discount) {
    double[] visits = discount == 1 ? chain.longRun(0) : chain.discounted(0, discount);
    double total = 0;
    for (int state = 0; state < visits.length; state++) {
      total += visits[state] * amounts[state];
    }
    return total;
  }
}
