package org.upkeep.component.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.Convergence;
import org.upkeep.component.internal.Hint;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.Range;
import org.upkeep.component.internal.Reach;
import org.upkeep.component.internal.StateSpace;
import org.upkeep.dp.MarkovChain;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Checks a policy's decision in every state, and prices it from the start.
 *
 * <p>The price comes with true bounds. They meet in one pass if the solver left a good {@link
 * Hint}, and by iteration otherwise. A chain on which they do not meet is solved directly if it is
 * small enough. Failing that, the cost given is the upper bound, and its error is their distance.
 */
final class PolicyCheck {
  /** The bounds' relative distance at which a price is final. */
  private static final double ENOUGH = 2e-7;

  /** Where it is cheap, they are brought this close, so that every digit shown is right. */
  private static final double POLISHED = 1e-10;

  /** Work, in states times components, that is always cheap; and that is always affordable. */
  private static final double CHEAP = 1e7;

  private static final double AFFORDABLE = 5e8;

  /** A pass costs a few of the solver's sweeps; at one for this many, the check is the lesser. */
  private static final int SWEEPS_PER_PASS = 12;

  private static final int MOST_PASSES = 20_000;

  private final ComponentReplacement system;
  private final PolicyTable policy;
  private final StateSpace space;
  private final Period period;
  private final @Nullable Hint hint;

  PolicyCheck(ComponentReplacement system, PolicyTable policy) {
    this.system = system;
    this.policy = policy;
    this.space = policy.space();
    this.period = new Period(system);
    Hint left = policy.hint();
    this.hint = left != null && left.isFor(system) ? left : null;
  }

  Evaluation evaluate() {
    var rules = new Legality(system, policy, period);
    var violations = new ArrayList<>(rules.violations());
    if (!rules.isPriceable()) {
      return new Evaluation(Double.NaN, violations, 0);
    }
    var chain = new Chain(system, policy);
    BitSet scope = scope(chain);
    Double cap = system.co2Cap();
    if (cap != null) {
      Range co2 = bounds(chain, chain.tabulate((levels, set) -> period.co2(set)), scope, null, 0);
      double rounding = Tolerances.noise(period.co2(space.everything()));
      if (Tolerances.excess(co2.upper(), cap, Tolerances.AGREEMENT, rounding) > 0) {
        violations.add(
            "the plan emits "
                + Numbers.cost(co2.upper())
                + " of CO2 a period, above the co2Cap of "
                + Numbers.exact(cap));
      }
    }
    double resolution = Convergence.resolution(system);
    Range cost = bounds(chain, chain.tabulate(period::cost), scope, hint, resolution);
    double price = Math.max(0, cost.within(ENOUGH) ? cost.middle() : cost.upper());
    double rounding = price <= resolution ? 2 * resolution : Tolerances.noise(price);
    return new Evaluation(price, violations, Math.abs(price - cost.lower()) + rounding);
  }

  /** Returns the states to take bounds over. Whoever proposes them, they are proved closed here. */
  private @Nullable BitSet scope(Chain chain) {
    BitSet proposed = hint != null ? hint.scope() : Reach.of(system, policy);
    return proposed != null && chain.isClosed(proposed) ? proposed : null;
  }

  private Range bounds(
      Chain chain,
      double[] amounts,
      @Nullable BitSet scope,
      @Nullable Hint start,
      double resolution) {
    double discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    var valuation = new Valuation(chain, amounts, discount, scope);
    double work = (double) space.size() * space.components();
    long mostPasses = MOST_PASSES;
    if (start != null) {
      valuation.restartFrom(start.values());
      mostPasses = Math.max((long) (AFFORDABLE / work), start.sweeps() / SWEEPS_PER_PASS);
    }
    var convergence = new Convergence(valuation, space.size());
    Predicate<Range> enough =
        range ->
            range.within((double) convergence.sweeps() * work < CHEAP ? POLISHED : ENOUGH)
                || range.width() <= resolution;
    Range bounds = convergence.run(Math.min(MOST_PASSES, mostPasses), enough);
    Optional<MarkovChain> listed =
        bounds.within(ENOUGH) ? Optional.empty() : ListedChain.of(system, policy);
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
