package org.upkeep.lease.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** Works out a plan's figures, and those of the plans that it is worth setting against. */
public final class Appraisal {
  /** Each comparison costs a solve or more, so beyond this many visits they are left out. */
  private static final int MOST_COMPARED_VISITS = 5000;

  private static final int NEIGHBOURS = 3;
  private static final int CURVE_POINTS = 12;

  private final Lease lease;
  private final LeasePlan plan;
  private final PlanEvaluation priced;
  private final Level level;
  private final Scheduler scheduler;

  public Appraisal(Lease lease, LeasePlan plan) {
    this.lease = lease;
    this.plan = plan;
    this.priced = new PlanEvaluation(lease, plan);
    priced.evaluation().violations().stream()
        .findFirst()
        .ifPresent(
            rule -> {
              throw new InvalidInputException(rule);
            });
    this.level = new Level(new Terms(lease), plan.upgrade());
    this.scheduler = level.scheduler();
  }

  public LeaseFigures figures() {
    OptionalInt paying = visitsThatPay(level);
    return new LeaseFigures(
        plan.visits().size(),
        priced.expectedFailures(),
        priced.unmaintainedFailures(0, lease.leaseLength()),
        priced.costPerFailure(),
        priced.costs(),
        intervals(),
        paying.isPresent() ? costByVisits(paying.getAsInt()) : List.of(),
        options(),
        paying.isPresent() ? evenlySpaced(paying.getAsInt()) : null);
  }

  /**
   * Returns the best number of visits, unless there are too many, or too many times, to compare.
   */
  private OptionalInt visitsThatPay(Level at) {
    Double step = lease.timeStep();
    double likely =
        step == null
            ? FreeScheduler.estimate(at.rise, at.terms.price())
            : Grid.points(at.rise, step) / 200;
    if (at.rise.end() == 0 || likely > MOST_COMPARED_VISITS) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        (at == level ? scheduler : at.scheduler()).best(Deadline.start(Options.defaults())).length);
  }

  private List<LeaseFigures.Interval> intervals() {
    var intervals = new ArrayList<LeaseFigures.Interval>();
    var ends = new ArrayList<>(priced.visits());
    ends.add(new LeasePlan.Visit(lease.leaseLength(), 0));
    double from = 0;
    double removed = 0;
    for (LeasePlan.Visit end : ends) {
      double unmaintained = priced.unmaintainedFailures(from, end.time());
      double maintained = Math.max(0, unmaintained - removed * (end.time() - from));
      intervals.add(new LeaseFigures.Interval(from, end.time(), maintained, unmaintained));
      from = end.time();
      removed += end.reduction();
    }
    return List.copyOf(intervals);
  }

  /** Takes the counts next to the best, and a spread from none to twice as many. */
  private List<LeaseFigures.CostWithVisits> costByVisits(int best) {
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

  private LeaseFigures.@Nullable EvenSchedule evenlySpaced(int best) {
    double[] times = scheduler.evenlySpaced(best);
    if (times.length == 0) {
      return null;
    }
    LeasePlan even = level.plan(times);
    return new LeaseFigures.EvenSchedule(
        even.visits().get(0).time(), times.length, new PlanEvaluation(lease, even).costs().total());
  }

  private List<LeaseFigures.Option> options() {
    boolean maintains = lease.maintenance() != null;
    boolean upgrades = lease.upgrade() != null && lease.age() > 0;
    var options = new ArrayList<LeaseFigures.Option>();
    options.add(option(LeaseFigures.Scope.REPAIRS_ONLY, new LeasePlan(0, List.of())));
    if (maintains && upgrades) {
      var asItIs = new Level(level.terms, 0);
      if (asItIs.rise.end() == 0 || visitsThatPay(asItIs).isPresent()) {
        options.add(best(LeaseFigures.Scope.MAINTENANCE_ONLY, new Terms(lease, true, false)));
      }
      options.add(best(LeaseFigures.Scope.UPGRADE_ONLY, new Terms(lease, false, true)));
      options.add(option(LeaseFigures.Scope.BOTH, plan));
    } else if (maintains || upgrades) {
      options.add(
          option(
              maintains ? LeaseFigures.Scope.MAINTENANCE_ONLY : LeaseFigures.Scope.UPGRADE_ONLY,
              plan));
    }
    return List.copyOf(options);
  }

  private LeaseFigures.Option best(LeaseFigures.Scope scope, Terms terms) {
    return option(
        scope, ((Answer.Found<LeasePlan>) UpgradeSearch.run(terms, Options.defaults())).point());
  }

  private LeaseFigures.Option option(LeaseFigures.Scope scope, LeasePlan chosen) {
    var evaluation = new PlanEvaluation(lease, chosen);
    return new LeaseFigures.Option(
        scope,
        chosen.upgrade(),
        chosen.visits().size(),
        evaluation.expectedFailures(),
        evaluation.costs().total());
  }
}
