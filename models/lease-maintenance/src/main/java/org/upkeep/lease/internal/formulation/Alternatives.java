package org.upkeep.lease.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** Other plans for a lease, for a report to set beside its own. Slow ones are left out. */
public final class Alternatives {
  /** Each comparison costs a solve or more, so beyond these sizes they are left out. */
  private static final int MOST_VISITS = 5000;

  private static final int MOST_VISITS_WITH_AN_ALLOWANCE = 1000;
  private static final int MOST_POINTS = 1_000_000;
  private static final int NEIGHBOURS = 3;
  private static final int CURVE_POINTS = 12;
  private static final int MOST_UPGRADES = 24;

  private final Terms terms;
  private final Deadline never = Deadline.start(Options.defaults());

  public Alternatives(Lease lease) {
    this.terms = new Terms(lease);
  }

  /** Returns the best plan, under the lease's rule if it has one. */
  public Optional<LeasePlan> best() {
    return terms.someLevels(MOST_UPGRADES).stream()
                .allMatch(upgrade -> isQuick(new Level(terms, upgrade)))
            && UpgradeSearch.run(terms, Options.defaults()) instanceof Answer.Found<LeasePlan> found
        ? Optional.of(found.point())
        : Optional.empty();
  }

  /** Returns the best plan with this upgrade. */
  public Optional<LeasePlan> bestWith(double upgrade) {
    var level = new Level(terms, upgrade);
    return isQuick(level)
        ? Optional.of(level.plan(level.scheduler().best(never)))
        : Optional.empty();
  }

  /** Returns the allowed upgrades, or a spread of them if there are many. */
  public List<Double> upgrades() {
    return terms.someLevels(MOST_UPGRADES);
  }

  /** Returns the counts next to the best, and a spread from none to twice as many. */
  public List<LeaseFigures.CostWithVisits> costByVisits(double upgrade) {
    var level = new Level(terms, upgrade);
    if (level.rise.end() == 0 || !isQuick(level)) {
      return List.of();
    }
    Scheduler scheduler = level.scheduler();
    int best = scheduler.best(never).length;
    var counts = new TreeSet<Integer>();
    IntStream.rangeClosed(Math.max(0, best - NEIGHBOURS), best + NEIGHBOURS).forEach(counts::add);
    IntStream.rangeClosed(0, CURVE_POINTS).forEach(k -> counts.add(2 * best * k / CURVE_POINTS));
    var costs = new ArrayList<LeaseFigures.CostWithVisits>();
    for (int count : counts) {
      scheduler
          .areaWith(count)
          .ifPresent(
              area -> costs.add(new LeaseFigures.CostWithVisits(count, level.cost(count, area))));
    }
    return List.copyOf(costs);
  }

  /** Returns why no visit can pay with this upgrade, whatever its fixed cost, if that is so. */
  public Optional<String> whyNoVisitPays(double upgrade) {
    Rise rise = terms.rise(upgrade);
    if (rise.span() == 0) {
      return Optional.of("a reduction costs more than the failures that it could prevent");
    }
    return rise.end() == 0
        ? Optional.of(
            "the failure rate ends the lease no higher than it began, so there is nothing to remove")
        : Optional.empty();
  }

  private boolean isQuick(Level level) {
    Double step = terms.lease.timeStep();
    if (step == null) {
      Level linear = level.linearAt(level.unmaintained);
      return FreeScheduler.estimate(linear.rise, linear.terms.price())
          <= (terms.failureCost.isLinear() ? MOST_VISITS : MOST_VISITS_WITH_AN_ALLOWANCE);
    }
    return Grid.points(level.rise, step)
        <= (terms.failureCost.isLinear() ? MOST_POINTS : AllowanceGridScheduler.MOST_POINTS);
  }
}
