package org.upkeep.fleet.internal.formulation;

import java.util.BitSet;
import java.util.Optional;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * The search of the formulation {@code recursion} over a finite horizon, exact for any costs. Each
 * round improves the {@link ChargeShares} and runs a wider {@link OrderSearch}, until the bound
 * meets the best plan. The worst case is exponential in the number of ages, but the bound is so
 * tight that a few labels a period are the rule.
 */
final class FiniteRecursion {
  private static final int FIRST_WIDTH = 2;
  private static final int WIDENING = 4;

  /** Up to this width a round is so cheap that the gap is closed, and not only narrowed. */
  private static final int CHEAP_WIDTH = 8;

  /** Sweeps go on while each closes this much of the gap. */
  private static final double USEFUL_RISE = 1e-3;

  /** The sweeps that may be spent, once the search is over, on shares that prove its plan alone. */
  private static final int FINAL_SWEEPS = 64;

  private final Stages stages;

  /** The best plan, and the last {@link ChargeShares#perAsset}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(Paths paths, double[][] shares) {}

  FiniteRecursion(Stages stages) {
    this.stages = stages;
  }

  static Answer<RecursionForm.Found> solve(FleetReplacement problem, Options options) {
    int periods = Fleets.periods(problem);
    var stages =
        new Stages(
            new Costs(problem, periods),
            Fleets.clusters(problem),
            age -> -problem.salvageValue().at(periods, age));
    return new FiniteRecursion(stages)
        .optimize(options)
        .map(found -> new RecursionForm.Found(found.paths().trades().plan(null), found.shares()));
  }

  Answer.Found<Result> optimize(Options options) {
    var deadline = Deadline.start(options);
    var shares = new ChargeShares(stages);
    var first = new OrderSearch(stages, shares, 1, Double.POSITIVE_INFINITY).run(deadline);
    Paths best = Paths.given(stages, first.orders().orElseGet(this::everyPeriod));
    double bound = shares.bound();
    for (int width = FIRST_WIDTH, round = 1; ; width *= WIDENING, round++) {
      Optional<Limit> limit =
          Termination.limit(deadline, width * OrderSearch.bytesPerLabel(stages));
      double gap = width <= CHEAP_WIDTH ? 0 : options.gap();
      if (best.total().meets(bound, gap) || limit.isPresent()) {
        if (options.proof() != ProofMode.NONE && !best.total().meets(shares.bound(), 0)) {
          improve(shares, FINAL_SWEEPS, best.total(), deadline);
        }
        return Termination.of(
            new Result(best, shares.perAsset()), best.total(), bound, options, limit);
      }
      improve(shares, 2 * width, best.total(), deadline);
      double ceiling = best.cost() - best.total().rounding() / 2;
      OrderSearch.Result pass = new OrderSearch(stages, shares, width, ceiling).run(deadline);
      Paths found = pass.orders().map(orders -> Paths.given(stages, orders)).orElse(best);
      best = found.cost() < best.cost() ? found : best;
      bound = Math.max(bound, Math.max(shares.bound(), Math.min(pass.bound(), ceiling)));
      bound = Math.min(bound, best.cost());
      options.progress().report(round, bound, best.cost());
    }
  }

  private static void improve(ChargeShares shares, int sweeps, CostSum target, Deadline deadline) {
    for (int i = 0; i < sweeps && !deadline.passed(); i++) {
      double before = shares.bound();
      shares.sweep();
      double after = shares.bound();
      if (target.meets(after, 0) || after - before < USEFUL_RISE * (target.cost() - before)) {
        return;
      }
    }
  }

  private BitSet everyPeriod() {
    var orders = new BitSet();
    orders.set(0, stages.periods);
    return orders;
  }
}
