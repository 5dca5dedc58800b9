package org.upkeep.fleet.internal.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Limits;
import org.upkeep.fleet.internal.Trades;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * The search of the formulation {@code recursion} with no end: a lead-in and a cycle, with a proof
 * against every unending plan, periodic or not.
 *
 * <p>The proof plans the first periods exactly and prices all later ones by a {@link Perpetuity} in
 * which each asset pays only its share of a charge. That is a lower bound, and is exact once the
 * fleet is one cluster. The first fleet to recur in that plan closes a cycle, whose geometric sum
 * is an upper bound. The exactly planned part is doubled until the two meet, so the decision
 * process is never listed.
 */
final class EndlessRecursion {
  /** With tables up to this size a round is so cheap that the gap is closed, not only narrowed. */
  private static final double CHEAP_BYTES = 1e6;

  private static final int MOST_PERIODS = 500_000;

  private final FleetReplacement problem;
  private final List<Cluster> clusters;
  private final Costs period;
  private final Perpetuity sharing;

  private record Priced(FleetPlan plan, CostSum total) {
    double cost() {
      return total.cost();
    }
  }

  EndlessRecursion(FleetReplacement problem) {
    this.problem = problem;
    this.clusters = Fleets.clusters(problem);
    this.period = new Costs(problem, 1);
    this.sharing = new Perpetuity(period, period.charge(0) / (double) Fleets.size(problem));
  }

  Answer<RecursionForm.Found> optimize(Options options) {
    var deadline = Deadline.start(options);
    Priced best = mergedAtOnce();
    double bound = Double.NEGATIVE_INFINITY;
    for (int periods = 4 * problem.maxAge(); ; periods *= 2) {
      Answer.Found<FiniteRecursion.Result> start = planStart(periods, deadline.remaining());
      bound = Math.max(bound, start.bound().orElseThrow());
      Priced found = firstCycle(start.point().paths()).orElse(best);
      best = found.cost() <= best.cost() + best.total().rounding() ? found : best;
      options.progress().report(periods, Math.min(bound, best.cost()), best.cost());

      double bytes = Stages.bytes(clusters.size(), problem.maxAge(), 2 * periods);
      boolean settled = bytes > CHEAP_BYTES || best.total().meets(start.objective(), 0);
      Optional<Limit> limit = start.stoppedBy().or(() -> Termination.limit(deadline, bytes));
      if (periods > MOST_PERIODS) {
        limit = Optional.of(Limit.ITERATION_LIMIT);
      }
      if (limit.isPresent() || (settled && best.total().meets(bound, options.gap()))) {
        return Termination.of(
            new RecursionForm.Found(best.plan(), start.point().shares()),
            best.total(),
            bound,
            options,
            limit);
      }
    }
  }

  /** A cycle repeats any loss in it for ever, so the start is planned to a finer gap. */
  private Answer.Found<FiniteRecursion.Result> planStart(int periods, Options options) {
    double gap = options.gap() * (1 - problem.discountFactor()) / 2;
    var stages = new Stages(new Costs(problem, periods), clusters, sharing::from);
    return new FiniteRecursion(stages).optimize(options.withGap(gap).withProgress(Progress.NONE));
  }

  /** Returns a plan that always exists: replace everything now, and then at its economic life. */
  private Priced mergedAtOnce() {
    var trades = new Trades();
    clusters.forEach(cluster -> trades.replace(0, cluster.age(), cluster.count()));
    long size = Fleets.size(problem);
    trades.replace(sharing.life(), sharing.life(), size);
    CostSum total = CostSum.ZERO.plus((double) size * sharing.ofNew());
    for (Cluster cluster : clusters) {
      total = total.plus((double) -cluster.count() * period.salvage(0, cluster.age()));
    }
    return new Priced(trades.plan(new FleetPlan.Cycle(1, sharing.life())), total);
  }

  private Optional<Priced> firstCycle(Paths paths) {
    Map<List<Cluster>, Integer> seen = new HashMap<>();
    for (int t = 0; t < Math.min(paths.fleets().size(), Limits.PERIODS); t++) {
      Integer before = seen.putIfAbsent(paths.fleets().get(t), t);
      if (before != null) {
        FleetPlan plan = paths.trades().plan(new FleetPlan.Cycle(before, t - before));
        return Optional.of(new Priced(plan, price(plan, paths, before, t)));
      }
    }
    return Optional.empty();
  }

  /** Returns the lead-in's cost plus the geometric sum of the cycle's. */
  private CostSum price(FleetPlan plan, Paths paths, int cycleStart, int cycleEnd) {
    var costs = new Costs(problem, cycleEnd);
    double repeats = Perpetuity.repeated(problem.discountFactor(), cycleEnd - cycleStart);
    CostSum total = CostSum.ZERO;
    for (int t = 0; t < cycleEnd; t++) {
      double times = t < cycleStart ? 1 : repeats;
      for (Cluster aged : paths.fleets().get(t + 1)) {
        total = total.plus(times * (double) aged.count() * costs.operating(t, aged.age() - 1));
      }
    }
    for (FleetPlan.Trade trade : plan.trades()) {
      int t = trade.period();
      double times = t < cycleStart ? 1 : repeats;
      total = total.plus(times * (costs.charge(t) + (double) trade.buy() * costs.price(t)));
      for (FleetPlan.Sale sale : trade.sell()) {
        total = total.plus(-times * (double) sale.count() * costs.salvage(t, sale.age()));
      }
    }
    return total;
  }
}
