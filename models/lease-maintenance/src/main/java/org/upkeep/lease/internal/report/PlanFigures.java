package org.upkeep.lease.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeaseFigures.Scope;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lease.Rule;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.lease.internal.formulation.Alternatives;

/** Works out a plan's figures, and those of the plans that it is worth setting against. */
public final class PlanFigures {
  private final Lease lease;
  private final LeasePlan plan;
  private final PlanEvaluation priced;

  public PlanFigures(Lease lease, LeasePlan plan) {
    this.lease = lease;
    this.plan = plan;
    this.priced = new PlanEvaluation(lease, plan);
    priced.evaluation().violations().stream()
        .findFirst()
        .ifPresent(
            rule -> {
              throw new InvalidInputException(rule);
            });
  }

  public LeaseFigures figures() {
    var free = new Alternatives(lease.toBuilder().rule(null).build());
    Double optimum = lease.rule() == null ? null : free.best().map(this::cost).orElse(null);
    return new LeaseFigures(
        plan.visits().size(),
        priced.expectedFailures(),
        priced.unmaintainedFailures(0, lease.leaseLength()),
        priced.costPerFailure(),
        priced.costs(),
        intervals(),
        free.costByVisits(plan.upgrade()),
        options(),
        evenlySpaced(),
        costByUpgrade(),
        lease.failureAllowance() == 0 ? null : priced.penalisedFailures(),
        optimum,
        optimum == null || optimum == 0 ? null : Math.max(0, cost(plan) / optimum - 1));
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

  private LeaseFigures.@Nullable EvenSchedule evenlySpaced() {
    return new Alternatives(lease.toBuilder().rule(new Rule.Periodic()).build())
        .bestWith(plan.upgrade())
        .filter(even -> !even.visits().isEmpty())
        .map(
            even ->
                new LeaseFigures.EvenSchedule(
                    even.visits().get(0).time(), even.visits().size(), cost(even)))
        .orElse(null);
  }

  private @Nullable List<LeaseFigures.CostWithUpgrade> costByUpgrade() {
    var alternatives = new Alternatives(lease);
    var upgrades = new TreeSet<>(alternatives.upgrades());
    if (upgrades.size() == 1) {
      return null;
    }
    upgrades.add(plan.upgrade() + 0.0);
    return upgrades.stream()
        .flatMap(upgrade -> alternatives.bestWith(upgrade).stream())
        .map(
            best ->
                new LeaseFigures.CostWithUpgrade(best.upgrade(), best.visits().size(), cost(best)))
        .toList();
  }

  private List<LeaseFigures.Option> options() {
    boolean maintains = lease.maintenance() != null;
    boolean upgrades = lease.upgrade() != null && lease.age() > 0;
    var options = new ArrayList<LeaseFigures.Option>();
    options.add(option(Scope.REPAIRS_ONLY, new LeasePlan(0, List.of())));
    if (maintains && upgrades) {
      new Alternatives(lease)
          .bestWith(0)
          .ifPresent(best -> options.add(option(Scope.MAINTENANCE_ONLY, best)));
      new Alternatives(lease.toBuilder().maintenance(null).build())
          .best()
          .ifPresent(best -> options.add(option(Scope.UPGRADE_ONLY, best)));
      options.add(option(Scope.BOTH, plan));
    } else if (maintains || upgrades) {
      options.add(option(maintains ? Scope.MAINTENANCE_ONLY : Scope.UPGRADE_ONLY, plan));
    }
    return List.copyOf(options);
  }

  private double cost(LeasePlan chosen) {
    return new PlanEvaluation(lease, chosen).costs().total();
  }

  private LeaseFigures.Option option(Scope scope, LeasePlan chosen) {
    var evaluation = new PlanEvaluation(lease, chosen);
    return new LeaseFigures.Option(
        scope,
        chosen.upgrade(),
        chosen.visits().size(),
        evaluation.expectedFailures(),
        evaluation.costs().total());
  }
}
